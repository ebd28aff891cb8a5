import { CsvError, type Options, parse } from "csv-parse/sync";
import { unquoteCell } from "../../cell.ts";
import { Refusal } from "../../report.ts";
import { limits } from "../limits.ts";
import { type Line, scalar } from "../tree.ts";

const unclosed =
  'A quote that opens a cell here is not closed. Close it, and write " as "" inside.';

/** Parses CSV with a known separator into rows of cells. */
export function parseCsv(source: string, delimiter: string): Line[] {
  const text = withoutEmptyEnd(source);
  const options: Options = {
    delimiter,
    record_delimiter: "\n",
    relax_column_count: true,
    to: limits.rows + 1,
  };
  let records: string[][];
  try {
    records = parse(text, { ...options, trim: true });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    records = parseLoosely(text, options);
  }
  if (records.length <= limits.rows) return toLines(records);
  throw new Refusal(`The table has more than ${limits.rows} rows, the limit. Split it.`);
}

/** Hand-typed files leave quotes unescaped. That is harmless until one swallows the next rows. */
function parseLoosely(text: string, options: Options): string[][] {
  const records: string[][] = [];
  const keep = (record: string[]): undefined => {
    if (record.some((cell) => cell.startsWith('"') && cell.includes("\n"))) throw new Error();
    records.push(record);
  };
  try {
    parse(text, { ...options, ltrim: true, relax_quotes: true, on_record: keep });
    return records;
  } catch {
    throw new Refusal(unclosed, toLines([...records, []]).at(-1)?.line);
  }
}

/** Gives records their lines, and their cells the form in which they were written. */
export function toLines(records: readonly string[][]): Line[] {
  let next = 1;
  return records.map((record) => {
    const line = next++;
    const items = record.map((cell) => {
      if (cell.includes("\n")) next += cell.split("\n").length - 1;
      const quoted = unquoteCell(cell.trim());
      return scalar(quoted ?? cell.trim(), line, quoted === undefined ? "cell" : "quoted");
    });
    return { line, items };
  });
}

/** A sheet that was formatted to the bottom is saved with a million empty rows. */
function withoutEmptyEnd(text: string): string {
  let last = text.length - 1;
  while (last >= 0 && ",;\t \n".includes(text.charAt(last))) last--;
  const end = text.indexOf("\n", last);
  return end < 0 ? text : text.slice(0, end);
}
