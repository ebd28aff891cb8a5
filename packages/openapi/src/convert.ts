import {
  defOf,
  describeInJsonSchema,
  isKnownType,
  isOneWay,
  isRecord,
  isZod,
  memo,
  type PayloadSchema,
  runsBackward,
  targetOf,
} from "@errpack/core/internal-plan";
import { type $ZodType, globalRegistry } from "zod/v4/core";
import {
  alternativesOf,
  type JsonSchema,
  Model,
  mapChildren,
  mapValues,
  resolved,
} from "./json-schema.ts";
import { describeAsSent } from "./sent-values.ts";

/** What Standard JSON Schema adds to a Standard Schema. */
interface Convertible {
  readonly jsonSchema?: Record<"input" | "output", (options: object) => JsonSchema>;
}

/** What a request holds, what a reply holds, or what a reply holds where a codec has run backward. */
type Side = "input" | "output" | "encoded";

/** How the values that JSON lacks are sent. */
const sentForms: Readonly<Record<string, JsonSchema>> = {
  date: { type: "string", format: "date-time" },
  bigint: { type: "string", pattern: "^-?\\d+$" },
  // Zod writes a union for a file of several media types, which generators cannot read.
  file: { type: "string", format: "binary", anyOf: undefined },
  set: { type: "array" },
  map: { type: "object" },
};

// Each part that Zod writes holds the index of its Zod schema under this key.
const originKey = "x-errpack-origin";
// By Zod schema, so that all the routes that use a model share it.
const sharedModels: Record<Side, WeakMap<object, Model>> = {
  input: new WeakMap(),
  output: new WeakMap(),
  encoded: new WeakMap(),
};

// Valibot's and ArkType's ways to pass over a check that JSON Schema cannot state.
const lenient = { errorMode: "ignore", fallback: ({ base }: { base: unknown }) => base };
// How those two number a definition that has no name.
const madeUpKey = /^(intersection|union|alias|type)?\d+$/;

/** What a schema sends, with a `Model` for each part that has a name or refers to itself. */
export const jsonSchemaOf = memo(
  (schema: $ZodType | PayloadSchema): JsonSchema =>
    isZod(schema) ? fromZod(schema, "output") : fromStandard(schema, "output"),
);

/** The same for what a schema takes from a request. */
export const inputSchemaOf = memo(
  (schema: PayloadSchema): JsonSchema =>
    isZod(schema) ? fromZod(schema, "input") : fromStandard(schema, "input"),
);

function fromZod(schema: $ZodType, side: Side): JsonSchema {
  const schemas: $ZodType[] = [];
  const root = describeInJsonSchema(schema, {
    io: side === "output" ? side : "input",
    unrepresentable: "any",
    override({ zodSchema, jsonSchema }) {
      const { type } = defOf(zodSchema);
      Object.assign(jsonSchema, sentForms[type]);
      if (side !== "input") describeAsSent(zodSchema, jsonSchema);
      // To Zod it means frozen, and to a generator that a request must leave it out.
      else if (type === "readonly") delete jsonSchema.readOnly;
      if (typeof jsonSchema.default === "bigint") jsonSchema.default = `${jsonSchema.default}`;
      jsonSchema[originKey] = schemas.push(zodSchema) - 1;
    },
  });
  return withModels(root, side, schemas);
}

function fromStandard(schema: PayloadSchema, side: "input" | "output"): JsonSchema {
  const { jsonSchema } = schema["~standard"] as Convertible;
  try {
    const options = {
      target: "draft-2020-12",
      ...(side === "input" && { libraryOptions: lenient }),
    };
    return withModels(jsonSchema?.[side](options) ?? {}, side);
  } catch {
    // The library has no JSON Schema for some part of it, so the payload may be anything.
    return {};
  }
}

/** Turns a schema's own references, which would mean another thing in a document, into models. */
function withModels(root: JsonSchema, side: Side, origins?: readonly $ZodType[]): JsonSchema {
  const models = origins ? sharedModels[side] : new WeakMap<object, Model>();
  const originOf = (part: JsonSchema): $ZodType | undefined => origins?.[part[originKey] as number];

  function modelOf(part: JsonSchema, key?: string): Model {
    const origin = originOf(part);
    let model = models.get(origin ?? part);
    if (!model) {
      const name = origin ? globalRegistry.get(origin)?.id : key?.replace(madeUpKey, "");
      model = new Model(name || undefined, side === "input");
      models.set(origin ?? part, model);
      model.schema = visit(part);
    }
    return model;
  }

  function visit(part: JsonSchema): JsonSchema {
    const origin = originOf(part);
    const encoded = origin && side === "output" && encodedForm(origin);
    if (encoded) return encoded;
    const { $ref, $defs, $schema, $id, id, ep, [originKey]: _, ...own } = mapChildren(part, visit);
    if (Array.isArray(own.allOf) && own.allOf.length > 1) own.allOf = joined(own.allOf);
    if (typeof $ref !== "string") return own;
    const key = $ref.replace("#/$defs/", "").replaceAll("~1", "/").replaceAll("~0", "~");
    const target = $ref === "#" ? root : Object(root.$defs)[key];
    return target ? { $ref: modelOf(target, $ref === "#" ? undefined : key), ...own } : own;
  }

  const origin = originOf(root);
  const isNamed = origin && globalRegistry.get(origin)?.id !== undefined && !root.$ref;
  const json = isNamed ? undefined : visit(root);
  return !json || models.has(origin ?? root) ? { $ref: modelOf(root) } : json;
}

/** A codec is sent encoded, so its input describes it, also under wrappers such as `optional`. */
function encodedForm(schema: $ZodType): JsonSchema | undefined {
  const def = defOf(schema);
  if (runsBackward(schema)) return fromZod(schema, "encoded");
  if (def.type === "lazy") return encodedForm(targetOf(schema));
  if (def.type === "pipe") return encodedForm(def.out);
  const isInPlace = isKnownType(def) && "innerType" in def && def.type !== "nullable";
  const inner = isInPlace ? encodedForm(def.innerType as $ZodType) : undefined;
  return inner && !isOneWay(schema) ? fromZod(schema, "encoded") : inner;
}

/** The members of an intersection. Each must allow the keys of the others, at any depth they share. */
function joined(members: readonly JsonSchema[]): JsonSchema[] {
  const keysOf = (schema: JsonSchema): string[] =>
    alternativesOf(schema)
      .map(resolved)
      .flatMap(({ properties, allOf = [] }) => [
        ...Object.keys(Object(properties)),
        ...(allOf as JsonSchema[]).flatMap(keysOf),
      ]);
  return members.map((member) => {
    const others = members.filter((each) => each !== member).flatMap(keysOf);
    return opened(member, (key) => others.includes(key), []);
  });
}

function opened(
  schema: JsonSchema,
  isShared: (key: string) => boolean,
  within: readonly unknown[],
): JsonSchema {
  if (schema.$ref && within.includes(schema.$ref)) return {};
  const inside = [...within, schema.$ref];
  const { additionalProperties, properties, ...own } = resolved(schema);
  const deeply = (child: JsonSchema): JsonSchema => opened(child, () => true, inside);
  return {
    ...mapChildren(own, own.type ? deeply : (member) => opened(member, isShared, inside)),
    ...(isRecord(properties) && {
      properties: mapValues(properties as Record<string, JsonSchema>, (child, key) =>
        isShared(key) ? deeply(child) : child,
      ),
    }),
    ...(Boolean(additionalProperties) && { additionalProperties }),
  };
}
