import type { $ZodType } from "zod/v4/core";
import { memo } from "../../memo.ts";
import { reachable } from "../../reachable.ts";
import { childrenOf } from "../../zod/children.ts";
import { type Def, defOf, isZod, tagsOf, valuesOf } from "../../zod/definition.ts";
import { type Boxed, mayWait, runSchema } from "../../zod/run.ts";
import { defaultOf, innerOf, layersOf, unwrap } from "../../zod/unwrap.ts";
import { membersOf } from "./declared-keys.ts";

/** Where text comes from. Headers have commas, forms have blanks, and a list's inner lists are JSON. */
export type TextSource = "url" | "headers" | "form" | "list";

const decimal = /^-?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const isoDay = /^(\d{4}|[+-]\d{6})-\d\d-\d\d(?=T|$)/;

/**
 * Turns an object's texts into the numbers, booleans and lists that a Zod schema declares, in place.
 * Text that is no such value stays, for the schema to refuse. Coercion would take a list for one
 * value, so the first key that is repeated under it is returned.
 */
export function convertTexts(
  whole: object,
  texts: Record<string, unknown>,
  source: TextSource,
): string | undefined {
  let layout = layoutOf(whole);
  if (layout?.isTagged) layout = layoutOf(taggedMember(layout.schema, texts));
  if (!layout) return undefined;
  const { schema, byKey, others, keys } = layout;
  if (others.length > 0) {
    for (const key of Object.keys(texts)) {
      if (!byKey.has(key)) texts[key] = convertAny(others, texts[key], source);
    }
  }
  for (const { key, fields, type } of keys) {
    const given = Object.hasOwn(texts, key) ? texts[key] : undefined;
    // Most values are plain text or a plain number.
    if (type === "string" && typeof given === "string") continue;
    if (type === "number" && typeof given === "string" && decimal.test(given)) {
      texts[key] = Number(given);
      continue;
    }
    const isBlank =
      source === "form" && given === "" && !fields.some((field) => convert(field, "", source));
    const value =
      given === undefined || isBlank
        ? absentValue(schema, fields)
        : convertAny(fields, given, source);
    if (Array.isArray(value) && fields.every((field) => readingOf(field).coerce)) return key;
    // An absent key such as `constructor` would be read from the prototype.
    if (value !== undefined || key in Object.prototype) texts[key] = value;
    else if (isBlank) delete texts[key];
  }
  return undefined;
}

/** All that can be known of a part's schema before a request. Reading a Zod schema is slow. */
const layoutOf = memo((schema: object) => {
  const members = isZod(schema) && membersOf(schema);
  if (!members) return undefined;
  const keys = [...members.byKey].map(([key, fields]) => {
    const [only, other] = fields;
    return { key, fields, type: only && !other ? readingOf(only).type : undefined };
  });
  const isTagged = defOf(unwrap(schema).core).discriminator !== undefined;
  return { schema, byKey: members.byKey, others: members.others, keys, isTagged };
});

/** The member of a tagged union that the texts name; else the schema itself. */
function taggedMember(schema: $ZodType, texts: Record<string, unknown>): $ZodType {
  const def = defOf(unwrap(schema).core);
  const key = def.discriminator;
  if (def.type !== "union" || key === undefined) return schema;
  const [member, other] = def.options.filter((option) =>
    [...tagsOf(option, key)].some((tag) => String(tag) === texts[key]),
  );
  return member && !other ? taggedMember(member, texts) : schema;
}

/** Text has no way to say an empty list or `null`, so a required key that is absent stands for it. */
export function absentValue(owner: object, [field]: readonly $ZodType[]): unknown {
  // In a union, the key may belong to another member.
  if (!field || defOf(unwrap(owner as $ZodType).core).type === "union") return undefined;
  if (mayBeAbsent(field)) return undefined;
  const def = readingOf(field);
  const hasNull = def.type === "union" && def.options.some((each) => defOf(each).type === "null");
  return hasNull || unwrap(field).nullable ? null : def.type === "array" ? [] : undefined;
}

