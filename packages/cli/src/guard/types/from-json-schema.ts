import { isRecord } from "@errpack/core/internal-catalog";
import { boundRules } from "./rules.ts";
import {
  arrayOf,
  defaultRules,
  inputUnion,
  intersection,
  isCommonFormat,
  keyRules,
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

/** One JSON Schema that is being read. */
interface Source {
  readonly root: JsonSchema;
  readonly side: Side;
  readonly vendor: unknown;
  readonly typeOf: Convert;
}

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
    const type = convert(each, source) ?? oneOf(whole ? "any" : "opaque");
    return side === "input" ? withRules(type, rulesOf(each, source)) : type;
  });
  const typeOf: Convert = (each) => (isRecord(each) ? once(each) : each ? oneOf("any") : oneOf());
  const source: Source = { root, side, vendor: Reflect.get(standard, "vendor"), typeOf };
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

function rulesOf(schema: JsonSchema, { vendor, typeOf }: Source): string[] {
  const { format, pattern, multipleOf, propertyNames, default: usual } = schema;
  const bounds = Object.entries(boundKeywords).flatMap(([keyword, side]) => {
    const limit = schema[keyword];
    if (typeof limit !== "number") return [];
    const inclusive = !keyword.startsWith("exclusive");
    return boundRules({ side, limit, inclusive }, schema.type === "integer");
  });
  // The pattern of a format differs between libraries and their versions. Valibot writes none.
  const isOwnPattern = format === undefined || vendor === "valibot";
  const keys = listedKeys(schema) ? [] : keyRules(typeOf(propertyNames));
  const others = [
    isOwnPattern && pattern !== undefined && `pattern=${quoted(`/${pattern}/`)}`,
    format !== undefined && !isCommonFormat(format) && `format=${quoted(String(format))}`,
    format === "date-time" && "offset",
    multipleOf !== undefined && `step=${multipleOf}`,
    schema.not !== undefined && "refined",
    schema.uniqueItems === true && "unique",
    schema.additionalProperties === false && "strict",
    ...defaultRules(usual),
  ];
  return [...bounds, ...keys, ...others.filter((rule) => rule !== false)];
}

function convert(schema: JsonSchema, source: Source): WireType | undefined {
  const { root, side, typeOf } = source;
  const join = side === "input" ? inputUnion : union;
  const { $ref, anyOf, oneOf: exclusive, allOf } = schema;
  const parts = [
    ...ownType(schema, source),
    ...(typeof $ref === "string" ? [typeOf(resolve($ref, root) ?? true)] : []),
    ...[anyOf, exclusive].filter(Array.isArray).map((options) => join(options.map(typeOf))),
    ...listIn(allOf).map(typeOf),
  ];
  return parts.length > 0 ? parts.reduce(intersection) : undefined;
}

function ownType(schema: JsonSchema, source: Source): WireType[] {
  const { typeOf } = source;
  if ("const" in schema) return [literals([schema.const])];
  if (Array.isArray(schema.enum)) return [literals(schema.enum)];
  const names = [schema.type ?? (schema.properties ? "object" : [])].flat();
  const types = names.map((name) => {
    if (name === "string") return stringOf(schema.format);
    if (name === "object") return objectType(schema, source);
    if (name !== "array") return oneOf(String(name));
    const items = listIn(schema.prefixItems);
    return arrayOf(() => [items.map(typeOf), typeOf(schema.items ?? items.length === 0)]);
  });
  return types.length > 0 ? [union(types)] : [];
}

/** The keys of a record, if it takes only those. */
function listedKeys({ propertyNames }: JsonSchema): string[] | undefined {
  const keys: unknown = Object(propertyNames).enum;
  return Array.isArray(keys) ? keys.map(String) : undefined;
}

function objectType(schema: JsonSchema, { side, typeOf }: Source): WireType {
  const required = new Set(listIn(schema.required));
  const listed = side === "input" ? listedKeys(schema) : undefined;
  const fields = Object.entries({
    ...Object.fromEntries(listed?.map((key) => [key, schema.additionalProperties ?? true]) ?? []),
    ...Object(schema.properties),
  });
  const patterned = side === "input" ? Object.values(Object(schema.patternProperties)) : [];
  const rest = schema.additionalProperties ?? (fields.length === 0 && patterned.length === 0);
  return objectOf(() => [
    fields.map(([key, field]) => [
      key,
      required.has(key) ? typeOf(field) : optional(typeOf(field)),
    ]),
    listed ? undefined : union([rest, ...patterned].map(typeOf)),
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
