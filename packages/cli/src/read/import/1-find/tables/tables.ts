import { without } from "../../../../lists.ts";
import { isDigits } from "../../../../names.ts";
import { counted, excerpt, listed } from "../../../../text.ts";
import { limits } from "../../../limits.ts";
import { chooseOnly } from "../../../only.ts";
import { type Contents, type Line, textOf } from "../../../tree.ts";
import { fieldsIn, roleOf } from "../../clues/column-names.ts";
import { areHttpStatuses, kindOfText, most } from "../../clues/kinds.ts";
import type { ColumnMap } from "../../flags.ts";
import type { Reading } from "../../reading.ts";
import { findHeader } from "./header.ts";
import { looksLikeEntries, readTable } from "./table.ts";

/** One table of a page, or one sheet of a workbook. */
export interface Table {
  /** A sheet's name. The tables of a page go by their number. */
  readonly name?: string;
  readonly lines: readonly Line[];
}

/** What a table that may list errors holds. */
export interface Listing {
  readonly codes: readonly string[];
  readonly statuses: readonly string[];
  readonly fields: ReadonlySet<string>;
  /** Whether it only explains HTTP's statuses. */
  readonly isLegend: boolean;
}

/** Looks into a table, if its columns or its cells suggest errors. */
export function listingOf({ lines }: Table, map: ColumnMap): Listing | undefined {
  const { at } = findHeader(lines, map);
  const names = lines[at]?.items.slice(0, limits.columns).map(textOf) ?? [];
  const fields = fieldsIn(names, map);
  const rows = lines.slice(at + 1);
  const isNamed = fields.has("msg") && (fields.has("code") || fields.has("name"));
  if (!isNamed && !looksLikeEntries(rows)) return undefined;
  const cellsIn = (column: number): string[] =>
    rows.map(({ items: { [column]: cell } }) => (cell ? textOf(cell) : ""));
  const columnsOf = (field: string): string[][] =>
    names.flatMap((name, column) => (roleOf(name, map)?.field === field ? [cellsIn(column)] : []));
  const columns = columnsOf("code");
  const areStatuses = (cells: readonly string[]): boolean => areHttpStatuses(cells.filter(Boolean));
  const codes = columns.find((cells) => !areStatuses(cells)) ?? columns[0] ?? cellsIn(0);
  const hasStatuses = columns.length > 0 && columnsOf("status").some(areStatuses);
  return {
    codes,
    statuses: columnsOf("status")[0] ?? [],
    fields,
    isLegend: !hasStatuses && areStatuses(codes),
  };
}

/** Reads the tables that list errors, and names the others. */
export function readTables(all: readonly Table[], reading: Reading): Contents {
  const { map, only, report, votes } = reading;
  const numbers = new Map(all.map((table, index) => [table, String(index + 1)]));
  const nameOf = (table: Table): string => table.name ?? (numbers.get(table) as string);
  const tables = chooseOnly(all, nameOf, reading);
  const legends = only ? [] : statusLegends(tables, map);
  for (const { lines } of legends) {
    const message = "Skipped this table: it explains HTTP's statuses. --only overrides that.";
    report.add("note", message, lines[0]?.line);
  }
  const described = without(tables, legends).map((table) => {
    const { at } = findHeader(table.lines, map);
    const names = table.lines[at]?.items.map(textOf) ?? [];
    return {
      table,
      fields: fieldsIn(names, map),
      mayFit: looksLikeEntries(table.lines.slice(at + 1)),
    };
  });
  const having = (...wanted: string[]): typeof described =>
    described.filter(({ fields }) => wanted.every((field) => fields.has(field)));
  const likely = described.filter(({ mayFit }) => mayFit);
  // With no fit, reading the likeliest table tells the user what it lacks.
  const fits = [
    only ? described : [],
    map.some(([, column]) => isDigits(column)) ? likely : [],
    having("code", "msg"),
    having("code"),
    having("name", "msg"),
    likely,
  ];
  const chosen = new Set(fits.find((fit) => fit.length > 0) ?? described.slice(0, 1));
  const read = [...chosen].map(({ table }) => nameOf(table));
  const kind = `${all[0]?.name === undefined ? "table" : "sheet"}${read.length > 1 ? "s" : ""}`;
  const isContested = legends.length > 0 || described.some((each) => !chosen.has(each));
  if (!only) votes.onParts(read, all.map(nameOf), `${kind} ${listed(read)}`, isContested);

  for (const { table, mayFit } of described.filter((each) => !chosen.has(each))) {
    const lead = table.name === undefined ? "this table" : `the sheet ${excerpt(table.name)}`;
    const fix = mayFit ? " If it lists errors, rename its columns; else use --only." : "";
    const message = `Skipped ${lead}: it lacks a code or a message column.${fix}`;
    report.add(mayFit ? "warning" : "note", message, table.lines[0]?.line);
  }
  const parts = withoutRepeats(
    [...chosen].map(({ table }) => table),
    reading,
  ).map((lines) => readTable(lines, reading));
  const sheets = [...chosen].flatMap(({ table }) =>
    table.name === undefined ? [] : excerpt(table.name),
  );
  return {
    settings: parts.flatMap((part) => part.settings),
    sheets: parts.flatMap((part) => part.sheets),
    source:
      sheets.length > 0
        ? `the ${sheets.length > 1 ? "sheets" : "sheet"} ${listed(sheets)}`
        : counted(parts.length, "table"),
  };
}

/** Beside errors that have text codes or statuses of their own, a table of 400, 404 and 500 has none. */
function statusLegends(tables: readonly Table[], map: ColumnMap): Table[] {
  const listings = tables.map((table) => listingOf(table, map));
  const coded = listings.map((each) => (each?.fields.has("code") ? each : undefined));
  const hasOwn = coded.some(
    (each) =>
      each?.isLegend === false &&
      (each.fields.has("status") || most(each.codes, (code) => /^[A-Za-z]/.test(code))),
  );
  return hasOwn ? tables.filter((_, at) => coded[at]?.isLegend) : [];
}

/** A name with one status in two tables is one error, told twice. A repeated number may be a clash. */
function withoutRepeats(tables: readonly Table[], { map, report }: Reading): (readonly Line[])[] {
  const seen = new Set<string>();
  return tables.map((table) => {
    const listing = tables.length > 1 ? listingOf(table, map) : undefined;
    if (!listing?.fields.has("code")) return table.lines;
    const { codes, statuses } = listing;
    const ids = codes.map((code, at) =>
      kindOfText(code) === "name" ? `${code} ${statuses[at]}` : "",
    );
    const repeats = table.lines.slice(-ids.length).filter((_, at) => seen.has(ids[at] ?? ""));
    for (const id of ids.filter(Boolean)) seen.add(id);
    if (repeats.length > 0) {
      const message = `Skipped ${counted(repeats.length, "row")} that an earlier table has.`;
      report.add("note", message, repeats[0]?.line);
    }
    return without(table.lines, repeats);
  });
}
