import { isStatus } from "@errpack/core/internal-catalog";
import { isDigits } from "../../../names.ts";
import { isBlank, type Node, type Pair, type Row, textOf } from "../../tree.ts";
import { readStatus } from "../../values.ts";
import { type Role, roleOf } from "../clues/column-names.ts";

/** One column of a table, or one field across the entries of a map or a list. */
export interface Column {
  readonly name: string;
  readonly line: number;
  /** Its filled cells. */
  readonly cells: Map<Row, Node>;
  readonly isUnnamed: boolean;
  readonly hint: string | undefined;
  role: Role | undefined;
}

/** The columns of some rows, each with the role that its name suggests. */
export function columnsOf(rows: readonly Row[]): Column[] {
  const columns = new Map<string, Column>();
  for (const row of rows) {
    for (const pair of row.pairs) {
      const column = columns.get(pair.key.text) ?? startColumn(pair);
      columns.set(column.name, column);
      if (!isBlank(pair.value)) column.cells.set(row, pair.value);
    }
  }
  return [...columns.values()];
}

function startColumn({ key: { text: name, line }, isUnnamed = false, hint }: Pair): Column {
  const role = isUnnamed ? undefined : roleOf(name);
  return { name, line, cells: new Map(), isUnnamed, hint, role };
}

/** A column's field, with every language counted as `msg`. */
export function familyOf({ role }: Column): string | undefined {
  return role?.field.split(".", 1)[0];
}

/** The columns whose names suggest a field most strongly. */
export function bestOf(columns: readonly Column[], family: string | undefined): Column[] {
  const members = columns.filter((column) => familyOf(column) === family);
  const best = members.reduce((least, { role }) => Math.min(least, role?.rank ?? least), Infinity);
  return members.filter(({ role }) => role?.rank === best);
}

/** Whether some row fills both. Rows may spell a field in different ways if none has two of them. */
export function overlap(one: Column, other: Column): boolean {
  return [...one.cells.keys()].some((row) => other.cells.has(row));
}

/** Whether a column's cells could all be of one kind. */
export const holds = {
  statuses: (column: Column): boolean =>
    textsIn(column).every((text) => isStatus(readStatus(text))),
  codes: (column: Column): boolean => textsIn(column).every(isDigits) && holds.noRepeats(column),
  noRepeats: (column: Column): boolean => new Set(textsIn(column)).size === column.cells.size,
  constants: (column: Column): boolean =>
    textsIn(column).every((text) => /^[A-Z](?:\w*_\w+|[A-Za-z]+)$/.test(text)),
  states: (column: Column): boolean =>
    textsIn(column).every((text) =>
      /^(?:ok|success|fail(?:ed|ure)?|error|true|false|active|stable|reserved|retired|deprecated)$/i.test(
        text,
      ),
    ),
  words: (column: Column): boolean => textsIn(column).every((text) => /^\p{L}\D+$/u.test(text)),
  sentences: (column: Column): boolean => textsIn(column).some((text) => /\s/.test(text)),
};

/** The text of each filled cell. */
export function textsIn({ cells }: Column): string[] {
  return [...cells.values()].map(textOf);
}
