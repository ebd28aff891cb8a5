import { fieldWriter, trialFill } from "@errpack/core/internal-adapter";
import {
  type Contract,
  candidates,
  defOf,
  type Entry,
  holdsPayload,
  isFixedByEntry,
  isPresent,
  type Node,
  type ObjectNode,
  type PayloadSchema,
  type Plan,
  type RoleNode,
} from "@errpack/core/internal-plan";
import { globalRegistry } from "zod/v4/core";
import { jsonSchemaOf } from "./convert.ts";
import { anyOf, constant, type JsonSchema, resolved } from "./json-schema.ts";
import { mayBeAbsent } from "./sent-values.ts";

/** The kind of body being described. With no entry, it is any error's. */
interface BodyKind {
  readonly plan: Plan;
  readonly entry: Entry;
  readonly success: boolean;
  readonly anyError: boolean;
  /** A route's own `data`, in place of the shape's. */
  readonly payload: PayloadSchema | undefined;
  /** What a route puts beside the data of a success. */
  readonly beside: Readonly<Record<string, PayloadSchema>>;
}

/** A field's schema, and whether it is always there; `undefined` if it never is. */
type Field = { readonly schema: JsonSchema; readonly required: boolean } | undefined;

/** The schema of one entry's body, of the success, or with no entry of any error. */
export function bodySchema(
  { plan, fallbacks, route }: Contract,
  entry?: Entry,
  success = false,
): JsonSchema {
  const body = {
    plan,
    entry: entry ?? fallbacks.unknown,
    success,
    anyError: entry === undefined,
    payload: route?.data,
    beside: (success && route?.fields) || {},
  };
  return describe(plan.root, body)?.schema ?? constant(null);
}

function describe(node: Node, body: BodyKind): Field {
  const field = isFixed(node, body) ? written(node, body) : variable(node, body);
  const description = globalRegistry.get(node.schema)?.description;
  return field && description ? { ...field, schema: { ...field.schema, description } } : field;
}

/** Whether a field is the same in every body of this kind. */
function isFixed(node: Node, { success, anyError }: BodyKind): boolean {
  if (node.kind === "plain") return node.ignored;
  if (node.kind === "role") {
    const { traits } = node;
    if (traits.about === "data") return !success;
    return traits.follows === "outcome" || (!anyError && isFixedByEntry(traits));
  }
  const mayBeEmpty = node.optional || node.nullable || node.kind === "list";
  return mayBeEmpty && !node.getDefault && !isPresent(node, success) && isPresent(node, !success);
}

/** Asks the field's own writer, so that the document cannot drift from the responses. */
function written(node: Node, { plan, entry, success }: BodyKind): Field {
  try {
    const json = fieldWriter(node)(
      { ...trialFill(plan, entry, success), trial: "lenient" },
      undefined,
    );
    return json === undefined ? undefined : { schema: constant(JSON.parse(json)), required: true };
  } catch {
    // This entry cannot fill the field, so a union around it writes another member.
    return declared(node);
  }
}

function declared(node: Node): Field {
  return {
    schema: jsonSchemaOf(node.schema),
    required: !node.optional || node.getDefault !== undefined,
  };
}

function variable(node: Node, body: BodyKind): Field {
  if (node.kind === "role" && node.role.kind === "details") return details(node, body);
  if (node.kind === "role" && node.role.kind === "data" && body.payload) {
    return payload(node, body.payload);
  }
  const own = node.getDefault ? undefined : container(node, body);
  if (!own) return declared(node);
  const isSure = isPresent(node, body.success) && node.kind === "object";
  const schema = node.nullable && !isSure ? anyOf([own, constant(null)]) : own;
  return { schema, required: !node.optional || isSure };
}

function container(node: Node, body: BodyKind): JsonSchema | undefined {
  const each = (nodes: readonly Node[]): JsonSchema[] =>
    nodes.map((member) => describe(member, body)?.schema).filter((each) => each !== undefined);
  switch (node.kind) {
    case "object":
      return object(node, body);
    case "list":
      return { type: "array", items: anyOf(each([node.item])) };
    case "union":
      return anyOf(each(candidates(node, body.success, false)));
    default:
      return undefined;
  }
}

function object(node: ObjectNode, body: BodyKind): JsonSchema {
  const members = new Map(node.fields.map(([key, member]) => [key, describe(member, body)]));
  for (const [key, schema] of holdsPayload(node) ? Object.entries(body.beside) : [])
    members.set(key, { schema: jsonSchemaOf(schema), required: !mayBeAbsent(schema) });
  const fields = [...members].flatMap(([key, field]) => (field ? [[key, field] as const] : []));
  const required = fields.filter(([, field]) => field.required).map(([key]) => key);
  const properties = Object.fromEntries(fields.map(([key, field]) => [key, field.schema]));
  const fixed = { type: "object", properties, ...(required.length > 0 && { required }) };
  const fixedKeys = [...members.keys()];
  if (body.success && node.spreadData) {
    if (!body.payload)
      return { ...fixed, additionalProperties: jsonSchemaOf(node.spreadData.schema) };
    const filled = withPayload(fixed, jsonSchemaOf(body.payload), fixedKeys);
    return mayBeAbsent(body.payload) ? anyOf([filled, fixed]) : filled;
  }
  if (!node.spread) return fixed;
  const own = body.anyError ? undefined : body.entry.details;
  if (!own) return { ...fixed, additionalProperties: jsonSchemaOf(node.spread.schema) };
  return { ...fixed, properties: { ...properties, ...membersOf(jsonSchemaOf(own), fixedKeys) } };
}

/** A route's payload. It is always there, unless its own schema lets it be left out. */
function payload(node: RoleNode, schema: PayloadSchema): Field {
  const json = jsonSchemaOf(schema);
  if (!mayBeAbsent(schema)) return { schema: json, required: true };
  return { schema: node.optional ? json : anyOf([json, constant(null)]), required: !node.optional };
}

/** An entry's typed details. An error may be thrown without them, so the empty form stays. */
function details(node: RoleNode, body: BodyKind): Field {
  // A field with a schema of its own has the last word on what is sent.
  const isOpen = ["unknown", "any", "record"].includes(defOf(node.core).type);
  if (body.anyError || !body.entry.details || !isOpen) return declared(node);
  const empty = written(node, body);
  const schema = anyOf([jsonSchemaOf(body.entry.details), ...(empty ? [empty.schema] : [])]);
  return { schema, required: empty !== undefined };
}

/** The properties of an object's schema, less those that an envelope keeps for itself. */
function membersOf(schema: JsonSchema, fixedKeys: readonly string[]): JsonSchema {
  const members = Object.entries(Object(resolved(schema).properties));
  return Object.fromEntries(members.filter(([key]) => !fixedKeys.includes(key)));
}

/** A flat success: the fixed fields, with the payload's members beside them. */
function withPayload(
  fixed: JsonSchema,
  payload: JsonSchema,
  fixedKeys: readonly string[],
): JsonSchema {
  const own = resolved(payload);
  const union = (own.anyOf ?? own.oneOf) as JsonSchema[] | undefined;
  if (union) return anyOf(union.map((member) => withPayload(fixed, member, fixedKeys)));
  const members = membersOf(own, fixedKeys);
  const needed = ((own.required ?? []) as string[]).filter((key) => Object.hasOwn(members, key));
  const required = [...((fixed.required ?? []) as string[]), ...needed];
  return {
    ...fixed,
    properties: { ...Object(fixed.properties), ...members },
    ...(required.length > 0 && { required }),
    ...(Boolean(own.additionalProperties) && { additionalProperties: own.additionalProperties }),
  };
}
