import type { EntrySpec } from "@errpack/core/internal-catalog";
import { stringify } from "csv-stringify/sync";
import { writeCell } from "../cell.ts";
import { settingPrefix } from "../read/settings.ts";
import type { OwnForm } from "./own-form.ts";

type Cell = readonly [column: string, value: unknown];

const columnOrder = ["name", "code", "status", "msg", "title", "reference", "deprecated"];

/** A catalog as a table: a column for each language and meta key, the settings on the first row. */
export function toCsv({ errors, ...settings }: OwnForm): string {
  const specs = Object.entries(errors);
  const languages = [
    ...new Set(specs.flatMap(([, { msg }]) => (typeof msg === "string" ? [] : Object.keys(msg)))),
  ];
  const rows = specs.map(
    ([name, { msg, meta = {}, ...rest }], index) =>
      new Map<string, unknown>([
        ["name", name],
        ...Object.entries(rest),
        ...messageCells(msg, languages),
        ...prefixed("meta.", meta),
        ...(index === 0 ? prefixed(settingPrefix, settings) : []),
      ]),
  );
  const used = ["name", "code", "status", ...languages.map((tag) => `msg.${tag}`)];
  const columns = [...new Set([...used, ...rows.flatMap((row) => [...row.keys()])])].sort(
    (a, b) => rankOf(a) - rankOf(b),
  );
  // Zeros mark a code as text by themselves, unless some number is as wide.
  const numberWidths = new Set(
    specs.map(([, { code }]) => typeof code === "number" && String(code).length),
  );
  const write = (column: string, value: unknown): string =>
    column === "code" && /^0\d+$/.test(String(value)) && !numberWidths.has(String(value).length)
      ? String(value)
      : writeCell(value);
  return stringify([
    columns.map(writeCell),
    ...rows.map((row) => columns.map((column) => write(column, row.get(column)))),
  ]);
}

/** The first language is a message's default, so one that the columns would reorder stays whole. */
function messageCells(msg: EntrySpec["msg"], languages: readonly string[]): Cell[] {
  if (typeof msg === "string") return [["msg", msg]];
  const keepsDefault = languages.find((tag) => Object.hasOwn(msg, tag)) === Object.keys(msg)[0];
  return keepsDefault ? prefixed("msg.", msg) : [["msg", msg]];
}

function prefixed(prefix: string, values: object): Cell[] {
  return Object.entries(values).map(([key, value]) => [prefix + key, value]);
}

function rankOf(column: string): number {
  if (column.startsWith(settingPrefix)) return columnOrder.length + 1;
  const rank = columnOrder.indexOf(column.split(".", 1)[0] as string);
  return rank < 0 ? columnOrder.length : rank;
}
