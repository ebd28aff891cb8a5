import { excerpt } from "../../../../text.ts";
import {
  field,
  type Node,
  type Pair,
  type Row,
  type Sheet,
  scalar,
  textOf,
} from "../../../tree.ts";
import { isIdentifier, kindOf, kindOfText, most } from "../../clues/kinds.ts";
import { languageIn } from "../../clues/scripts.ts";
import { asField, Doubt } from "../../flags.ts";
import type { Reading } from "../../reading.ts";

/** The column of a value that stands alone under its key. */
export const loneValue = "value";

/** A value that the file gives no name. */
export function unnamed(value: Node, column = loneValue): Pair {
  return { ...field(column, value), isUnnamed: true };
}

/** Spreads `[1001, "No user"]` and `"1001:No user"` over the columns 1, 2 and so on. */
export function spreadValues(rows: Sheet, { map, report }: Reading): Sheet {
  if (map.some(([, column]) => column === loneValue)) return rows;
  const values = rows.flatMap((row) => loneValueOf(row) ?? []);
  const lists = values.flatMap((value) => (value.kind === "list" ? [value.items] : []));
  if (lists.length === 0) return unpack(rows, values);
  if (!map.some(([, column]) => /^\d+$/.test(column)) && areLines(lists)) {
    report.note("Read each list as the lines of one message.");
    return rows;
  }
  return spread(rows, (value) => (value.kind === "list" ? value.items : [value]));
}

/** Gives the lone values of some sheets a hint, unless they have one. */
export function withHint(sheets: readonly Sheet[], hint: string | undefined): readonly Sheet[] {
  if (hint === undefined) return sheets;
  const add = (pair: Pair): Pair => (isLone(pair) && !pair.hint ? { ...pair, hint } : pair);
  return sheets.map((rows) =>
    rows.map((row) => (row.pairs.some(isLone) ? { ...row, pairs: row.pairs.map(add) } : row)),
  );
}

function isLone({ key, isUnnamed }: Pair): boolean {
  return isUnnamed === true && key.text === loneValue;
}

function loneValueOf({ pairs }: Row): Node | undefined {
  return pairs.find(isLone)?.value;
}

function spread(rows: Sheet, partsOf: (value: Node) => readonly Node[]): Sheet {
  const toColumns = (pair: Pair): Pair[] =>
    isLone(pair) ? partsOf(pair.value).map((part, at) => unnamed(part, String(at + 1))) : [pair];
  return rows.map((row) => ({ ...row, pairs: row.pairs.flatMap(toColumns) }));
}

/** Texts in one language are the lines of a message. */
function areLines(lists: readonly (readonly Node[])[]): boolean {
  const isNumber = (item: Node): boolean => kindOf(item) === "number";
  if (lists.some((items) => items.some(isNumber))) return false;
  const width = lists[0]?.length ?? 0;
  const columns = Array.from({ length: Math.min(width, 8) }, (_, at) =>
    lists.flatMap((items) => items[at] ?? []),
  );
  if (columns.some((cells) => most(cells, (cell) => isIdentifier(kindOf(cell))))) return false;
  if (lists.some((items) => items.length !== width)) return true;
  return new Set(columns.map((cells) => languageIn(cells.map(textOf)))).size <= 1;
}

const marked = /^[[(【]?(-?\w[\w.-]{0,63})\s?(?:[\])】]:?|::?|[：|#=;,，]|\s[-–—]\s)\s*(\S.*)$/s;
const spaced = /^([A-Z-]{0,16}\d{4,16}|[A-Z][A-Z_-]{0,16}\d{3})\s+(\S.*)$/s;

/** Splits the texts if they start with their codes. Under a number, a text is only a message. */
function unpack(rows: Sheet, values: readonly Node[]): Sheet {
  if (rows.some(({ key }) => key && kindOfText(key.text) === "number")) return rows;
  // One message may start with a number, so a space divides only where all of several do.
  const isSpaced = values.length > 1 && values.every((value) => spaced.test(textOf(value)));
  const split = (value: Node): Node[] => splitCodes(value, marked) ?? [value];
  const codes = values.flatMap((value) => splitCodes(value, marked)?.[0] ?? []);
  const isTie = codes.length * 2 === values.length && codes.some((code) => textOf(code).length > 3);
  if (codes.length * 2 <= values.length && !isTie) {
    return isSpaced ? spread(rows, (value) => splitCodes(value, spaced) ?? [value]) : rows;
  }
  const odd = values.find((value) => split(value).length === 1);
  if (!odd) return spread(rows, split);
  throw new Doubt(
    `Other values start with a code, but ${excerpt(textOf(odd))} does not`,
    [asField("msg", loneValue)],
    odd.line,
    "Give it one",
  );
}

/** The one or two codes that a text starts with, and the rest. */
function splitCodes(value: Node, pattern: RegExp, isFirst = true): Node[] | undefined {
  const text = textOf(value);
  const [, code = "", rest = ""] = pattern.exec(text) ?? [];
  const isCode = /^(?:number|code)$/.test(kindOfText(code)) || /^[A-Z\d]+_[A-Z\d_]+$/.test(code);
  // A time of day or a grouped number is no code and message.
  if (/^\d{1,2}:\d\d\b|^\d{1,3},\d{3}\b/.test(text)) return undefined;
  // `AUTH:001` is one code.
  if (!isCode || (kindOfText(text) !== "text" && kindOfText(rest) === "number")) return undefined;
  const message = scalar(rest, value.line, "quoted");
  const others = isFirst && pattern === marked ? splitCodes(message, pattern, false) : undefined;
  return [scalar(code, value.line, "cell"), ...(others ?? [message])];
}
