import { unquoteCell } from "../../../../cell.ts";
import { Refusal } from "../../../../report.ts";
import { excerpt } from "../../../../text.ts";
import { limits } from "../../../limits.ts";
import { type Contents, isBlank, type Scalar, scalar } from "../../../tree.ts";
import type { Reading } from "../../reading.ts";
import { cellCounter, walk } from "./markup.ts";
import { looksLikeEntries } from "./table.ts";
import { readTables, type Table } from "./tables.ts";
import { damaged, unpack } from "./xlsx-archive.ts";
import {
  type NumberFormat,
  plainNumber,
  readNumberFormats,
  readSharedTexts,
  unescaped,
} from "./xlsx-values.ts";

interface Workbook {
  readonly texts: readonly string[];
  readonly formats: readonly NumberFormat[];
  readonly count: (cells: number) => void;
}

/** Reads every sheet of errors in a workbook. A finding's line is its row. */
export async function readWorkbook(bytes: Buffer, reading: Reading): Promise<Contents> {
  const parts = await unpack(bytes);
  const part = (path: string): string => parts.get(`xl/${path.toLowerCase()}`) ?? "";
  const paths = new Map<string | undefined, string>();
  walk(part("_rels/workbook.xml.rels"), "xml", {
    open: (_, { Id, Target = "" }) => paths.set(Id, Target.replace(/^\/xl\//, "")),
  });
  const sheets: { name: string; path: string; isHidden: boolean }[] = [];
  let startsIn1904 = false;
  walk(part("workbook.xml"), "xml", {
    open(tag, { name = "", state = "visible", date1904 = "", ...rest }) {
      if (tag === "workbookPr") startsIn1904 = /^(?:1|true)$/.test(date1904);
      if (tag !== "sheet") return;
      const id = Object.keys(rest).find((attribute) => attribute.endsWith(":id")) ?? "";
      sheets.push({ name, path: paths.get(rest[id]) ?? "", isHidden: state !== "visible" });
    },
  });
  if (sheets.length === 0) throw damaged("it has no sheet");
  if (new Set(sheets.map(({ path }) => path)).size < sheets.length)
    throw damaged("a sheet is missing");

  const workbook = {
    texts: readSharedTexts(part("sharedStrings.xml")),
    formats: readNumberFormats(part("styles.xml"), startsIn1904),
    count: cellCounter(),
  };
  const tables = sheets.flatMap(({ name, path, isHidden }): Table[] => {
    const xml = part(path);
    if (xml === "" && !path.startsWith("chartsheets/"))
      throw damaged(`the sheet ${excerpt(name)} is missing`);
    const lines = readSheet(xml, name, workbook);
    if (!isHidden || reading.only) return lines.length > 0 ? [{ name, lines }] : [];
    const message = `Skipped the hidden sheet ${excerpt(name)}. --only chooses the sheets.`;
    reading.report.add(looksLikeEntries(lines) ? "warning" : "note", message);
    return [];
  });
  return readTables(tables, reading);
}

function readSheet(xml: string, name: string, workbook: Workbook): Table["lines"] {
  const rows = new Map<number, Scalar[]>();
  const put = (line: number, column: number, cell: Scalar): void => {
    if (isBlank(cell)) return;
    if (column >= limits.columns) {
      throw new Refusal(
        `The sheet ${excerpt(name)} has over ${limits.columns} columns. Remove some.`,
        line,
      );
    }
    const cells = rows.get(line) ?? [];
    workbook.count(Math.max(1, column + 1 - cells.length));
    while (cells.length < column) cells.push(scalar("", line, "cell"));
    cells[column] = cell;
    rows.set(line, cells);
  };
  let [line, column] = [0, -1];
  let cell = { type: "", style: 0, text: "", isFormula: false, hasValue: false };
  let [isValue, isReading] = [false, false];

  walk(xml, "xml", {
    open(tag, { r = "", t = "n", s, ref = "" }) {
      if (tag === "row") [line, column] = [Number(r) || line + 1, -1];
      else if (tag === "c") {
        column = r ? placeOf(r).column : column + 1;
        cell = { type: t, style: Number(s ?? 0), text: "", isFormula: false, hasValue: false };
      } else if (tag === "v" || tag === "t") isValue = cell.hasValue = true;
      else if (tag === "f") cell.isFormula = true;
      else if (tag === "rPh") isReading = true;
      else if (tag === "mergeCell") {
        // A cell that is merged down belongs to each of its rows.
        const [first, last = first] = ref.split(":").map(placeOf) as [CellPosition, CellPosition?];
        const value = rows.get(first.line)?.[first.column];
        for (let below = first.line + 1; value && below <= last.line; below++) {
          if (rows.has(below)) put(below, first.column, { ...value, line: below });
          else workbook.count(1);
        }
      }
    },
    text(text) {
      if (isValue && !isReading) cell.text += text;
    },
    close(tag) {
      if (tag === "v" || tag === "t") isValue = false;
      else if (tag === "rPh") isReading = false;
      if (tag !== "c") return;
      const isUncomputed =
        cell.isFormula && cell.text === "" && (cell.type !== "str" || !cell.hasValue);
      if (cell.type === "e" || isUncomputed) {
        const fault = isUncomputed ? "a formula that was never computed" : cell.text;
        const place = `Column ${column + 1} of the sheet ${excerpt(name)}`;
        throw new Refusal(
          `${place} holds ${fault}. Mend it in a spreadsheet program, and save.`,
          line,
        );
      }
      const text = unescaped(shown(cell, workbook)).trim();
      const quoted = unquoteCell(text);
      put(line, column, scalar(quoted ?? text, line, quoted === undefined ? "cell" : "quoted"));
    },
  });
  return [...rows].map(([number, items]) => ({ line: number, items }));
}

function shown(
  { type, style, text }: { type: string; style: number; text: string },
  { texts, formats }: Workbook,
): string {
  if (text === "") return "";
  if (type === "b") return String(text === "1");
  if (type === "n" && Number.isFinite(Number(text)))
    return (formats[style] ?? plainNumber)(Number(text));
  const shared = type === "s" ? texts[Number(text)] : text;
  if (shared === undefined) throw damaged("the text of a cell is missing");
  return shared;
}

interface CellPosition {
  readonly line: number;
  readonly column: number;
}

/** The row of a reference such as `B7`, and its column counted from 0. */
function placeOf(reference: string): CellPosition {
  const [, letters = "A", digits] = /^([A-Z]{1,3})(\d+)$/.exec(reference) ?? [];
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
  return { line: Number(digits), column: column - 1 };
}
