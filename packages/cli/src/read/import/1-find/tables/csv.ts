import { limits } from "../../../limits.ts";
import { parseCsv, toLines } from "../../../syntax/csv.ts";
import type { Contents } from "../../../tree.ts";
import { isIdentifier, kindOf } from "../../clues/kinds.ts";
import type { ColumnMap } from "../../flags.ts";
import { type Reading, refuseOnly } from "../../reading.ts";
import { findHeader, headerSearch } from "./header.ts";
import { readTable } from "./table.ts";

/** Reads CSV or TSV, with whichever separator brings out a header. */
export function readCsv(source: string, reading: Reading): Contents {
  refuseOnly(reading);
  const declared = /^"?sep=(.)"?[,;\t]*$/im.exec(source.slice(0, source.indexOf("\n")));
  const text = declared ? source.slice(declared[0].length) : source;
  const delimiter = declared?.[1] ?? findDelimiter(text, reading.map);
  return readTable(parseCsv(text, delimiter), reading);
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
