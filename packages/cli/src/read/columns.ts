import { isStatus } from "@errpack/core/internal-catalog";
import { isDigits } from "../names.ts";
import { Refusal, type Report } from "../report.ts";
import { listed } from "../text.ts";
import type { ColumnMap } from "./column-map.ts";
import { type Role, roleOf, simplify } from "./column-names.ts";
import { isBlank, type Node, type Row, textOf } from "./tree.ts";
import { readStatus } from "./values.ts";

/** The fields that each column of a sheet fills. A column that is not here goes to `meta`. */
export type Assignment = ReadonlyMap<string, readonly string[]>;

interface Column {
  readonly name: string;
  readonly line: number;
  /** Its filled cells. */
  readonly cells: Map<Row, Node>;
  role: Role | undefined;
}

/** Decides which column is which: by `map`, then by name, then by what the cells hold. */
export function assignColumns(rows: readonly Row[], map: ColumnMap, report: Report): Assignment {
  const columns = collect(rows);
  const assignment = new Map<string, string[]>();
  for (const [field, wanted] of map) {
    const exact = columns.filter(({ name }) => name === wanted);
    const alike = columns.filter(({ name }) => simplify(name) === simplify(wanted));
    for (const column of exact.length > 0 ? exact : alike) {
      assignment.set(column.name, [...(assignment.get(column.name) ?? []), field]);
      column.role = undefined;
    }
  }
  const isMapped = (field: string): boolean =>
    map.some(([mapped]) => mapped === field) && [...assignment.values()].flat().includes(field);
  const open = columns.filter(({ role, cells }) => role && cells.size > 0 && !isMapped(role.field));
  const keyedByCode = rows.some(({ key }) => key && isDigits(key.text));
  if (!isMapped("code") && !isMapped("status")) sortOutCodes(open, keyedByCode, report);

  const faults: string[] = [];
  for (const family of new Set(open.map(familyOf))) {
    for (const column of bestOf(open, family)) {
      const { field, rank } = column.role as Role;
      if (field === "code" && keyedByCode && rank > 0) continue;
      const rival = open.find(
        (other) => assignment.get(other.name)?.includes(field) && overlap(column, other),
      );
      if (rival) {
        faults.push(
          `Both "${rival.name}" and "${column.name}" could be the ${field}. Choose one, as in --map "${field}=${column.name}".`,
        );
      } else if (field === "status" && holdsWords(column)) {
        faults.push(
          `"${column.name}" holds no HTTP status. Use numbers, or keep it as it is with --map "meta=${column.name}".`,
        );
      }
      assignment.set(column.name, [field]);
    }
  }
  faults.push(...missingColumns(rows, columns, assignment));
  const last = faults.pop();
  for (const fault of faults) report.add("error", fault, columns[0]?.line);
  if (last) throw new Refusal(last, columns[0]?.line);
  return assignment;
}

function collect(rows: readonly Row[]): Column[] {
  const columns = new Map<string, Column>();
  for (const row of rows) {
    for (const { key, value } of row.pairs) {
      const { text: name, line } = key;
      const column = columns.get(name) ?? { name, line, cells: new Map(), role: roleOf(name) };
      columns.set(name, column);
      if (!isBlank(value)) column.cells.set(row, value);
    }
  }
  return [...columns.values()];
}

/** "Code" often means the HTTP status, and "status code" often means the error's code. */
function sortOutCodes(columns: readonly Column[], keyedByCode: boolean, report: Report): void {
  const codes = bestOf(columns, "code");
  const statuses = columns.filter((column) => familyOf(column) === "status");
  const reassign = (column: Column | undefined, field: string): void => {
    if (!column) return;
    column.role = { field, rank: 0 };
    report.add("note", `Read "${column.name}" as the ${field}. --map overrides that.`, column.line);
  };
  if (statuses.length === 0) {
    const likely = codes.filter(holdsStatuses);
    const others = codes.filter((column) => !likely.includes(column));
    const hasOtherCode = (column: Column): boolean =>
      keyedByCode
        ? [...column.cells].some(([{ key }, cell]) => key?.text !== textOf(cell))
        : others.some((other) => overlap(column, other));
    if (likely.length === 1) reassign(likely.find(hasOtherCode), "status");
  } else if (codes.length === 0 && !keyedByCode) {
    const isCode = (column: Column): boolean =>
      column.role?.rank !== 0 && simplify(column.name) !== "status" && !holdsStatuses(column);
    reassign(statuses.find(isCode), "code");
  }
}

function missingColumns(
  rows: readonly Row[],
  columns: readonly Column[],
  assignment: Assignment,
): string[] {
  const fields = [...assignment.values()].flat();
  const names = listed(columns.map(({ name }) => `"${name}"`));
  const lacks = (field: string, what: string): string =>
    `None of the columns (${names}) is known as the ${what}. Name it with --map ${field}=COLUMN.`;
  const hasIdentity = rows[0]?.key || fields.includes("code") || fields.includes("name");
  // An empty message column is told row by row, and so is a map with no field for it.
  const hasMessage =
    fields.some((field) => field.startsWith("msg")) ||
    columns.some((column) => familyOf(column) === "msg") ||
    (rows[0]?.key && columns.every(({ role }) => role));
  return [
    ...(hasIdentity ? [] : [lacks("code", "code")]),
    ...(hasMessage ? [] : [lacks("msg", "message")]),
  ];
}

function familyOf({ role }: Column): string | undefined {
  return role?.field.split(".", 1)[0];
}

function bestOf(columns: readonly Column[], family: string | undefined): Column[] {
  const members = columns.filter((column) => familyOf(column) === family);
  const best = members.reduce((least, { role }) => Math.min(least, role?.rank ?? least), Infinity);
  return members.filter(({ role }) => role?.rank === best);
}

/** Rows may spell a field in different ways, as long as no row has two of them. */
function overlap(one: Column, other: Column): boolean {
  return [...one.cells.keys()].some((row) => other.cells.has(row));
}

function holdsStatuses({ cells }: Column): boolean {
  return [...cells.values()].every((cell) => isStatus(readStatus(textOf(cell))));
}

function holdsWords({ cells }: Column): boolean {
  return cells.size > 1 && [...cells.values()].every((cell) => /^\p{L}\D+$/u.test(textOf(cell)));
}
