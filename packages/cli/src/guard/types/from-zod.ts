import type { $ZodRecordDef, $ZodType, $ZodTypes } from "zod/v4/core";
import {
  arrayOf,
  intersection,
  literals,
  objectOf,
  onceEach,
  oneOf,
  optional,
  stringOf,
  union,
  type WireType,
} from "./wire-type.ts";

// Zod's definitions are read as they are, since its JSON Schema differs from release to release.
type Def = $ZodTypes["_zod"]["def"];
type Convert = (schema: $ZodType) => WireType;

/** What a schema gives when it parses: the form of details, and of an envelope's fields. */
export const parsedType: Convert = onceEach((schema) => convert(schema, parsedType));

/** The same, but with each codec encoded: the form of a payload. */
export const encodedType: Convert = onceEach((schema) => {
  const def = schema._zod.def as Def;
  const isCodec = def.type === "pipe" && "reverseTransform" in def && def.reverseTransform;
  return isCodec ? encodedType(def.in) : convert(schema, encodedType);
});

const formatNames = new Map([
  ["datetime", "date-time"],
  ["guid", "uuid"],
  ["url", "uri"],
]);

function convert(schema: $ZodType, typeOf: Convert): WireType {
  const def = schema._zod.def as Def;
  switch (def.type) {
    case "string": {
      const types = formatsOf(def).map((format) => stringOf(formatNames.get(format) ?? format));
      return types.find(({ members }) => members[0] !== "string") ?? oneOf("string");
    }
    case "number":
      return oneOf(formatsOf(def).some((format) => format.includes("int")) ? "integer" : "number");
    case "template_literal":
      return oneOf("string");
    case "date":
      return stringOf("date-time");
    case "boolean":
    case "success":
      return oneOf("boolean");
    case "null":
    case "nan":
      return oneOf("null");
    case "any":
    case "unknown":
      return oneOf("any");
    case "never":
      return oneOf();
    case "undefined":
    case "void":
      return optional(oneOf());
    case "enum":
    case "literal":
      return literals(schema._zod.values ?? []);
    case "optional":
      return optional(typeOf(def.innerType));
    case "nullable":
      return union([typeOf(def.innerType), oneOf("null")]);
    case "default":
    case "prefault":
    case "nonoptional":
      return { ...typeOf(def.innerType), optional: false };
    case "catch":
    case "readonly":
      return typeOf(def.innerType);
    case "lazy":
      return typeOf(Reflect.get(schema._zod, "innerType"));
    case "pipe":
      return typeOf(def.out);
    case "union":
      return union(def.options.map(typeOf));
    case "intersection":
      return intersection(typeOf(def.left), typeOf(def.right));
    case "array":
      return arrayOf(() => [[], typeOf(def.element)]);
    case "tuple":
      return arrayOf(() => [def.items.map(typeOf), def.rest ? typeOf(def.rest) : undefined]);
    case "object":
      return objectOf(() => [
        Object.entries(def.shape).map(([key, field]) => [key, typeOf(field)]),
        def.catchall && typeOf(def.catchall),
      ]);
    case "record":
      return recordType(def, typeOf);
    default:
      return oneOf("opaque");
  }
}

/** The formats that a schema has itself, as `z.int()` does, or through a check, as `.int()` does. */
function formatsOf(def: Def): string[] {
  const defs = [def, ...(def.checks ?? []).map((check) => check._zod.def)];
  return defs.flatMap((each) => ("format" in each ? [String(each.format)] : []));
}

/** A record whose keys are listed is an object with those keys. */
function recordType(def: $ZodRecordDef, typeOf: Convert): WireType {
  return objectOf(() => {
    const value = typeOf(def.valueType);
    const keys = keysIn(def.keyType);
    if (keys.includes(undefined)) return [[], value];
    const isWhole = def.keyType._zod.values && !Reflect.get(def, "partial");
    return [keys.map((key) => [String(key), isWhole ? value : optional(value)])];
  });
}

/** The keys that a schema lists; `undefined` stands for any. Each Zod hides a partial record's anew. */
function keysIn(schema: $ZodType): unknown[] {
  const def = schema._zod.def as Def;
  if (schema._zod.values) return [...schema._zod.values];
  if (def.type === "union") return def.options.flatMap(keysIn);
  if (def.type === "enum") return Object.values(def.entries);
  if (def.type === "literal") return def.values;
  return def.type === "never" ? [] : [undefined];
}
