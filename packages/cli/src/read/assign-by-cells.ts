import type { Report } from "../report.ts";
import { type Column, familyOf, holds, overlap, textsIn } from "./column.ts";
import { isIdentifier, kindOf, kindOfText, most } from "./kinds.ts";
import type { Sheet } from "./tree.ts";
import { inferFields } from "./value-roles.ts";

/** Values with no name get the fields that their rows still lack. */
export function assignUnnamed(
  rows: Sheet,
  columns: readonly Column[],
  assignment: Map<string, string[]>,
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
    taken.add("status").delete("code");
  }
  for (const [{ name }, field] of inferFields(open, rows, taken)) assignment.set(name, [field]);
}

/** Where no name is known for the code or the message, the one column that could be it is. */
export function assignLastResorts(
  rows: Sheet,
  columns: readonly Column[],
  assignment: Map<string, string[]>,
  report: Report,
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
    textsIn(column).every((text) => isIdentifier(kindOfText(text))) &&
    textsIn(column).some((text, at) => text !== String(at + 1));
  const candidates = {
    code: hasIdentity ? [] : unknown.filter(isCode),
    msg: hasMessage ? [] : unknown.filter(isText),
  };
  for (const [field, [column, other]] of Object.entries(candidates)) {
    if (!column || other) continue;
    assignment.set(column.name, [field]);
    report.add("note", `Read "${column.name}" as the ${field}. --map overrides that.`, column.line);
  }
}
