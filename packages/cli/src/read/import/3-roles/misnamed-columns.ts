import { isStatus } from "@errpack/core/internal-catalog";
import { type Node, type Row, textOf } from "../../tree.ts";
import { simplify } from "../clues/column-names.ts";
import { kindOfText, most } from "../clues/kinds.ts";
import { bestOf, type Column, familyOf, holds, overlap, textsIn } from "./column.ts";

// Columns whose cells contradict their names.

type Corrections = Partial<Record<"code" | "name" | "status" | "msg", Column>>;

/** "Code" often means the HTTP status, and "status code" often means the error's code. */
export function misnamedCodes(columns: readonly Column[], keyedByCode: boolean): Corrections {
  const codes = bestOf(columns, "code");
  const statuses = columns.filter((column) => familyOf(column) === "status");
  if (statuses.length > 0) {
    // Under a bare "status", one odd number is a slip, and words say whether a call succeeded.
    const isCode = (column: Column): boolean =>
      column.role?.rank !== 0 &&
      (simplify(column.name) === "status"
        ? holds.codes(column) && most(textsIn(column), (text) => !isStatus(Number(text)))
        : !holds.statuses(column));
    return codes.length === 0 && !keyedByCode ? { code: statuses.find(isCode) } : {};
  }
  const lesser = columns.filter(({ name }) => simplify(name) === "responsecode");
  const rivals = codes.some(holds.statuses) ? codes : lesser;
  const [status, another] = rivals.filter(holds.statuses);
  if (!status || another) return {};
  const hasOtherCode = keyedByCode
    ? [...status.cells].some(([{ key }, cell]) => key?.text !== textOf(cell))
    : codes.some((other) => other !== status && overlap(status, other));
  return hasOtherCode ? { status } : {};
}

/** With no other message, sentences under "title" or "error" are it. */
export function misnamedMessage(columns: readonly Column[]): Corrections {
  if (columns.some((column) => familyOf(column) === "msg")) return {};
  const likely = columns.filter(({ name }) => ["title", "error"].includes(simplify(name)));
  return { msg: likely.find(holds.sentences) };
}

/** Numbers under "error" are the codes. So are those under "value", beside the constants' names. */
export function misnamedNumbers(columns: readonly Column[], keyedByCode: boolean): Corrections {
  const [code] = bestOf(columns, "code");
  const names = columns.filter((column) => familyOf(column) === "name");
  if (keyedByCode) return {};
  if (!code) {
    const numbers = names.find(holds.codes);
    if (numbers && !holds.statuses(numbers)) return { code: numbers };
    const sent = names.find(isOAuthError);
    return sent && !columns.some((each) => holds.codes(each) && !holds.statuses(each))
      ? { code: sent }
      : {};
  }
  const value = columns.find(({ name }) => /^(?:value|取值|数值|值)$/.test(simplify(name)));
  const isNamed = names.length > 0 || [...code.cells.keys()].some(({ key }) => key);
  const isPair = value && holds.codes(value) && !holds.statuses(value) && holds.constants(code);
  return isPair && !isNamed ? { name: code, code: value } : {};
}

/** In `badToken: { error: "invalid_token" }`, the key is the name, and clients see the other. */
function isOAuthError({ name, cells }: Column): boolean {
  const isSent = ([{ key }, cell]: [Row, Node]): boolean =>
    key !== undefined &&
    kindOfText(key.text) !== "code" &&
    /^[a-z]+(?:_[a-z\d]+)+$/i.test(textOf(cell));
  return name === "error" && most([...cells], isSent);
}
