import { isRecord } from "@errpack/core/internal-catalog";
import { saysNone } from "../../../cell.ts";
import { isDigits } from "../../../names.ts";
import type { Report } from "../../../report.ts";
import { isBlank, type Pair, type Row, repeated, textOf, toData } from "../../tree.ts";
import { readData } from "../../values.ts";
import { asField, Doubt } from "../flags.ts";
import type { Assignment } from "./assign-columns.ts";

/** A row's cells under the fields that they fill. */
export interface Fields {
  readonly row: Row;
  /** Whether its comment, else its name, may stand in for a message that it lacks. */
  readonly mayLackMessage: boolean;
  /** The fields that it has a place for, and leaves empty. A translation counts as `msg`. */
  readonly empty: string[];
  readonly known: Map<string, Pair>;
  readonly meta: Map<string, unknown>;
  /** The unknown columns that went to `meta`. */
  readonly strays: string[];
}

/** Sorts the cells of a sheet's rows into fields. The key of a row is its code or its name. */
export function sortFields(rows: readonly Row[], assignment: Assignment, report: Report): Fields[] {
  const assigned = [...assignment.values()].flat();
  const keysAreCodes =
    !assigned.includes("code") &&
    (assigned.includes("name") || rows.some(({ key }) => key && isDigits(key.text)));

  const hasMessages = assigned.some((field) => field.startsWith("msg"));

  return rows.map((row) => {
    const { key, pairs, comment } = row;
    const mayLackMessage =
      pairs.some(
        (pair) =>
          pair.isUnnamed &&
          !assignment.get(pair.key.text)?.[0]?.startsWith("msg") &&
          !/(?:^|\.)\d+$/.test(pair.key.text),
      ) ||
      (!hasMessages && (comment !== undefined || pairs.some(({ isUnnamed }) => isUnnamed)));
    const fields: Fields = {
      row,
      mayLackMessage,
      empty: [],
      known: new Map(),
      meta: new Map(),
      strays: [],
    };
    for (const pair of pairs) {
      for (const field of assignment.get(pair.key.text) ?? [undefined]) {
        if (field === undefined || field === "meta") addMeta(fields, pair, report, !field);
        else addKnown(fields, field, pair, report);
      }
    }
    // A table's row may simply end before its empty cells.
    const isTableRow = !key && pairs[0]?.value.kind === "scalar" && pairs[0].value.form === "cell";
    const places = isTableRow
      ? assigned
      : pairs.flatMap((pair) => assignment.get(pair.key.text) ?? []);
    for (const family of ["status", "msg"]) {
      const isOf = (field: string): boolean => field.startsWith(family);
      if (places.some(isOf) && ![...fields.known.keys()].some(isOf)) fields.empty.push(family);
    }
    if (key) addKey(fields, { key, value: key }, keysAreCodes || isDigits(key.text), report);
    return fields;
  });
}

function addKnown({ known }: Fields, field: string, pair: Pair, report: Report): void {
  const { key, value } = pair;
  const isCell = value.kind === "scalar" && value.form === "cell";
  const text = textOf(value);
  const isText = field.startsWith("msg")
    ? !/^[-–—]$/.test(text)
    : field === "title" && text === "N/A";
  const isNone = !isText && saysNone(text);
  if (isBlank(value) || (isCell && isNone)) return;
  if (known.has(field)) report.add("error", repeated(key.text), value.line);
  known.set(field, pair);
}

function addKey(fields: Fields, pair: Pair, isCode: boolean, report: Report): void {
  const { known } = fields;
  const { text, line } = pair.key;
  const code = known.get("code");
  const name = known.get("name");
  const repeatsCode = code !== undefined && textOf(code.value) === text;
  if (!isCode) {
    if (name && repeatsCode) return;
    if (name && textOf(name.value).trim() !== text.trim()) addMeta(fields, name, report, true);
    known.set("name", pair);
  } else if (!code) known.set("code", pair);
  else if (!repeatsCode) {
    const cause = `The entry under ${text} has another code inside it`;
    const choices = (name ? ["meta"] : ["name", "meta"]).map((each) =>
      asField(each, code.key.text),
    );
    throw new Doubt(cause, choices, line, "Make them agree");
  }
}

function addMeta(fields: Fields, { key, value }: Pair, report: Report, isStray: boolean): void {
  const set = (name: string, data: unknown): void => {
    if (fields.meta.has(name)) report.add("error", repeated(name), value.line);
    fields.meta.set(name, data);
  };
  if (key.text.startsWith("meta.")) {
    const isEmptyCell = value.kind === "scalar" && value.form === "cell" && value.text === "";
    if (!isEmptyCell) set(key.text.slice("meta.".length), readData(value, report));
  } else if (!isBlank(value)) {
    const data = key.text === "meta" ? readData(value, report) : toData(value, report);
    if (key.text === "meta" && isRecord(data)) {
      for (const [name, each] of Object.entries(data)) set(name, each);
    } else {
      set(key.text, data);
      if (isStray) fields.strays.push(key.text);
    }
  }
}
