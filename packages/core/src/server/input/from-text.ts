import type { $ZodType } from "zod/v4/core";
import { memo } from "../../memo.ts";
import { type Def, defOf, isZod, valuesOf } from "../../zod/definition.ts";
import type { Boxed } from "../../zod/run.ts";
import { defaultOf, innerOf, layersOf, unwrap } from "../../zod/unwrap.ts";
import { membersOf } from "./declared-keys.ts";

/** Where text comes from. A header's list has commas, and a form has blanks and checkboxes. */
export type TextSource = "url" | "headers" | "form";

const decimal = /^-?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const isoDate = /^(\d{4}|[+-]\d{6})-\d\d-\d\d(T|$)/;

/**
 * Turns an object's texts into the numbers, booleans and lists that a Zod schema declares, in place.
 * Text that is no such value stays, for the schema to refuse.
 */
export function convertTexts(
  schema: object,
  texts: Record<string, unknown>,
  source: TextSource,
): void {
  const members = isZod(schema) ? membersOf(schema) : undefined;
  if (!members) return;
  const { byKey, others } = members;
  if (others.length > 0) {
    for (const key of Object.keys(texts)) {
      if (!byKey.has(key)) texts[key] = convertAny(others, texts[key], source);
    }
  }
  for (const [key, fields] of byKey) {
    const given = Object.hasOwn(texts, key) ? texts[key] : undefined;
    const isBlank =
      source === "form" && given === "" && !fields.some((field) => convert(field, "", source));
    const value =
      given === undefined || isBlank
        ? absentValue(schema, fields)
        : convertAny(fields, given, source);
    if (value !== undefined) texts[key] = value;
    else if (isBlank) delete texts[key];
  }
}

/** Text has no way to say an empty list or `null`, so a required key that is absent stands for it. */
export function absentValue(owner: object, [field]: readonly $ZodType[]): unknown {
  // In a union, the key may belong to another member.
  if (!field || defOf(unwrap(owner as $ZodType).core).type === "union") return undefined;
  if (mayBeAbsent(field)) return undefined;
  return unwrap(field).nullable ? null : readingOf(field).type === "array" ? [] : undefined;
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
  return coerces && (Array.isArray(given) || String(given).trim() === "") ? Number.NaN : given;
}

function firstConversion(schemas: readonly $ZodType[], given: unknown, source: TextSource): Boxed {
  for (const schema of schemas) {
    const converted = convert(schema, given, source);
    if (converted) return converted;
  }
  return undefined;
}

/** The schema that reads a value first. Unlike `unwrap`, it stops at `z.preprocess`, which expects text. */
const readerOf = memo((schema: $ZodType): $ZodType => {
  const layers = new Set([schema]);
  for (const layer of layers) {
    const def = defOf(layer);
    layers.add((def.type === "pipe" ? def.in : innerOf(layer)) ?? layer);
  }
  return [...layers].at(-1) as $ZodType;
});

const readingOf = (schema: $ZodType): Def => defOf(readerOf(schema));

/** What a schema would take for some text, or for a list of texts; nothing if it takes no such value. */
function convert(schema: $ZodType, given: unknown, source: TextSource): Boxed {
  const reader = readerOf(schema);
  const def = defOf(reader);
  if (def.type === "union") return firstConversion(def.options, given, source);
  if (def.type === "array" || def.type === "tuple") {
    const isJoined = source === "headers" && typeof given === "string";
    const list: unknown[] = isJoined ? given.split(",").map((each) => each.trim()) : [given].flat();
    const itemAt = (index: number): $ZodType | null =>
      def.type === "array" ? def.element : (def.items[index] ?? def.rest);
    return {
      value: list.map((each, index) => convertAny([itemAt(index) ?? []].flat(), each, source)),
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
    case "date":
      return isoDate.test(text) ? { value: new Date(text) } : undefined;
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
