import { isRecord } from "@errpack/core/internal-plan";

/** A JSON Schema, in the dialect of OpenAPI 3.1. */
export type JsonSchema = Record<string, unknown>;

let models = 0;

/** A schema that has a name or refers to itself. It is the value of a `$ref` until it is placed. */
export class Model {
  readonly name: string | undefined;
  /** Whether it describes what a request holds. The same schema may send something else. */
  readonly isInput: boolean;
  schema: JsonSchema = {};
  readonly #serial = ++models;

  constructor(name: string | undefined, isInput: boolean) {
    this.name = name;
    this.isInput = isInput;
  }

  /** Lets schemas be compared as text, even recursive ones. */
  toJSON(): number {
    return this.#serial;
  }
}

/** The schema of exactly one value. */
export function constant(value: unknown): JsonSchema {
  if (value === null) return { type: "null" };
  if (typeof value === "object") return { const: value };
  return { type: Number.isInteger(value) ? "integer" : typeof value, const: value };
}

/** A schema for any of several. The members of a union may overlap, so it is never `oneOf`. */
export function anyOf(schemas: readonly JsonSchema[]): JsonSchema {
  const members = distinct(schemas);
  return members.length > 1 ? { anyOf: members } : (members[0] ?? {});
}

/** A schema itself, or that of the model that it refers to. */
export function resolved({ $ref, ...own }: JsonSchema): JsonSchema {
  return $ref instanceof Model ? { ...resolved($ref.schema), ...own } : own;
}

/** The members of a union, or else the schema alone. */
export function alternativesOf(schema: JsonSchema): JsonSchema[] {
  const { anyOf: any, oneOf: one } = resolved(schema);
  return ((any ?? one) as JsonSchema[] | undefined)?.flatMap(alternativesOf) ?? [schema];
}

/** The values that differ as JSON. */
export function distinct<Value>(values: readonly Value[]): Value[] {
  return [...new Map(values.map((each) => [JSON.stringify(each), each])).values()];
}

const holdsSchemas =
  /^(items|prefixItems|contains|additionalProperties|propertyNames|not|(any|one|all)Of)$/;
const holdsMembers = /^(properties|patternProperties)$/;

/** A copy of a schema, with each schema directly inside it changed. */
export function mapChildren(
  schema: JsonSchema,
  change: (child: JsonSchema) => JsonSchema,
): JsonSchema {
  const visit = (child: unknown): unknown =>
    Array.isArray(child) ? child.map(visit) : isRecord(child) ? change(child) : child;
  return mapValues(schema, (value, key) => {
    if (holdsSchemas.test(key)) return visit(value);
    return holdsMembers.test(key) ? mapValues(Object(value), visit) : value;
  });
}

/** A copy of an object, with each value changed. */
export function mapValues<From, To>(
  object: Readonly<Record<string, From>>,
  change: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(
    Object.entries(object).map(([key, value]) => [key, change(value, key)]),
  );
}

/** A copy of a schema, with each reference to a model replaced. */
export function mapModels(schema: JsonSchema, replace: (model: Model) => JsonSchema): JsonSchema {
  const { $ref, ...own } = mapChildren(schema, (child) => mapModels(child, replace));
  return $ref instanceof Model ? { ...replace($ref), ...own } : own;
}
