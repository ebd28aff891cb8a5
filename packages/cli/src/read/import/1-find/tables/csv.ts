import { CsvError, type Options, parse } from "csv-parse/sync";
import { unquoteCell } from "../../../../cell.ts";
import { Refusal } from "../../../../report.ts";
import { limits } from "../../../limits.ts";
import { type Contents, scalar } from "../../../tree.ts";
import { isIdentifier, kindOf } from "../../clues/kinds.ts";
import type { ColumnMap } from "../../column-map.ts";
import { type Reading, refuseOnly } from "../../reading.ts";
import { findHeader, headerSearch, type Line } from "./header.ts";
import { readTable } from "./table.ts";

const unclosed =
  'A quote that opens a cell here is not closed. Close it, and write " as "" inside.';

/** Reads CSV or TSV, with whichever separator brings out a header. */
export function readCsv(source: string, reading: Reading): Contents {
  refuseOnly(reading);
  const declared = /^"?sep=(.)"?[,;\t]*$/im.exec(source.slice(0, source.indexOf("\n")));
  const text = withoutEmptyEnd(declared ? source.slice(declared[0].length) : source);
  const delimiter = declared?.[1] ?? findDelimiter(text, reading.map);
  return readTable(parseLines(text, delimiter), reading);
}

/** A sheet that was formatted to the bottom is saved with a million empty rows. */
function withoutEmptyEnd(text: string): string {
  let last = text.length - 1;
  while (last >= 0 && ",;\t \n".includes(text.charAt(last))) last--;
  const end = text.indexOf("\n", last);
  return end < 0 ? text : text.slice(0, end);
}

/** The separator that brings out a header; else the one that sets the most codes apart. */
function findDelimiter(text: string, map: ColumnMap): string {
  const start = text.trimStart().split("\n", headerSearch);
  const scored = [",", ";", "\t", "|"].map((delimiter) => {
    // A rough split is enough to recognise column names and codes.
    const lines = toLines(
      start.map((line) =>
        line
          .replace(/"[^"]*"/g, (quoted) => quoted.slice(1, -1).replaceAll(delimiter, " "))
          .split(delimiter, limits.columns),
      ),
    );
    const { score } = findHeader(lines, map);
    const coded = lines.filter(
      ({ items }) => items.length > 1 && items.some((cell) => isIdentifier(kindOf(cell))),
    );
    const share = (coded.length + score / limits.columns) / (headerSearch + 1);
    return { delimiter, score: score > limits.columns ? score : share };
  });
  return scored.reduce((best, each) => (each.score > best.score ? each : best)).delimiter;
}

function parseLines(text: string, delimiter: string): Line[] {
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
