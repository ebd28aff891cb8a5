import { isRecord } from "@errpack/core/internal-plan";
import { type $ZodType, toJSONSchema } from "zod/v4/core";

/** A JSON Schema, in the dialect of OpenAPI 3.1. */
export type JsonSchema = Record<string, unknown>;

const converted = new WeakMap<$ZodType, JsonSchema>();

/** What a Zod schema sends, as one JSON Schema with no references. */
export function jsonSchemaOf(schema: $ZodType): JsonSchema {
  let json = converted.get(schema);
  if (!json) {
    const root: JsonSchema = toJSONSchema(schema, {
      io: "output",
      unrepresentable: "any",
      override({ zodSchema, jsonSchema }) {
        if (zodSchema._zod.def.type !== "date") return;
        Object.assign(jsonSchema, { type: "string", format: "date-time" });
      },
    });
    json = inline(root, root, ["#"]);
    converted.set(schema, json);
  }
  return structuredClone(json);
}

/** The schema of exactly one value. */
export function constant(value: unknown): JsonSchema {
  if (value === null) return { type: "null" };
  if (typeof value === "object") return { const: value };
  return { type: Number.isInteger(value) ? "integer" : typeof value, const: value };
}

/** A schema for any of several. The members of a union may overlap, so it is never `oneOf`. */
export function anyOf(schemas: readonly JsonSchema[]): JsonSchema {
  const distinct = [...new Map(schemas.map((each) => [JSON.stringify(each), each])).values()];
  return distinct.length > 1 ? { anyOf: distinct } : (distinct[0] ?? {});
}

const holdsOne = ["items", "additionalProperties", "propertyNames", "not"];
const holdsList = ["anyOf", "oneOf", "allOf", "prefixItems"];

/** A reference would mean another thing inside a document. A recursive one allows anything. */
function inline(schema: JsonSchema, root: JsonSchema, open: readonly string[]): JsonSchema {
  const { $ref, $defs: _, $schema: __, id: ___, ep: ____, ...own } = schema;
  const visit = (child: unknown): unknown => (isRecord(child) ? inline(child, root, open) : child);
  for (const [key, value] of Object.entries(own)) {
    if (holdsOne.includes(key)) own[key] = visit(value);
    if (holdsList.includes(key)) own[key] = (value as unknown[]).map(visit);
    if (key === "properties" || key === "patternProperties") {
      const members = Object.entries(value as JsonSchema);
      own[key] = Object.fromEntries(members.map(([name, child]) => [name, visit(child)]));
    }
  }
  if (typeof $ref !== "string" || open.includes($ref)) return own;
  const name = $ref.replace("#/$defs/", "").replaceAll("~1", "/").replaceAll("~0", "~");
  return { ...inline(Object(root.$defs)[name] ?? {}, root, [...open, $ref]), ...own };
}
