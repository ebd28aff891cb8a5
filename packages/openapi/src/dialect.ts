import { isRecord } from "@errpack/core/internal-plan";
import { anyOf, distinct, type JsonSchema, mapChildren, mapValues } from "./json-schema.ts";

/** The versions of OpenAPI whose schemas differ. */
export type Dialect = "2.0" | "3.0" | "3.1";

/** The dialect of a version such as `3.0.3`. Throws, naming `caller`, if it is not one of `known`. */
export function dialectOf(
  version: unknown,
  caller: string,
  known: readonly Dialect[],
  what = 'the option "version"',
): Dialect {
  // OpenAPI 3.2 has the schemas of 3.1.
  const minor = /^(2\.0|3\.\d+)(\.\d+)?$/.exec(String(version ?? "3.1"))?.[1];
  const dialect = minor === undefined || minor === "2.0" || minor === "3.0" ? minor : "3.1";
  if (dialect && known.includes(dialect)) return dialect;
  throw new TypeError(`errpack: ${what} of ${caller} must be ${known.join(" or ")}.`);
}

const olderKeywords =
  /^(x-.*|\$ref|type|format|enum|title|description|default|example|externalDocs|readOnly|required|properties|additionalProperties|items|uniqueItems|pattern|multipleOf|(min|max)(imum|Length|Items|Properties)|exclusive(Min|Max)imum|allOf)$/;
const keywordsSince30 = /^(anyOf|oneOf|not|nullable|deprecated|writeOnly)$/;

/** A schema in a dialect. Where that lacks a keyword, the schema allows more, and never less. */
export function inDialect(schema: JsonSchema, dialect: Dialect): JsonSchema {
  if (dialect === "3.1") return schema;
  const plain = withOlderKeywords(schema);
  const joined = dialect === "2.0" ? withoutUnions(plain) : withNullable(plain);
  const members = Object.entries(mapChildren(joined, (child) => inDialect(child, dialect)));
  const { $ref, ...own } = Object.fromEntries(
    members.filter(
      ([key]) => olderKeywords.test(key) || (dialect === "3.0" && keywordsSince30.test(key)),
    ),
  );
  if ($ref === undefined) return own;
  // Before 3.1, whatever stands beside a reference is ignored.
  return Object.keys(own).length > 0 ? { allOf: [{ $ref }], ...own } : { $ref };
}

function withOlderKeywords(schema: JsonSchema): JsonSchema {
  const { type, prefixItems, examples, patternProperties, ...own } = schema;
  if (Array.isArray(type)) {
    const { type: _, ...rest } = schema;
    return { anyOf: type.map((each) => ({ ...rest, type: each })) };
  }
  if (type !== undefined) own.type = type;
  if ("const" in own) own.enum = [own.const];
  if (Array.isArray(examples)) own.example = examples[0];
  if (patternProperties) delete own.additionalProperties;
  if (Array.isArray(own.required) && own.required.length === 0) delete own.required;
  if (Array.isArray(prefixItems)) own.items = anyOf([...prefixItems, own.items].filter(isRecord));
  if (type === "array" && !isRecord(own.items)) own.items = {};
  for (const [exclusive, bound] of [
    ["exclusiveMinimum", "minimum"],
    ["exclusiveMaximum", "maximum"],
  ] as const) {
    if (typeof own[exclusive] !== "number") continue;
    Object.assign(own, { [bound]: own[exclusive], [exclusive]: true });
  }
  return own;
}

const isNull = (schema: JsonSchema): boolean => schema.type === "null";

/** OpenAPI 3.0 has no type `null`, and its `nullable` counts only beside a `type`. */
function withNullable(schema: JsonSchema): JsonSchema {
  if (isNull(schema)) return { ...schema, type: "object", nullable: true, enum: [null] };
  const { anyOf: members, ...own } = schema;
  if (!Array.isArray(members) || members.length !== 2 || !members.some(isNull)) return schema;
  const other = withOlderKeywords(members.find((member) => !isNull(member)) ?? {});
  if (other.type === undefined) return schema;
  const values = Array.isArray(other.enum) && { enum: distinct([...other.enum, null]) };
  const { const: _, ...kept } = other;
  return { ...kept, ...own, ...values, nullable: true };
}

/** Swagger 2.0 has neither unions nor `null`, so a union becomes what all its members share. */
function withoutUnions(schema: JsonSchema): JsonSchema {
  const { anyOf: any, oneOf: one, ...own } = schema;
  if (isNull(schema)) return { "x-nullable": true };
  const union = (any ?? one) as JsonSchema[] | undefined;
  if (!union) return schema;
  const members = union.filter((member) => !isNull(member));
  const shared = sharedBy(members.map((member) => withoutUnions(withOlderKeywords(member))));
  if (members.length === union.length) return { ...shared, ...own };
  const { type, enum: _, const: __, $ref, allOf, ...loose } = shared;
  return { ...loose, ...own, "x-nullable": true };
}

function sharedBy(members: readonly JsonSchema[]): JsonSchema {
  const [first = {}, second] = members;
  if (!second) return first;
  const all = (key: string): unknown[] | undefined =>
    members.every((member) => member[key] !== undefined)
      ? members.map((each) => each[key])
      : undefined;
  const [types, values, items] = [distinct(all("type") ?? []), all("enum"), all("items")];
  const properties = all("properties") as Record<string, JsonSchema>[] | undefined;
  const required = (all("required") as string[][] | undefined)?.reduce((kept, names) =>
    kept.filter((name) => names.includes(name)),
  );
  // A member that allows unknown keys may hold anything under another member's key.
  const schemasAt = (key: string): JsonSchema[] =>
    members.flatMap(({ properties: own, additionalProperties: extra }) =>
      Object.hasOwn(Object(own), key) ? [Object(own)[key]] : extra ? [{}] : [],
    );
  return {
    ...(types.length === 1 && { type: types[0] }),
    ...(values && { enum: distinct(values.flat()) }),
    ...(items && { items: anyOf(items as JsonSchema[]) }),
    ...(properties && {
      properties: mapValues(Object.assign({}, ...properties), (_, key) => anyOf(schemasAt(key))),
    }),
    ...(required?.length && { required }),
  };
}
