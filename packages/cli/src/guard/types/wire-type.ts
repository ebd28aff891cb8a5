import { alternativesIn, nameOf, tightest } from "./rules.ts";

/** What one place of a request or a response may hold, whichever library declared it. */
export interface WireType {
  /** Whether the place may be absent. */
  readonly optional: boolean;
  /** What it may hold. With none, nothing is ever sent there. */
  readonly members: readonly Member[];
  /** The roles that fill it, in an envelope. */
  readonly roles: readonly string[];
  /** What its members do not say, such as `length<=50`. See rules.ts. */
  readonly rules: readonly string[];
}

/** A container, or a word of the lock such as `string`, `string(uuid)`, `null` or `'admin'`. */
export type Member = Container | string;

/** An object or an array. Its children are made on demand, since a schema may hold itself. */
export interface Container {
  readonly kind: "object" | "array";
  /** By their step in a path: `.name`, `.*`, `[0]` or `[]`. */
  readonly children: () => Child[];
}

/** A place inside a container. */
export type Child = readonly [step: string, type: WireType];

/** The step to every key that an object does not name. */
export const anyKey = ".*";

/** The step to every element that an array does not number. */
export const anyIndex = "[]";

/** A place that always holds one of these. */
export function oneOf(...members: Member[]): WireType {
  return { optional: false, members, roles: [], rules: [] };
}

/** A place that may be absent. */
export function optional(type: WireType): WireType {
  return { ...type, optional: true };
}

/** A place that also keeps to these rules. */
export function withRules(type: WireType, rules: readonly string[]): WireType {
  return rules.length > 0 ? { ...type, rules: tightest([...type.rules, ...rules]) } : type;
}

/** A place that holds what any of several may hold. */
export function union(types: readonly WireType[]): WireType {
  return {
    optional: types.some((type) => type.optional),
    members: [...new Set(types.flatMap(({ members }) => members))],
    roles: [...new Set(types.flatMap(({ roles }) => roles))],
    rules: [...new Set(types.flatMap(({ rules }) => rules))],
  };
}

/** A union in a request. Two options that differ only in their rules are one word, so they are counted. */
export function inputUnion(options: readonly WireType[]): WireType {
  const type = union(options);
  const countOf = (word: string): number =>
    options
      .filter(({ members }) => members.includes(word))
      .reduce((sum, { rules }) => sum + alternativesIn(rules), 0);
  const count = Math.max(...["string", "integer", "number"].map(countOf));
  const rules = type.rules.filter((rule) => nameOf(rule) !== "either");
  return count > 1 && rules.length > 0 ? { ...type, rules: [...rules, `either=${count}`] } : type;
}

/** The rule for the keys of a record, unless they may be any text. */
export function keyRules({ members, rules }: WireType): string[] {
  const text = [...members.filter((each) => typeof each === "string"), ...rules].sort().join(" ");
  return /^(?:string|any|opaque)?$/.test(text) ? [] : [`key=${quoted(text)}`];
}

/** The rule for a default that is a scalar, or a list of them. */
export function defaultRules(value: unknown): string[] {
  const values = [value].flat();
  if (values.length === 0 || !values.every(isSteady)) return [];
  return [`default=${literals(values).members.join()}`];
}

/** A time would differ at every run. */
function isSteady(value: unknown): boolean {
  if (typeof value === "number") return Math.abs(value) < 1e9;
  return typeof value === "string" ? !/^\d{4}-\d\d|\d{9}/.test(value) : typeof value === "boolean";
}

/** A place that fits both types. Objects join their keys; of two others, the more exact stands. */
export function intersection(left: WireType, right: WireType): WireType {
  const both = (a: Member, b: Member): Member[] => {
    if (typeof a === "string" || typeof b === "string" || a.kind !== b.kind) return [];
    return [{ kind: a.kind, children: () => joined(a.children(), b.children()) }];
  };
  const containers = left.members.flatMap((a) => right.members.flatMap((b) => both(a, b)));
  const shared = left.members.filter((a) => typeof a === "string" && right.members.includes(a));
  const members = [...containers, ...shared];
  const isLeftWider = left.members.includes("any") || right.members.every(isLiteral);
  const fallback = isLeftWider ? right.members : left.members;
  const type = oneOf(...(members.length > 0 ? members : fallback));
  const isOptional = left.optional && right.optional;
  return withRules({ ...type, optional: isOptional }, [...left.rules, ...right.rules]);
}

