import {
  defOf,
  describeInJsonSchema,
  isZod,
  memo,
  type PayloadSchema,
  runsBackward,
  targetOf,
} from "@errpack/core/internal-plan";
import { type $ZodType, globalRegistry } from "zod/v4/core";
import { type JsonSchema, Model, mapChildren } from "./json-schema.ts";

/** What Standard JSON Schema adds to a Standard Schema. */
interface Convertible {
  readonly jsonSchema?: { output(options: object): JsonSchema };
}

type Side = "input" | "output";

/** What is known of the parts of a JSON Schema that Zod has written. */
interface Origins {
  /** The Zod schemas, by the number that each part holds under `originKey`. */
  readonly schemas: $ZodType[];
  readonly side: Side;
}

/** How the values that JSON lacks are sent. */
const sentForms: Readonly<Record<string, JsonSchema>> = {
  date: { type: "string", format: "date-time" },
  bigint: { type: "string", pattern: "^-?\\d+$" },
  set: { type: "array" },
  map: { type: "object" },
};

const originKey = "x-errpack-origin";
// By Zod schema, so that all the routes that use a model share it.
const sharedModels = { input: new WeakMap<object, Model>(), output: new WeakMap<object, Model>() };

/** What a schema sends, with a `Model` for each part that has a name or refers to itself. */
export const jsonSchemaOf = memo(
  (schema: $ZodType | PayloadSchema): JsonSchema =>
    isZod(schema) ? fromZod(schema, "output") : fromStandard(schema),
);

function fromZod(schema: $ZodType, side: Side): JsonSchema {
  const schemas: $ZodType[] = [];
  const root = describeInJsonSchema(schema, {
    io: side,
    unrepresentable: "any",
    override({ zodSchema, jsonSchema }) {
      jsonSchema[originKey] = schemas.push(zodSchema) - 1;
      Object.assign(jsonSchema, sentForms[defOf(zodSchema).type]);
    },
  });
  return withModels(root, { schemas, side });
}

function fromStandard(schema: PayloadSchema): JsonSchema {
  const { jsonSchema } = schema["~standard"] as Convertible;
  try {
    return withModels(jsonSchema?.output({ target: "draft-2020-12" }) ?? {});
  } catch {
    // The library has no JSON Schema for some part of it, so the payload may be anything.
    return {};
  }
}

/** Turns a schema's own references, which would mean another thing in a document, into models. */
function withModels(root: JsonSchema, origins?: Origins): JsonSchema {
  const models = origins ? sharedModels[origins.side] : new WeakMap<object, Model>();
  const originOf = (part: JsonSchema): $ZodType | undefined =>
    origins?.schemas[part[originKey] as number];

  function modelOf(part: JsonSchema, key?: string): Model {
    const origin = originOf(part);
    let model = models.get(origin ?? part);
    if (!model) {
      model = new Model(origin ? globalRegistry.get(origin)?.id : key);
      models.set(origin ?? part, model);
      model.schema = visit(part);
    }
    return model;
  }

  function visit(part: JsonSchema): JsonSchema {
    const origin = originOf(part);
    const encoded = origin && origins?.side === "output" && encodedForm(origin);
    if (encoded) return encoded;
    const { $ref, $defs, $schema, $id, id, ep, [originKey]: _, ...own } = mapChildren(part, visit);
    if (Array.isArray(own.allOf) && own.allOf.length > 1) own.allOf = own.allOf.map(opened);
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
  if (runsBackward(schema)) return fromZod(schema, "input");
  if (def.type === "lazy") return encodedForm(targetOf(schema));
  const isInPlace = "innerType" in def && def.type !== "nullable";
  return isInPlace && encodedForm(def.innerType as $ZodType) ? fromZod(schema, "input") : undefined;
}

/** A member of an intersection, which must allow the keys of the other members. */
function opened(member: JsonSchema): JsonSchema {
  if (member.$ref instanceof Model) return opened(member.$ref.schema);
  const { additionalProperties, ...own } = member;
  for (const key of ["allOf", "anyOf", "oneOf"]) {
    if (Array.isArray(own[key])) own[key] = own[key].map(opened);
  }
  return additionalProperties ? { ...own, additionalProperties } : own;
}
