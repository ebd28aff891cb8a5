import {
  checksOf,
  type DefOf,
  defOf,
  listedKeys,
  sentSide,
  targetOf,
  valuesOf,
} from "@errpack/core/internal-catalog";
import type { $ZodType } from "zod/v4/core";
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

/** What errpack sends under a Zod schema: what the schema gives, with its codecs encoded. */
export const zodType: (schema: $ZodType) => WireType = onceEach(convert);

const formatNames = new Map([
  ["datetime", "date-time"],
  ["guid", "uuid"],
  ["url", "uri"],
]);

function convert(schema: $ZodType): WireType {
  const def = defOf(schema);
  switch (def.type) {
    case "string": {
      const types = formatsOf(schema).map((format) => stringOf(formatNames.get(format) ?? format));
      return types.find(({ members }) => members[0] !== "string") ?? oneOf("string");
    }
    case "number":
      return oneOf(
        formatsOf(schema).some((format) => format.includes("int")) ? "integer" : "number",
      );
    case "bigint":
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
      return literals(valuesOf(schema) ?? []);
    case "optional":
      return optional(zodType(def.innerType));
    case "nullable":
      return union([zodType(def.innerType), oneOf("null")]);
    case "default":
    case "prefault":
    case "nonoptional":
      return { ...zodType(def.innerType), optional: false };
    case "catch":
    case "readonly":
      return zodType(def.innerType);
    case "lazy":
      return zodType(targetOf(schema));
    case "pipe":
      return zodType(sentSide(schema));
    case "union":
      return union(def.options.map(zodType));
    case "intersection":
      return intersection(zodType(def.left), zodType(def.right));
    case "array":
      return arrayOf(() => [[], zodType(def.element)]);
    case "set":
      return arrayOf(() => [[], zodType(def.valueType)]);
    case "map":
      return objectOf(() => [[], zodType(def.valueType)]);
    case "tuple":
      return arrayOf(() => [def.items.map(zodType), def.rest ? zodType(def.rest) : undefined]);
    case "object":
      return objectOf(() => [
        Object.entries(def.shape).map(([key, field]) => [key, zodType(field)]),
        def.catchall && zodType(def.catchall),
      ]);
    case "record":
      return recordType(def);
    default:
      return oneOf("opaque");
  }
}

/** The formats that a schema has itself, as `z.int()` does, or through a check, as `.int()` does. */
function formatsOf(schema: $ZodType): string[] {
  return checksOf(schema).flatMap((check) => ("format" in check ? [check.format] : []));
}

/** A record whose keys are listed is an object with those keys. */
function recordType(def: DefOf<"record">): WireType {
  return objectOf(() => {
    const value = zodType(def.valueType);
    const listed = listedKeys(def);
    if (!listed) return [[], value];
    return [listed.keys.map((key) => [key, listed.required ? value : optional(value)])];
  });
}
