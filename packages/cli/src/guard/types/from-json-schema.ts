import { isRecord } from "@errpack/core/internal-catalog";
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

type JsonSchema = Readonly<Record<string, unknown>>;
type Convert = (schema: unknown) => WireType;

/** What a Standard Schema gives, by its Standard JSON Schema. Without one, it is opaque. */
export function standardType(schema: { readonly "~standard": object }): WireType {
  const root = jsonSchemaOf(schema["~standard"]);
  if (!root) return oneOf("opaque");
  const once = onceEach((each: JsonSchema) => convert(each, root, typeOf));
  const typeOf: Convert = (each) => (isRecord(each) ? once(each) : each ? oneOf("any") : oneOf());
  return typeOf(root);
}

function jsonSchemaOf(standard: object): JsonSchema | undefined {
  try {
    return Reflect.get(standard, "jsonSchema")?.output({ target: "draft-2020-12" });
  } catch {
    // The library has no JSON Schema for some part, such as a transform.
    return undefined;
  }
}

function convert(schema: JsonSchema, root: JsonSchema, typeOf: Convert): WireType {
  const { $ref, anyOf, oneOf: exclusive, allOf } = schema;
  const parts = [
    ...ownType(schema, typeOf),
    ...(typeof $ref === "string" ? [typeOf(resolve($ref, root) ?? true)] : []),
    ...[anyOf, exclusive].filter(Array.isArray).map((options) => union(options.map(typeOf))),
    ...listIn(allOf).map(typeOf),
  ];
  return parts.length > 0 ? parts.reduce(intersection) : oneOf("any");
}

function ownType(schema: JsonSchema, typeOf: Convert): WireType[] {
  if ("const" in schema) return [literals([schema.const])];
  if (Array.isArray(schema.enum)) return [literals(schema.enum)];
  const names = [schema.type ?? (schema.properties ? "object" : [])].flat();
  const types = names.map((name) => {
    if (name === "string") return stringOf(schema.format);
    if (name === "object") return objectType(schema, typeOf);
    if (name !== "array") return oneOf(String(name));
    const items = listIn(schema.prefixItems);
    return arrayOf(() => [items.map(typeOf), typeOf(schema.items ?? items.length === 0)]);
  });
  return types.length > 0 ? [union(types)] : [];
}

function objectType(schema: JsonSchema, typeOf: Convert): WireType {
  const required = new Set(listIn(schema.required));
  const fields = Object.entries(Object(schema.properties));
  return objectOf(() => [
    fields.map(([key, field]) => [
      key,
      required.has(key) ? typeOf(field) : optional(typeOf(field)),
    ]),
    typeOf(schema.additionalProperties ?? fields.length === 0),
  ]);
}

function resolve(reference: string, root: JsonSchema): unknown {
  if (!reference.startsWith("#")) return undefined;
  const keys = reference.split("/").slice(1);
  return keys
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"))
    .reduce((owner: unknown, key) => Object(owner)[key], root);
}

function listIn(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}
