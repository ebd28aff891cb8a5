import { isDigits } from "../../../names.ts";
import { Refusal, type Report } from "../../../report.ts";
import { listed } from "../../../text.ts";
import type { Row } from "../../tree.ts";
import { type Role, simplify } from "../clues/column-names.ts";
import { isIdentifier, kindOf } from "../clues/kinds.ts";
import type { ColumnMap } from "../column-map.ts";
import { assignLastResorts, assignUnnamed, noteCorrection } from "./assign-by-cells.ts";
import { bestOf, type Column, columnsOf, familyOf, holds, overlap } from "./column.ts";
import { misnamedCodes, misnamedMessage, misnamedNumbers } from "./misnamed-columns.ts";

/** The fields that each column of a sheet fills. A column that is not here goes to `meta`. */
export type Assignment = ReadonlyMap<string, readonly string[]>;

/** Decides which column is which: by `map`, then by name, then by what the cells hold. */
export function assignColumns(rows: readonly Row[], map: ColumnMap, report: Report): Assignment {
  const columns = columnsOf(rows);
  const assignment = assignMapped(columns, map);
  const mapped = new Set([...assignment.values()].flat());
  // `status: "error"` and `status: "active"` are no HTTP statuses.
  for (const column of columns) {
    if (column.role?.field === "status" && column.cells.size > 0 && holds.states(column))
      column.role = undefined;
  }
  const open = columns.filter(
    ({ name, role, cells }) =>
      role && cells.size > 0 && !assignment.has(name) && !mapped.has(role.field),
  );
  const keyedByCode = rows.some(({ key }) => key && isDigits(key.text));
  const corrections = {
    ...(!mapped.has("code") && !mapped.has("status") && misnamedCodes(open, keyedByCode)),
    ...(!mapped.has("code") && !mapped.has("name") && misnamedNumbers(open, keyedByCode)),
    ...(!mapped.has("msg") && misnamedMessage(open)),
  };
  for (const [field, column] of Object.entries(corrections)) {
    if (!column) continue;
    column.role = { field, rank: 0 };
    noteCorrection(column, field, report);
  }

  const faults: string[] = [];
  const likeliest = [...new Set(open.map(familyOf))].flatMap((family) => bestOf(open, family));
  for (const column of likeliest) {
    const { field, rank } = column.role as Role;
    if (field === "code" && keyedByCode && rank > 0) continue;
    const rivals = open.filter(({ name }) => assignment.get(name)?.includes(field));
    faults.push(...doubts(column, field, rivals));
    assignment.set(column.name, [field]);
  }
  assignUnnamed(rows, columns, assignment);
  assignLastResorts(rows, columns, assignment, report);
  faults.push(...missingColumns(rows, columns, assignment));
  const last = faults.pop();
  for (const fault of faults) report.add("error", fault, columns[0]?.line);
  if (last) throw new Refusal(last, columns[0]?.line);
  warnOfLookalikes(columns, assignment, keyedByCode, report);
  return assignment;
}

function assignMapped(columns: readonly Column[], map: ColumnMap): Map<string, string[]> {
  const assignment = new Map<string, string[]>();
  for (const [field, wanted] of map) {
    const exact = columns.filter(({ name }) => name === wanted);
    const alike = columns.filter(({ name }) => simplify(name) === simplify(wanted));
    for (const { name } of exact.length > 0 ? exact : alike) {
      assignment.set(name, [...(assignment.get(name) ?? []), field]);
    }
  }
  return assignment;
}

function doubts(column: Column, field: string, rivals: readonly Column[]): string[] {
  const { name, cells } = column;
  const rival = rivals.find((other) => overlap(column, other));
  if (rival) {
    const fix = `Choose one, as in --map "${field}=${name}"`;
    return [`Both "${rival.name}" and "${name}" could be the ${field}. ${fix}.`];
  }
  if (field !== "status" || cells.size < 2 || !holds.words(column)) return [];
  return [`"${name}" holds no HTTP status. Use numbers, or keep it with --map "meta=${name}".`];
}

function missingColumns(
  rows: readonly Row[],
  columns: readonly Column[],
  assignment: Assignment,
): string[] {
  const fields = [...assignment.values()].flat();
  const hasIdentity = rows[0]?.key || fields.includes("code") || fields.includes("name");
  const isNoText = (column: Column): boolean =>
    holds.states(column) ||
    (!column.isUnnamed && [...column.cells.values()].every((cell) => isIdentifier(kindOf(cell))));
  // An empty message column is told row by row, and so is a map with no field for it.
  const hasMessage =
    fields.some((field) => field.startsWith("msg")) ||
    columns.some((column) => familyOf(column) === "msg" && !assignment.has(column.name)) ||
    columns.some(({ name, isUnnamed }) => isUnnamed && assignment.has(name)) ||
    (rows[0]?.key &&
      columns.every(
        (column) => column.role || column.name.startsWith("meta.") || isNoText(column),
      ));
  const names = listed(columns.map(({ name }) => `"${name}"`));
  const lacks = (field: string, what: string): string =>
    `None of the columns (${names}) is known as the ${what}. Name it with --map ${field}=COLUMN.`;
  return [
    ...(hasIdentity ? [] : [lacks("code", "code")]),
    ...(hasMessage ? [] : [lacks("msg", "message")]),
  ];
}

/** Under `meta`, a misspelt or unusual column would leave entries with a default status or code. */
function warnOfLookalikes(
  columns: readonly Column[],
  assignment: Assignment,
  keyedByCode: boolean,
  report: Report,
): void {
  const hasCodes = keyedByCode || [...assignment.values()].flat().includes("code");
  const statuses = columns.filter(({ name }) => assignment.get(name)?.includes("status"));
  for (const column of columns) {
    const { name, line, cells } = column;
    if (assignment.has(name) || name.startsWith("meta.") || cells.size === 0) continue;
    const isStatus = holds.statuses(column) && !statuses.some((other) => overlap(column, other));
    const field = isStatus ? "status" : !hasCodes && holds.codes(column) && "code";
    if (!field) continue;
    const fix = `Rename it, or settle it with --map "${field}=${name}" or --map "meta=${name}"`;
    report.add("warning", `"${name}" went to meta, but looks like the ${field}. ${fix}.`, line);
  }
}