function joined(left: Child[], right: Child[]): Child[] {
  const children = new Map(left);
  for (const [step, type] of right) {
    const rival = children.get(step);
    children.set(step, rival ? intersection(rival, type) : type);
  }
  return [...children];
}

/** An object with these keys, and with any others that hold `rest`. */
export function objectOf(
  parts: () => [fields: (readonly [key: string, type: WireType])[], rest?: WireType],
): WireType {
  const children = (): Child[] => {
    const [fields, rest] = parts();
    const named = fields.map(([key, type]): Child => [stepTo(key), type]);
    return rest ? [...named, [anyKey, { ...rest, optional: false }]] : named;
  };
  return oneOf({ kind: "object", children });
}

/** An array that starts with these elements, and goes on with any number of `rest`. */
export function arrayOf(parts: () => [items: WireType[], rest?: WireType]): WireType {
  const children = (): Child[] => {
    const [items, rest] = parts();
    const numbered = items.map((type, index): Child => [`[${index}]`, type]);
    if (!rest) return numbered;
    // JSON writes a missing element as null.
    const element = rest.optional ? union([rest, oneOf("null")]) : rest;
    return [...numbered, [anyIndex, { ...element, optional: false }]];
  };
  return oneOf({ kind: "array", children });
}

/** A place with the children of its containers changed. */
export function withChildren(type: WireType, change: (child: Child) => Child): WireType {
  const members = type.members.map((member) =>
    typeof member === "string"
      ? member
      : { ...member, children: () => member.children().map(change) },
  );
  return { ...type, members };
}

/** The step of a path that leads to a key. */
export function stepTo(key: string): string {
  return /^[\w$@-]+$/.test(key) ? `.${key}` : `[${quoted(key)}]`;
}

/** A place that holds one of these very values. */
export function literals(values: Iterable<unknown>): WireType {
  const types = [...values].map((value) => {
    if (value === undefined) return optional(oneOf());
    if (typeof value === "string") return oneOf(quoted(value));
    return oneOf(typeof value === "object" && value !== null ? "any" : String(value));
  });
  return union(types);
}

/** Whether a member is one very value, other than `null`. */
export function isLiteral(member: Member): member is string {
  return typeof member === "string" && /^(?:['\d-]|true$|false$)/.test(member);
}

// Formats that a client parses. Others, and patterns, differ between libraries and their versions.
const formats = ["date", "date-time", "duration", "email", "ipv4", "ipv6", "time", "uri", "uuid"];

/** Whether a format, as JSON Schema names it, has a word of its own in a lock. */
export function isCommonFormat(format: unknown): boolean {
  return formats.includes(format as string);
}

/** A string, with its format as JSON Schema names it. */
export function stringOf(format: unknown): WireType {
  return oneOf(isCommonFormat(format) ? `string(${format})` : "string");
}

/** Text in single quotes, which need no escape inside JSON. */
export function quoted(text: string): string {
  return `'${text.replace(/['\\]/g, "\\$&")}'`;
}

/** Gives each schema one type, so that a recursive schema meets the same container again. */
export function onceEach<Schema extends object>(
  convert: (schema: Schema) => WireType,
): (schema: Schema) => WireType {
  const types = new WeakMap<Schema, WireType>();
  return (schema) => {
    if (!types.has(schema)) {
      // A union that lists itself adds nothing to itself.
      types.set(schema, oneOf());
      types.set(schema, convert(schema));
    }
    return types.get(schema) as WireType;
  };
}

/** Whether a word promises nothing about a value. */
export function isOpen(word: string): boolean {
  return word === "any" || word === "opaque";
}

/** The words that hold every value of this one, the widest last. */
export function widerThan(word: string): string[] {
  if (/^(?:'|string\()/.test(word)) return ["string"];
  if (/^-?\d+$/.test(word)) return ["integer", "number"];
  if (/^(?:[\d-]|integer$)/.test(word)) return ["number"];
  return word === "true" || word === "false" ? ["boolean"] : [];
}

/** The JSON type of a word's values. */
export function jsonTypeOf(word: string): string {
  return widerThan(word).at(-1) ?? word;
}
