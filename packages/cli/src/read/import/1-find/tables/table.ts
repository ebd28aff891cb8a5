import { isDigits } from "../../../../names.ts";
import { Refusal, type Report } from "../../../../report.ts";
import { counted, excerpt } from "../../../../text.ts";
import { limitEntries, limits } from "../../../limits.ts";
import { settingPrefix } from "../../../settings.ts";
import {
  type Contents,
  isBlank,
  type Line,
  type Node,
  type Pair,
  scalar,
  textOf,
} from "../../../tree.ts";
import { isUsualStatus, kindOf, most } from "../../clues/kinds.ts";
import { asField, type ColumnMap, Doubt, withFlags } from "../../flags.ts";
import type { Reading } from "../../reading.ts";
import { findHeader, hasHeader, standsOut } from "./header.ts";

/** Whether most rows hold a code beside a text. A table of HTTP's statuses does not. */
export function looksLikeEntries(lines: readonly Line[]): boolean {
  const isCode = (cell: Node): boolean =>
    /^(?:-?\d{3,}|[A-Z][A-Z\d]*_[A-Z\d_]+)$/.test(textOf(cell))
      ? !isUsualStatus(textOf(cell)) && !/^(?:20[1246]|30[12478])$/.test(textOf(cell))
      : kindOf(cell) === "code" && !/^\d{4}[-./]\d/.test(textOf(cell));
  const isText = (cell: Node): boolean => !isBlank(cell) && /^(?:text|word)$/.test(kindOf(cell));
  return most(lines, ({ items }) => items.some(isCode) && items.some(isText));
}

/** Turns a table into rows, each cell under the name of its column. */
export function readTable(all: readonly Line[], { map, report }: Reading): Contents {
  const lines = all.filter(({ items }) => !items.every(isBlank));
  const { at } = findHeader(lines, map);
  const header = lines[at];
  if (!header) return { settings: [], sheets: [], source: "" };
  if (header.items.findLastIndex((cell) => !isBlank(cell)) >= limits.columns) {
    throw new Refusal(`The table has over ${limits.columns} columns. Remove some.`, header.line);
  }

  const titles = header.items.map((cell, index) => textOf(cell) || `column${index + 1}`);
  const positions = map.map(([, column]) => column).filter(isDigits);
  const isNamed = hasHeader(lines, map);
  if (!isNamed && positions.length === 0 && !titles.some((title) => isMapped(title, map))) {
    throw noHeader(header);
  }
  const isHeadless = positions.length > 0 && !(isNamed && standsOut(lines.slice(at)));
  if (positions.length > 0 && !isHeadless)
    report.add("note", "Read this row as the header.", header.line);
  skipRows(lines.slice(0, at), header, isHeadless ? "row" : "header", report);
  const width = isHeadless ? widthOf(lines.slice(at), positions) : titles.length;
  const names = Array.from({ length: width }, (_, index) => {
    const position = String(index + 1);
    if (positions.includes(position) && (isHeadless || !titles.includes(position))) return position;
    return isHeadless ? `column${position}` : (titles[index] as string);
  });
  const isHeader = ({ items }: Line): boolean =>
    items.length === names.length &&
    items.every((cell, index) => textOf(cell) === textOf(header.items[index] as Node));
  const body = isHeadless ? lines.slice(at) : lines.slice(at + 1).filter((each) => !isHeader(each));
  limitEntries(body.length);

  const settings: Pair[] = [];
  const keys = names.map((name) => scalar(name, header.line, "cell"));
  const rows = withoutRemarks(body, report).map(({ line, items }) => {
    if (!items.slice(width).every(isBlank)) {
      const fix = "Quote or escape the text that holds the separator";
      const others = isHeadless ? "the others'" : "the header's";
      report.add("error", `This row has more cells than ${others} ${width}. ${fix}.`, line);
    }
    const pairs: Pair[] = [];
    for (const [index, value] of items.slice(0, width).entries()) {
      const key = keys[index] as Pair["key"];
      if (!key.text.startsWith(settingPrefix)) pairs.push({ key, value });
      else if (!isBlank(value)) {
        settings.push({ key: scalar(key.text.slice(settingPrefix.length), line, "cell"), value });
      }
    }
    return { line, pairs };
  });
  return { settings, sheets: [rows], source: isHeadless ? "a table with no header" : "a table" };
}

function isMapped(title: string, map: ColumnMap): boolean {
  return map.some(([, column]) => column === title);
}

/** The width that most rows reach, or `--map` does. A longer row has an unquoted separator. */
function widthOf(lines: readonly Line[], positions: readonly string[]): number {
  const widths = lines.map(({ items }) => items.length).sort((a, b) => a - b);
  const usual = widths[(widths.length - 1) >> 1] ?? 0;
  return Math.min(Math.max(usual, ...positions.map(Number)), limits.columns);
}

function noHeader({ items, line }: Line): Doubt {
  const code = Math.max(
    0,
    items.findIndex((cell) => /^(?:number|code)$/.test(kindOf(cell))),
  );
  const msg = items.findLastIndex(
    (cell, at) => at !== code && !isBlank(cell) && /^(?:text|word)$/.test(kindOf(cell)),
  );
  const asCode = asField("code", String(code + 1));
  return new Doubt(
    `The table has no header in its first ${limits.rowsAboveHeader + 1} rows`,
    [withFlags(asCode, asField("msg", String(msg < 0 ? code + 1 : msg + 1)))],
    line,
    "Add one",
  );
}

function skipRows(above: readonly Line[], { line }: Line, top: string, report: Report): void {
  if (above.length === 0) return;
  const rows = counted(above.length, "row");
  if (above.length > limits.rowsAboveHeader) {
    const fault = `This ${top} has ${rows} above it, and ${limits.rowsAboveHeader} is the limit`;
    throw new Refusal(`${fault}. Remove some.`, line);
  }
  if (above.some((each) => looksLikeEntries([each]))) {
    const message = `Skipped ${rows} above this ${top}, where an entry may be. Move any below it.`;
    report.add("warning", message, line);
  } else report.add("note", `Skipped ${rows} above this ${top}.`, line);
}

/** Words alone in a column of numbers are a heading between the rows, or a footnote. */
function withoutRemarks(lines: readonly Line[], report: Report): readonly Line[] {
  const firstCell = ({ items }: Line): string => (items[0] ? textOf(items[0]) : "");
  const full = lines.filter(({ items }) => !items.slice(1).every(isBlank));
  if (full.length === 0 || !full.every((each) => /^-?\d*$/.test(firstCell(each)))) return lines;
  return lines.filter((each) => {
    const isRemark = each.items.slice(1).every(isBlank) && /\p{L}{2}/u.test(firstCell(each));
    // `1002 No order` is an entry that has lost its separator.
    const severity = /^-?\d{3,}\b(?!\s*[-–~x])/.test(firstCell(each)) ? "warning" : "note";
    if (isRemark)
      report.add(severity, `Skipped the remark ${excerpt(firstCell(each))}.`, each.line);
    return !isRemark;
  });
}
