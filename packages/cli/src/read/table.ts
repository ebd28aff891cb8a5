import { Refusal, type Report } from "../report.ts";
import { counted, excerpt } from "../text.ts";
import type { ColumnMap } from "./column-map.ts";
import { fieldsIn } from "./column-names.ts";
import { limitEntries, limits } from "./limits.ts";
import { type Contents, isBlank, type Node, type Pair, scalar, textOf } from "./tree.ts";

/** The cells of one row of a table. */
export interface Line {
  readonly line: number;
  readonly items: readonly Node[];
}

/** How many rows from the top the header is looked for. */
export const headerSearch = 30;

/** The start of the name of a column that holds a setting of the whole catalog. */
export const settingPrefix = "catalog.";

/** The row that names the most fields, else the first of the widest. A title may be above it. */
export function findHeader(lines: readonly Line[], map: ColumnMap): { at: number; score: number } {
  let best = { at: 0, score: 0 };
  for (const [at, { items }] of lines.slice(0, headerSearch).entries()) {
    const names = items.slice(0, limits.columns).map(textOf).filter(Boolean);
    const fields = names.length > 1 ? fieldsIn(names, map).size : 0;
    const score = fields > 1 ? fields * limits.columns : names.length;
    if (score > best.score) best = { at, score };
  }
  return best;
}

/** Turns a table into rows, each cell under the name of its column. */
export function readTable(all: readonly Line[], map: ColumnMap, report: Report): Contents {
  const lines = all.filter(({ items }) => !items.every(isBlank));
  const { at } = findHeader(lines, map);
  const header = lines[at];
  if (!header) return { settings: [], sheets: [] };
  limitEntries(lines.length - at - 1);
  if (header.items.findLastIndex((cell) => !isBlank(cell)) >= limits.columns) {
    throw new Refusal(`The table has over ${limits.columns} columns. Remove some.`, header.line);
  }
  if (at > 0) report.add("note", `Skipped ${counted(at, "row")} above this header.`, header.line);

  const names = header.items.map((cell, index) => textOf(cell) || `column${index + 1}`);
  const isHeader = ({ items }: Line): boolean =>
    items.length === names.length &&
    items.every((cell, index) => textOf(cell) === textOf(header.items[index] as Node));
  const body = lines.slice(at + 1).filter((each) => !isHeader(each));
  const settings: Pair[] = [];
  const rows = withoutRemarks(body, report).map(({ line, items }) => {
    if (!items.slice(names.length).every(isBlank)) {
      const fix = "Quote or escape the text that holds the separator";
      report.add(
        "error",
        `This row has more cells than the header's ${names.length}. ${fix}.`,
        line,
      );
    }
    const pairs: Pair[] = [];
    for (const [index, value] of items.slice(0, names.length).entries()) {
      const name = names[index] as string;
      if (!name.startsWith(settingPrefix)) {
        pairs.push({ key: scalar(name, header.line, "cell"), value });
      } else if (!isBlank(value)) {
        settings.push({ key: scalar(name.slice(settingPrefix.length), line, "cell"), value });
      }
    }
    return { line, pairs };
  });
  return { settings, sheets: [rows] };
}

/** Words alone in a column of numbers are a heading between the rows, or a footnote. */
function withoutRemarks(lines: readonly Line[], report: Report): readonly Line[] {
  const firstCell = ({ items }: Line): string => (items[0] ? textOf(items[0]) : "");
  const full = lines.filter(({ items }) => !items.slice(1).every(isBlank));
  if (full.length === 0 || !full.every((each) => /^-?\d*$/.test(firstCell(each)))) return lines;
  return lines.filter((each) => {
    const isRemark = each.items.slice(1).every(isBlank) && /\p{L}{2}/u.test(firstCell(each));
    if (isRemark) report.add("note", `Skipped the remark ${excerpt(firstCell(each))}.`, each.line);
    return !isRemark;
  });
}
