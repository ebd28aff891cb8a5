import { isRecord } from "@errpack/core/internal-catalog";
import { boundRules, isSteadyDefault } from "./rules.ts";
import {
  arrayOf,
  intersection,
  isCommonFormat,
  literals,
  objectOf,
  onceEach,
  oneOf,
  optional,
  quoted,
  stringOf,
  union,
  type WireType,
  withRules,
} from "./wire-type.ts";

type JsonSchema = Readonly<Record<string, unknown>>;
type Convert = (schema: unknown) => WireType;

type Side = "input" | "output";

// With this, Valibot leaves out a part that it cannot describe, and does not throw.
const lenient = { errorMode: "ignore" };

/** What a Standard Schema gives or takes, by its Standard JSON Schema. Without one, it is opaque. */
export function standardType(
  schema: { readonly "~standard": object },
  side: Side = "output",
): WireType {
  const standard = schema["~standard"];
  const whole = jsonSchemaOf(standard, side);
  const root = whole ?? (side === "input" ? jsonSchemaOf(standard, side, lenient) : undefined);
  if (!root) return oneOf("opaque");
  const once = onceEach((each: JsonSchema) => {
    const type = convert(each, root, typeOf) ?? oneOf(whole ? "any" : "opaque");
    return side === "input" ? withRules(type, rulesOf(each)) : type;
  });
  const typeOf: Convert = (each) => (isRecord(each) ? once(each) : each ? oneOf("any") : oneOf());
  return typeOf(root);
}

function jsonSchemaOf(
  standard: object,
  side: Side,
  libraryOptions?: object,
): JsonSchema | undefined {
  try {
    return Reflect.get(standard, "jsonSchema")?.[side]({ target: "draft-2020-12", libraryOptions });
  } catch {
    // The library has no JSON Schema for some part, such as a transform.
    return undefined;
  }
}

const boundKeywords = {
  minimum: "value>",
  maximum: "value<",
  exclusiveMinimum: "value>",
  exclusiveMaximum: "value<",
  minLength: "length>",
  maxLength: "length<",
  minItems: "items>",
  maxItems: "items<",
  minProperties: "keys>",
  maxProperties: "keys<",
};

function rulesOf(schema: JsonSchema): string[] {
  const { format, pattern, multipleOf, default: usual } = schema;
  const bounds = Object.entries(boundKeywords).flatMap(([keyword, side]) => {
    const limit = schema[keyword];
    if (typeof limit !== "number") return [];
    const inclusive = !keyword.startsWith("exclusive");
    return boundRules({ side, limit, inclusive }, schema.type === "integer");
  });
  const others = [
    // The pattern of a format differs between libraries and their versions.
    format === undefined && pattern !== undefined && `pattern=${quoted(`/${pattern}/`)}`,
    format !== undefined && !isCommonFormat(format) && `format=${quoted(String(format))}`,
    format === "date-time" && "offset",
    multipleOf !== undefined && `step=${multipleOf}`,
    schema.uniqueItems === true && "unique",
    schema.additionalProperties === false && "strict",
    isSteadyDefault(usual) && `default=${literals([usual]).members[0]}`,
  ];
  return [...bounds, ...others.filter((rule) => rule !== false)];
}

function convert(schema: JsonSchema, root: JsonSchema, typeOf: Convert): WireType | undefined {
  const { $ref, anyOf, oneOf: exclusive, allOf } = schema;
  const parts = [
    ...ownType(schema, typeOf),
    ...(typeof $ref === "string" ? [typeOf(resolve($ref, root) ?? true)] : []),
    ...[anyOf, exclusive].filter(Array.isArray).map((options) => union(options.map(typeOf))),
    ...listIn(allOf).map(typeOf),
  ];
  return parts.length > 0 ? parts.reduce(intersection) : undefined;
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
