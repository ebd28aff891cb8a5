import { excerpt } from "../../../text.ts";
import { type Node, textOf } from "../../tree.ts";
import { simplify } from "../clues/column-names.ts";
import { isIdentifier, type Kind, kindOf, most } from "../clues/kinds.ts";
import { asField, Doubt, type Flags } from "../flags.ts";
import type { Column } from "./column.ts";

/** The kind of a column's cells taken together. With no code yet, a mixture is refused. */
export function kindOfColumn(column: Column, hasCode: boolean): Kind {
  const cells = [...column.cells.values()];
  const kinds = cells.map(kindOf);
  const count = (...wanted: Kind[]): number => kinds.filter((kind) => wanted.includes(kind)).length;
  const [identifiers, texts] = [count("number", "code", "name"), count("text")];
  if (most(kinds, (kind) => kind === "other")) return "other";
  if (count("number") === kinds.length) return "number";
  if (column.hint?.startsWith("msg") && count("number", "code") === 0) return "text";
  if (texts === 0 && identifiers === 0) return kindOfWords(column, hasCode);
  // `Forbidden` is a code beside `NotFound`, but a message beside `TIMEOUT: "TIMEOUT"`.
  const capitalised = cells.filter(
    (cell) => /^[A-Z][a-z]/.test(textOf(cell)) && kindOf(cell) === "word",
  );
  const isRespelt = [...column.cells].some(
    ([{ key }, cell]) => isIdentifier(kindOf(cell)) && key?.text !== textOf(cell),
  );
  const areCodes = identifiers > capitalised.length || (isRespelt && echoes(column));
  if (texts === 0 && (areCodes || column.hint === "id")) {
    return count("number", "code") * 2 > kinds.length ? "code" : "name";
  }
  // A message may be one odd word, such as "non-ASCII". It is never a bare number or a code.
  const isNumber = (cell: Node): boolean =>
    kindOf(cell) === "number" && cell.kind === "scalar" && cell.form === "plain";
  const isCode = (cell: Node): boolean => /^(?:number|code)$/.test(kindOf(cell));
  const isMostlyCodes = isRespelt && identifiers * 2 >= kinds.length;
  const code = cells.find(
    hasCode ? isNumber : (cell) => (isMostlyCodes ? isIdentifier(kindOf(cell)) : isCode(cell)),
  );
  if (!code) return "text";
  const text = cells.find((cell) => !isIdentifier(kindOf(cell))) as Node;
  const shown = (cell: Node): string => `${excerpt(textOf(cell))} (line ${cell.line})`;
  throw new Doubt(
    `${shown(code)} looks like a code, but ${shown(text)} like a message`,
    eitherField(column, "code", "msg"),
    (isMostlyCodes ? text : code).line,
  );
}

/** The flags for each reading of a column. */
export function eitherField({ name }: Column, ...fields: string[]): Flags[] {
  return fields.map((field) => asField(field, name));
}

/** Whether every cell spells its key again, as in `NOT_FOUND: "NotFound"`. */
function echoes({ cells }: Column): boolean {
  return [...cells].every(
    ([{ key }, cell]) => key && simplify(key.text.replace(/^.*\./, "")) === simplify(textOf(cell)),
  );
}

/** Single words are messages, unless they are written as codes are. */
function kindOfWords(column: Column, hasCode: boolean): Kind {
  if (column.hint === "id") return "name";
  const words = [...column.cells.values()].map(textOf);
  if (hasCode || !words.every((word) => /^[a-z]{2,}$/.test(word))) return "word";
  if (column.hint === "code") return "name";
  if (!echoes(column) || [...column.cells].every(([{ key }, cell]) => key?.text === textOf(cell))) {
    return "word";
  }
  throw new Doubt(
    `${excerpt(words[0] as string)} could be a code or a message`,
    eitherField(column, "code", "msg"),
    column.line,
  );
}