const mayBeAbsent = memo(
  (field: $ZodType) => unwrap(field).optional || layersOf(field).some(defaultOf),
);

function convertAny(schemas: readonly $ZodType[], given: unknown, source: TextSource): unknown {
  const converted = firstConversion(schemas, given, source);
  if (converted) return converted.value;
  // Zod would coerce blank text to 0.
  const coerces = schemas
    .map(readingOf)
    .some((def) => def.coerce && /number|bigint/.test(def.type));
  const isBlank = typeof given === "string" && given.trim() === "";
  return coerces && (isBlank || Array.isArray(given)) ? Number.NaN : given;
}

/** The first conversion that its schema takes, else the first of all. The app's code is not run. */
function firstConversion(schemas: readonly $ZodType[], given: unknown, source: TextSource): Boxed {
  let first: Boxed;
  for (const schema of schemas) {
    const converted = convert(schema, given, source);
    if (!converted) continue;
    const reader = firstReaderOf(schema);
    if (schemas.length === 1 || mayWait(reader)) return converted;
    if (runSchema(reader, converted.value).issues.length === 0) return converted;
    first ??= converted;
  }
  return first;
}

/** The schema that reads a value first. Unlike `unwrap`, it stops at `z.preprocess`, which expects text. */
const firstReaderOf = memo((schema: $ZodType): $ZodType => {
  const layers = reachable(schema, (layer) => {
    const def = defOf(layer);
    return [(def.type === "pipe" ? def.in : innerOf(layer)) ?? layer];
  });
  return layers.at(-1) as $ZodType;
});

const readingOf = (schema: $ZodType): Def => defOf(firstReaderOf(schema));

/** What a schema would take for some text, or for a list of texts; nothing if it takes no such value. */
function convert(schema: $ZodType, given: unknown, source: TextSource): Boxed {
  const reader = firstReaderOf(schema);
  const def = defOf(reader);
  if (def.type === "union" || def.type === "intersection")
    return firstConversion(childrenOf(reader), given, source);
  if (def.type === "array" || def.type === "tuple") {
    if (source === "list") return typeof given === "string" ? parseJson(given) : undefined;
    const isJoined = source === "headers" && typeof given === "string";
    const list: unknown[] = isJoined ? given.split(",").map((each) => each.trim()) : [given].flat();
    const itemAt = (index: number): $ZodType | null =>
      def.type === "array" ? def.element : (def.items[index] ?? def.rest);
    return {
      value: list.map((each, index) => convertAny([itemAt(index) ?? []].flat(), each, "list")),
    };
  }
  return typeof given === "string" ? convertOne(reader, given, source) : undefined;
}

function convertOne(schema: $ZodType, text: string, source: TextSource): Boxed {
  switch (defOf(schema).type) {
    case "number":
      return decimal.test(text) ? { value: Number(text) } : undefined;
    case "bigint":
      return /^-?\d{1,1000}$/.test(text) ? { value: BigInt(text) } : undefined;
    case "boolean":
      if (text === "true" || (source === "form" && text === "on")) return { value: true };
      return text === "false" ? { value: false } : undefined;
    case "date": {
      // `Date` would take 31 February for a day in March.
      const day = isoDay.exec(text)?.[0];
      return day && new Date(day).toJSON()?.startsWith(day) ? { value: new Date(text) } : undefined;
    }
    case "enum":
    case "literal":
    case "null": {
      const values = (valuesOf(schema) ?? []).filter((value) => String(value) === text);
      return values.length > 0 ? { value: values[0] } : undefined;
    }
    case "object":
    case "record":
      return parseJson(text);
    case "file":
    case "undefined":
      return undefined;
    default:
      return { value: text };
  }
}

function parseJson(text: string): Boxed {
  try {
    return { value: JSON.parse(text) };
  } catch {
    return undefined;
  }
}
