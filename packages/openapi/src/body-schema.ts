import { trialFill, writerOf } from "@errpack/core/internal-adapter";
import {
  type Contract,
  candidates,
  defOf,
  type Entry,
  isFixedByEntry,
  isPresent,
  isZod,
  type Node,
  type ObjectNode,
  type PayloadSchema,
  type RoleNode,
  tryParse,
} from "@errpack/core/internal-plan";
import { globalRegistry } from "zod/v4/core";
import { jsonSchemaOf } from "./convert.ts";
import { anyOf, constant, type JsonSchema } from "./json-schema.ts";
import { membersOf, withPayload } from "./spread.ts";

/** The kind of body being described. With no entry, it is any error's. */
interface Scene {
  readonly entry: Entry;
  readonly success: boolean;
  readonly anyError: boolean;
  /** A route's own `data`, in place of the shape's. */
  readonly payload: PayloadSchema | undefined;
}

/** A field's schema, and whether it is always there; `undefined` if it never is. */
type Field = { readonly schema: JsonSchema; readonly required: boolean } | undefined;

/** The schema of one entry's body, of the success, or with no entry of any error. */
export function bodySchema(
  { plan, fallbacks, route }: Contract,
  entry?: Entry,
  success = false,
): JsonSchema {
  const scene = {
    entry: entry ?? fallbacks.unknown,
    success,
    anyError: entry === undefined,
    payload: route?.data,
  };
  return describe(plan.root, scene)?.schema ?? constant(null);
}

function describe(node: Node, scene: Scene): Field {
  const field = isFixed(node, scene) ? written(node, scene) : variable(node, scene);
  const description = globalRegistry.get(node.schema)?.description;
  return field && description ? { ...field, schema: { ...field.schema, description } } : field;
}

/** Whether a field is the same in every body of this kind. */
function isFixed(node: Node, { success, anyError }: Scene): boolean {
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
function written(node: Node, { entry, success }: Scene): Field {
  try {
    const json = writerOf(node)({ ...trialFill(entry, success), trial: "lenient" }, undefined);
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

function variable(node: Node, scene: Scene): Field {
  if (node.kind === "role" && node.role.kind === "details") return details(node, scene);
  if (node.kind === "role" && node.role.kind === "data" && scene.payload) {
    return payload(node, scene.payload);
  }
  const own = node.getDefault ? undefined : container(node, scene);
  if (!own) return declared(node);
  const isSure = isPresent(node, scene.success) && node.kind === "object";
  const schema = node.nullable && !isSure ? anyOf([own, constant(null)]) : own;
  return { schema, required: !node.optional || isSure };
}

function container(node: Node, scene: Scene): JsonSchema | undefined {
  const each = (nodes: readonly Node[]): JsonSchema[] =>
    nodes.map((member) => describe(member, scene)?.schema).filter((each) => each !== undefined);
  switch (node.kind) {
    case "object":
      return object(node, scene);
    case "list":
      return { type: "array", items: anyOf(each([node.item])) };
    case "union":
      return anyOf(each(candidates(node, scene.success, false)));
    default:
      return undefined;
  }
}

function object(node: ObjectNode, scene: Scene): JsonSchema {
  const fields = node.fields.flatMap(([key, member]) => {
    const field = describe(member, scene);
    return field ? [[key, field] as const] : [];
  });
  const required = fields.filter(([, field]) => field.required).map(([key]) => key);
  const properties = Object.fromEntries(fields.map(([key, field]) => [key, field.schema]));
  const fixed = { type: "object", properties, ...(required.length > 0 && { required }) };
  const fixedKeys = node.fields.map(([key]) => key);
  if (scene.success && node.spreadData) {
    if (scene.payload) return withPayload(fixed, jsonSchemaOf(scene.payload), fixedKeys);
    return { ...fixed, additionalProperties: jsonSchemaOf(node.spreadData.schema) };
  }
  if (!node.spread) return fixed;
  const own = scene.anyError ? undefined : scene.entry.details;
  if (!own) return { ...fixed, additionalProperties: jsonSchemaOf(node.spread.schema) };
  return { ...fixed, properties: { ...properties, ...membersOf(jsonSchemaOf(own), fixedKeys) } };
}

/** A route's payload. It is always there, unless its own schema lets it be left out. */
function payload(node: RoleNode, schema: PayloadSchema): Field {
  const json = jsonSchemaOf(schema);
  if (!mayBeAbsent(schema)) return { schema: json, required: true };
  return { schema: node.optional ? json : anyOf([json, constant(null)]), required: !node.optional };
}

function mayBeAbsent(schema: PayloadSchema): boolean {
  if (isZod(schema)) {
    const parsed = tryParse(schema, undefined);
    return parsed !== undefined && parsed.value === undefined;
  }
  return !Object(schema["~standard"].validate(undefined)).issues;
}

/** An entry's typed details. An error may be thrown without them, so the empty form stays. */
function details(node: RoleNode, scene: Scene): Field {
  // A field with a schema of its own has the last word on what is sent.
  const isOpen = ["unknown", "any", "record"].includes(defOf(node.core).type);
  if (scene.anyError || !scene.entry.details || !isOpen) return declared(node);
  const empty = written(node, scene);
  const schema = anyOf([jsonSchemaOf(scene.entry.details), ...(empty ? [empty.schema] : [])]);
  return { schema, required: empty !== undefined };
}
