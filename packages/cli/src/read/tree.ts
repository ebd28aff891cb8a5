import type { Report } from "../report.ts";
import { excerpt } from "../text.ts";

/** A value as written. Unlike parsed data it keeps its line, its spelling and repeated keys. */
export type Node = Scalar | List | Mapping;

/** A single value. */
export interface Scalar {
  readonly kind: "scalar";
  readonly line: number;
  readonly text: string;
  /** Quoted is surely text, plain follows YAML's types, and a cell's type is up to its column. */
  readonly form: "quoted" | "plain" | "cell";
}

/** A list of values. */
export interface List {
  readonly kind: "list";
  readonly line: number;
  readonly items: Node[];
}

/** Values by key. */
export interface Mapping {
  readonly kind: "mapping";
  readonly line: number;
  readonly pairs: Pair[];
}

/** A key and its value, or a column's name and one of its cells. */
export interface Pair {
  readonly key: Scalar;
  readonly value: Node;
  /** In YAML or JSON, the comment after its value, as written. */
  readonly trailingComment?: string;
  /** In a module, the message in its comment. Every key there has one, if only an empty one. */
  readonly comment?: string;
  /** Whether the file gives the value no name, so that its key is only `value` or a position. */
  readonly isUnnamed?: boolean;
  /** The field that its surroundings suggest for an unnamed value; `id` is a code or a name. */
  readonly hint?: string;
}

/** The fields of one entry. `key` is what it was listed under, if it came from a map. */
export interface Row {
  readonly line: number;
  readonly key?: Scalar;
  readonly pairs: readonly Pair[];
  readonly comment?: string;
  /** The title of the group that it stands in. */
  readonly group?: string;
}

/** Rows that share their columns. */
export type Sheet = readonly Row[];

/** The cells of one row of a table. */
export interface Line {
  readonly line: number;
  readonly items: readonly Node[];
}

/** What a file holds. */
export interface Contents {
  readonly settings: readonly Pair[];
  readonly sheets: readonly Sheet[];
  /** Where in the file the entries were found, as in "2 tables". */
  readonly source: string;
}

/** Makes a scalar. */
export function scalar(text: string, line: number, form: Scalar["form"]): Scalar {
  return { kind: "scalar", line, text, form };
}

/** Makes a field of an entry. */
export function field(name: string, value: Node): Pair {
  return { key: scalar(name, value.line, "cell"), value };
}

/** Whether a value is null or empty text, both of which mean "absent". */
export function isBlank(node: Node): boolean {
  if (node.kind !== "scalar") return false;
  return node.text === "" || (node.form === "plain" && isNull(node.text));
}

/** The text of a scalar, and no text for anything else. */
export function textOf(node: Node): string {
  return node.kind === "scalar" ? node.text : "";
}

/** A value as plain JSON data. */
export function toData(node: Node, report: Report): unknown {
  if (node.kind === "scalar") return node.form === "plain" ? plainValue(node.text) : node.text;
  if (node.kind === "list") return node.items.map((item) => toData(item, report));
  const data = new Map<string, unknown>();
  for (const { key, value } of node.pairs) {
    if (data.has(key.text)) report.add("error", repeated(key.text), key.line);
    data.set(key.text, toData(value, report));
  }
  return Object.fromEntries(data);
}

/** The fault of a key that is given twice. */
export function repeated(key: string): string {
  return `${excerpt(key)} is given twice. Remove or rename one.`;
}

function isNull(text: string): boolean {
  return /^(?:|~|null|Null|NULL)$/.test(text);
}

/** YAML's core types, except that digits stay text where a number would lose some. */
function plainValue(text: string): unknown {
  if (isNull(text)) return null;
  if (/^(?:true|false)$/i.test(text)) return /^t/i.test(text);
  const isNumber = /^(?:[-+]?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|0x[\da-fA-F]+)$/.test(text);
  const isExact = /[.e]/i.test(text) ? Number.isFinite : Number.isSafeInteger;
  return isNumber && isExact(Number(text)) ? Number(text) : text;
}
