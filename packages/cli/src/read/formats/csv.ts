import { CsvError, type Options, parse } from "csv-parse/sync";
import { unquoteCell } from "../../cell.ts";
import { Refusal, type Report } from "../../report.ts";
import type { ColumnMap } from "../column-map.ts";
import { findHeader, headerSearch, type Line, readTable } from "../table.ts";
import { type Contents, scalar } from "../tree.ts";

const unclosed =
  'A quote that opens a cell here is not closed. Close it, and write " as "" inside.';

/** Reads CSV or TSV, with whichever separator brings out a header. */
export function readCsv(source: string, map: ColumnMap, report: Report): Contents {
  const declared = /^"?sep=(.)"?[,;\t]*$/im.exec(source.slice(0, source.indexOf("\n")));
  const text = declared ? source.slice(declared[0].length) : source;
  const delimiter = declared?.[1] ?? findDelimiter(text, map);
  return readTable(parseLines(text, delimiter), map, report);
}

function findDelimiter(text: string, map: ColumnMap): string {
  const start = text.trimStart().split("\n", headerSearch);
  const scored = [",", ";", "\t", "|"].map((delimiter) => {
    // A rough split is enough to recognise column names.
    const lines = toLines(start.map((line) => line.replaceAll('"', "").split(delimiter, 256)));
    return { delimiter, score: findHeader(lines, map).score };
  });
  return scored.reduce((best, each) => (each.score > best.score ? each : best)).delimiter;
}

function parseLines(text: string, delimiter: string): Line[] {
  const options: Options = { delimiter, record_delimiter: "\n", relax_column_count: true };
  try {
    return toLines(parse(text, { ...options, trim: true }));
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return parseLoosely(text, options);
  }
}

/** Hand-typed files leave quotes unescaped. That is harmless until one swallows the next rows. */
function parseLoosely(text: string, options: Options): Line[] {
  const records: string[][] = [];
  const keep = (record: string[]): undefined => {
    if (record.some((cell) => cell.startsWith('"') && cell.includes("\n"))) throw new Error();
    records.push(record);
  };
  try {
    parse(text, { ...options, ltrim: true, relax_quotes: true, on_record: keep });
    return toLines(records);
  } catch {
    throw new Refusal(unclosed, toLines([...records, []]).at(-1)?.line);
  }
}

function toLines(records: readonly string[][]): Line[] {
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
