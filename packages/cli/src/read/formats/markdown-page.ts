import { Refusal, type Report } from "../../report.ts";
import { excerpt } from "../../text.ts";
import { areHttpStatuses } from "../kinds.ts";
import { limitEntries } from "../limits.ts";
import type { Reading } from "../reading.ts";
import { codesIn, readTables, type Table } from "../tables.ts";
import { type Contents, textOf } from "../tree.ts";
import { namesFailure } from "../words.ts";
import type { Block } from "./markdown-blocks.ts";
import { findProse, type Prose, sheetsOf } from "./markdown-prose.ts";

/** Reads a page's tables if they list its errors, else its headings or its lists. */
export function readPage(
  tables: readonly Table[],
  lines: readonly string[],
  reading: Reading,
): Contents {
  const { map, only, report } = reading;
  if (tables.length > 0 && only) return readTables(tables, reading);
  const prose = findProse(lines);
  const { entries, areStatuses, others } = prose;
  // A table under the heading of one error holds its facts or its details.
  const inEntries = new Set(
    entries.flatMap(({ block }) => block.body.map((_, at) => block.line + at + 1)),
  );
  const yieldsToProse = !areStatuses && entries.length > 2 && map.length === 0;
  const listings = tables.filter((table) => {
    const codes = codesIn(table, map);
    const isAside = inEntries.has(table.lines[0]?.line ?? 0) || areHttpStatuses(codes ?? []);
    return (codes !== undefined || map.length > 0) && !(yieldsToProse && isAside);
  });
  const [first] = entries;
  if (listings.length > 0 || (tables.length > 0 && !first)) {
    warnOf(absentFrom(tables, prose), "put it in a table; else use --only", report);
    return readTables(tables, reading);
  }
  if (!first) {
    throw new Refusal(
      "The file has no table, and no heading or list item that starts with a code. Add a table, with |---| below its header.",
    );
  }
  limitEntries(entries.length);
  warnOf(others, "write it as the others are", report);
  for (const table of tables) {
    const codes = codesIn(table, map);
    const message = "Skipped this table, since the errors are listed outside it. --only reads it.";
    report.add(
      codes && !areHttpStatuses(codes) ? "warning" : "note",
      message,
      table.lines[0]?.line,
    );
  }
  const source = first.block.isHeading ? "the headings" : "the list items";
  return { settings: [], sheets: sheetsOf(entries), source };
}

/** The headings and items that tell of an error which no table has. */
function absentFrom(tables: readonly Table[], { entries, areStatuses }: Prose): Block[] {
  const cells = new Set(
    tables.flatMap(({ lines }) => lines.flatMap(({ items }) => items.map(textOf))),
  );
  // Several headings with one status tell of more errors than a table of statuses has.
  const repeats = entries.length > new Set(entries.map(({ code }) => code)).size;
  return entries
    .filter(({ code, block }) =>
      areStatuses
        ? repeats && block.isHeading
        : !cells.has(code) && (block.isHeading || /\d{3}/.test(code) || namesFailure(code)),
    )
    .map(({ block }) => block);
}

function warnOf(blocks: readonly Block[], fix: string, report: Report): void {
  for (const { isHeading, lead, text, line } of blocks) {
    const what = `${isHeading ? "heading" : "list item"} ${lead?.code ?? excerpt(text)}`;
    report.add("warning", `Left out the ${what}. If it is an error, ${fix}.`, line);
  }
}
