import { isDigits } from "../../../names.ts";
import type { Sheet } from "../../tree.ts";
import type { Votes } from "../4-account/votes.ts";
import { isIdentifier, isUsualStatus, kindOf, kindOfText, most } from "../clues/kinds.ts";
import { type ColumnMap, Doubt } from "../flags.ts";
import type { Reading } from "../reading.ts";
import { type Column, columnsOf, familyOf, holds, overlap, textsIn } from "./column.ts";
import { eitherField } from "./column-kind.ts";
import { inferFields } from "./value-roles.ts";

/** Values with no name get the fields that their rows still lack. */
export function assignUnnamed(
  rows: Sheet,
  columns: readonly Column[],
  assignment: Map<string, string[]>,
  votes: Votes,
): void {
  const unnamed = columns.filter(({ isUnnamed, cells }) => isUnnamed && cells.size > 0);
  const open = unnamed.filter(({ name }) => !assignment.has(name));
  if (open.length === 0) return;
  const beside = columns.filter(
    (column) => assignment.has(column.name) && open.some((other) => overlap(other, column)),
  );
  const fields = beside.flatMap(({ name }) => assignment.get(name) ?? []);
  const taken = new Set(fields.map((field) => field.split(".", 1)[0] as string));
  // An enum that other exports are keyed by has the codes, whatever those call "code".
  const rival = beside.find((column) => familyOf(column) === "code" && holds.statuses(column));
  if (rival && !taken.has("status") && open.some(({ hint }) => hint === "id")) {
    assignment.set(rival.name, ["status"]);
    votes.onColumn(rival, "status");
    taken.add("status").delete("code");
  }
  const inferred = inferFields(open, rows, taken);
  for (const [{ name }, field] of inferred) assignment.set(name, [field]);
  for (const column of open) votes.onColumn(column, inferred.get(column) ?? "meta");
}

/** Where no name is known for the code or the message, the one column that could be it is. */
export function assignLastResorts(
  rows: Sheet,
  columns: readonly Column[],
  assignment: Map<string, string[]>,
  votes: Votes,
): void {
  const fields = [...assignment.values()].flat();
  const unknown = columns.filter(
    ({ name, role, isUnnamed, cells }) =>
      !role &&
      !isUnnamed &&
      !assignment.has(name) &&
      !/^meta\b/.test(name) &&
      cells.size * 2 > rows.length,
  );
  const hasMessage =
    fields.some((field) => field.startsWith("msg")) ||
    columns.some((column) => familyOf(column) === "msg");
  const hasIdentity = rows[0]?.key || fields.includes("code") || fields.includes("name");
  const isText = (column: Column): boolean =>
    most([...column.cells.values()], (cell) => cell.kind === "scalar" && kindOf(cell) === "text");
  // A column that counts the rows is no code.
  const isCode = (column: Column): boolean =>
    holds.noRepeats(column) &&
    textsIn(column).every((text) => isIdentifier(kindOfText(text)) && !text.includes("://")) &&
    textsIn(column).some((text, at) => text !== String(at + 1));
  const texts = hasMessage ? [] : unknown.filter(isText);
  const likeliest = [/message$/i, /^(?:root |likely )?cause$/i, /./].map((pattern) =>
    texts.filter(({ name }) => pattern.test(name)),
  );
  const candidates = {
    code: hasIdentity ? [] : unknown.filter(isCode),
    msg: likeliest.find((each) => each.length > 0) ?? [],
  };
  for (const [field, [column, other]] of Object.entries(candidates)) {
    if (!column || other) continue;
    assignment.set(column.name, [field]);
    votes.onColumn(column, field);
  }
}

/**
 * Adds to the map where `code` holds statuses that many named entries share. That is judged over
 * the whole file, since in one group a repeat is more likely a slip.
 */
export function withSharedStatuses(sheets: readonly Sheet[], { map, votes }: Reading): ColumnMap {
  const rows = sheets.flat();
  const isNamed = rows.every(({ key }) => key && !isDigits(key.text));
  if (!isNamed || map.some(([field]) => field === "code" || field === "status")) return map;
  const [column, other] = columnsOf(rows).filter(
    (each) => each.isUnnamed || familyOf(each) === "code" || familyOf(each) === "status",
  );
  if (!column || other || familyOf(column) !== "code") return map;
  const texts = textsIn(column);
  if (texts.length === 0 || !texts.every(isUsualStatus)) return map;
  if (holds.noRepeats(column)) {
    votes.onColumn(column, "code");
    return map;
  }
  // With fewer than three entries to two numbers, the repeat may as well be a slip.
  if (new Set(texts).size * 1.5 > texts.length) {
    const cause = `"${column.name}" repeats a number, so it could be the code or the status`;
    throw new Doubt(cause, eitherField(column, "code", "status"), column.line);
  }
  votes.onColumn(column, "status");
  return [...map, ["status", column.name]];
}
