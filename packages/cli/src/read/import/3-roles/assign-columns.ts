import { isDigits } from "../../../names.ts";
import type { Report } from "../../../report.ts";
import { listed } from "../../../text.ts";
import { languageOf } from "../../languages.ts";
import type { Row } from "../../tree.ts";
import { type Role, simplify } from "../clues/column-names.ts";
import { isIdentifier, kindOf } from "../clues/kinds.ts";
import { asField, type ColumnMap, Doubt, type Flags, spellFlags, withFlags } from "../flags.ts";
import type { Reading } from "../reading.ts";
import { assignLastResorts, assignUnnamed } from "./assign-by-cells.ts";
import { bestOf, type Column, columnsOf, familyOf, holds, overlap, textsIn } from "./column.ts";
import { misnamedCodes, misnamedMessage, misnamedNumbers } from "./misnamed-columns.ts";

/** The fields that each column of a sheet fills. A column that is not here goes to `meta`. */
export type Assignment = ReadonlyMap<string, readonly string[]>;

/** Decides which column is which: by `map`, then by name, then by what the cells hold. */
export function assignColumns(rows: readonly Row[], { map, report, votes }: Reading): Assignment {
  const columns = columnsOf(rows);
  const assignment = assignMapped(columns, map);
  const mapped = new Set([...assignment.values()].flat());
  // `status: "error"` and `status: "active"` are no HTTP statuses.
  for (const column of columns) {
    if (column.role?.field === "status" && column.cells.size > 0 && holds.states(column)) {
      column.role = undefined;
      if (!assignment.has(column.name)) votes.onColumn(column, "meta");
    }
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
    votes.onColumn(column, field);
  }

  const faults: Doubt[] = [];
  const likeliest = [...new Set(open.map(familyOf))].flatMap((family) => bestOf(open, family));
  for (const column of likeliest) {
    const { field, rank } = column.role as Role;
    if (field === "code" && keyedByCode && rank > 0) continue;
    const rivals = open.filter(({ name }) => assignment.get(name)?.includes(field));
    faults.push(...doubts(column, field, rivals));
    assignment.set(column.name, [field]);
  }
  assignUnnamed(rows, columns, assignment, votes);
  assignLastResorts(rows, columns, assignment, votes);
  faults.push(...missingColumns(rows, columns, assignment));
  const last = faults.pop();
  for (const fault of faults) report.add("error", `${fault.message}.`, columns[0]?.line);
  if (last) throw new Doubt(last.message, last.choices, columns[0]?.line, last.fix);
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

function doubts(column: Column, field: string, rivals: readonly Column[]): Doubt[] {
  const { name, cells } = column;
  const rival = rivals.find((other) => overlap(column, other));
  if (rival) {
    const choices = [asField(field, name), asField(field, rival.name)];
    return [new Doubt(`Both "${rival.name}" and "${name}" could be the ${field}`, choices)];
  }
  if (field !== "status" || cells.size < 2 || !holds.words(column)) return [];
  return [
    new Doubt(`"${name}" holds no HTTP status`, [asField("meta", name)], undefined, "Use numbers"),
  ];
}

function missingColumns(
  rows: readonly Row[],
  columns: readonly Column[],
  assignment: Assignment,
): Doubt[] {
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
  const free = columns.filter(({ name, cells }) => cells.size > 0 && !assignment.has(name));
  const lacks = (what: string, choices: readonly Flags[]): Doubt =>
    new Doubt(
      `None of the columns (${names}) is known as the ${what}`,
      choices,
      undefined,
      "Add one",
    );
  // Any flag would then read the wrong level of the file, so none is suggested.
  const nest = hasMessage || free.some(holds.sentences) ? undefined : free.find(holdsFields);
  if (nest) {
    const cause = `None of the columns (${names}) is known as the message, and what is nested in "${nest.name}" is not read`;
    return [new Doubt(cause, [], undefined, "Move it one level up")];
  }
  const asCode = free
    .filter(holds.noRepeats)
    .toSorted((a, b) => Number(holds.sentences(a)) - Number(holds.sentences(b)));
  const asMessage = free
    .filter((column) => !textsIn(column).every(isDigits))
    .toSorted((a, b) => Number(holds.sentences(b)) - Number(holds.sentences(a)));
  // With no text at all, the name or the code may be the message too.
  const standIns = ["title", "name", "code"].flatMap((field) =>
    [...assignment]
      .filter(([, own]) => own.includes(field))
      .map(([name]) => withFlags(asField(field, name), asField("msg", name))),
  );
  const forMessage = [
    ...asMessage.map(({ name }) => asField("msg", name)),
    ...standIns.slice(0, free.some(holds.sentences) ? 0 : 1),
  ];
  return [
    ...(hasIdentity
      ? []
      : [
          lacks(
            "code",
            asCode.map(({ name }) => asField("code", name)),
          ),
        ]),
    ...(hasMessage ? [] : [lacks("message", forMessage)]),
  ];
}

/** Whether each cell is a map, and of more than translations. */
function holdsFields({ cells }: Column): boolean {
  return [...cells.values()].every(
    (cell) => cell.kind === "mapping" && cell.pairs.some(({ key }) => !languageOf(key.text)),
  );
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
    const choices = [field, "meta"].map((each) => spellFlags(asField(each, name)));
    const fix = `Rename it, or settle it with ${choices.join(" or ")}`;
    report.add("warning", `"${name}" went to meta, but looks like the ${field}. ${fix}.`, line);
  }
}
