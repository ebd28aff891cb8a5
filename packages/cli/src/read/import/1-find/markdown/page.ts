import { Refusal, type Report } from "../../../../report.ts";
import { excerpt } from "../../../../text.ts";
import { limitEntries } from "../../../limits.ts";
import { type Contents, field, type Pair, scalar, textOf } from "../../../tree.ts";
import { roleOf } from "../../clues/column-names.ts";
import type { Reading } from "../../reading.ts";
import { type Listing, listingOf, readTables, type Table } from "../tables/tables.ts";

import type { Block } from "./blocks.ts";
import { findProse, isFailure, type Prose, sheetsOf } from "./prose.ts";

/** Reads a page's tables if they list its errors, else its headings or its lists. */
export function readPage(
  tables: readonly Table[],
  lines: readonly string[],
  reading: Reading,
): Contents {
  const { map, only, report } = reading;
  const prose = findProse(lines);
  if (tables.length > 0 && only) return withStatusesAbove(readTables(tables, reading), prose);
  const { entries, areStatuses, others } = prose;
  const [first] = entries;
  const listings = new Map(tables.map((table) => [table, listingOf(table, map)]));
  const known = new Set(entries.flatMap(({ code, name }) => [code, name ?? code]));
  const listsNewCodes = (table: Table): boolean => {
    const listing = listings.get(table);
    return listing?.isLegend === false && listing.codes.some((code) => !known.has(code));
  };
  // A table under the heading of one error holds its facts or its details.
  const inEntries = new Set(
    entries.flatMap(({ block }) => block.body.map((_, at) => block.line + at + 1)),
  );
  const own = tables.filter((table) => listings.get(table) && !inEntries.has(lineOf(table)));
  const described = own.flatMap((table) => {
    const { isLegend, fields, codes } = listings.get(table) as Listing;
    return !isLegend && fields.has("msg") ? codes : [];
  });
  const tellsMore =
    !areStatuses && entries.length > Math.max(2, described.length) && !own.some(listsNewCodes);
  const mayFit = !first || [...listings.values()].some(Boolean);
  if (tables.length > 0 && (map.length > 0 || (mayFit && !tellsMore))) {
    warnOf(absentFrom(tables, prose), "put it in a table; else use --only", report);
    return withStatusesAbove(readTables(tables, reading), prose);
  }
  if (!first) {
    throw new Refusal(
      "The file has no table, and no heading or list item that starts with a code. Add a table, with |---| below its header.",
    );
  }
  limitEntries(entries.length);
  warnOf(others, "write it as the others are", report);
  if (prose.legend) report.add("note", "Skipped what explains HTTP's statuses.", prose.legend.line);
  for (const table of tables) {
    const message = "Skipped this table, since the errors are listed outside it. --only reads it.";
    const mayLose =
      listsNewCodes(table) && (own.includes(table) || listings.get(table)?.fields.has("code"));
    report.add(mayLose ? "warning" : "note", message, lineOf(table));
  }
  const source = first.block.isHeading ? "the headings" : "the list items";
  reading.votes.onLayout(`${source} that start with a code as the entries`, first.block.line);
  return { settings: [], sheets: sheetsOf(entries), source };
}

function lineOf({ lines }: Table): number {
  return lines[0]?.line ?? 0;
}

/** Gives a table with no statuses the one in its heading, as in "Sign-in (401)". */
function withStatusesAbove(contents: Contents, { statuses }: Prose): Contents {
  const sheets = contents.sheets.map((rows) => {
    const status = statuses.get(rows[0]?.line ?? 0);
    // Above codes such as 40101, the number may only be their prefix.
    const tells = ({ key, value }: Pair): boolean =>
      roleOf(key.text)?.field === "status" || /^[2-5]\d\d/.test(textOf(value));
    if (!status || rows.some(({ pairs }) => pairs.some(tells))) return rows;
    return rows.map((row) => {
      const pair = field("HTTP status", scalar(status, row.line, "cell"));
      return { ...row, pairs: [...row.pairs, pair] };
    });
  });
  return { ...contents, sheets };
}

/** The headings and items that tell of an error which no table has. */
function absentFrom(tables: readonly Table[], { entries, areStatuses }: Prose): Block[] {
  const cells = new Set(
    tables.flatMap(({ lines }) => lines.flatMap(({ items }) => items.map(textOf))),
  );
  // Several headings with one status tell of more errors than a table of statuses has.
  const repeats = entries.length > new Set(entries.map(({ code }) => code)).size;
  return entries
    .filter((entry) =>
      areStatuses
        ? repeats && entry.block.isHeading
        : !cells.has(entry.code) && (entry.block.isHeading || isFailure(entry)),
    )
    .map(({ block }) => block);
}

function warnOf(blocks: readonly Block[], fix: string, report: Report): void {
  for (const { isHeading, lead, text, line } of blocks) {
    const what = `${isHeading ? "heading" : "list item"} ${lead?.code ?? excerpt(text)}`;
    report.add("warning", `Left out the ${what}. If it is an error, ${fix}.`, line);
  }
}
