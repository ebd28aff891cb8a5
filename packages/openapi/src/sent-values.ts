// Where what is sent differs from what Zod's own JSON Schema says.
import { payloadJson } from "@errpack/core/internal-adapter";
import {
  type DefOf,
  defaultOf,
  defOf,
  isKnownType,
  isZod,
  type PayloadSchema,
  sentSide,
  targetOf,
  tryParse,
  valuesOf,
} from "@errpack/core/internal-plan";
import type { $ZodType } from "zod/v4/core";
import { constant, type JsonSchema } from "./json-schema.ts";

/** Whether a schema takes `undefined`, and then gives nothing. */
export function mayBeAbsent(schema: PayloadSchema): boolean {
  if (!isZod(schema)) return issuesOf(schema, undefined)?.length === 0;
  const parsed = tryParse(schema, undefined);
  return parsed !== undefined && parsed.value === undefined;
}

/** Another library's issues with a value; `undefined` if it does not answer at once. */
export function issuesOf(
  schema: PayloadSchema,
  value: unknown,
): readonly { path?: readonly unknown[] }[] | undefined {
  try {
    const result = Object(schema["~standard"].validate(value));
    if (!result.then) return result.issues ?? [];
    result.then(undefined, () => {});
  } catch {
    // A check of the app's that expects a real value.
  }
  return undefined;
}

/** Corrects, in place, the part of a JSON Schema that Zod has written for one schema. */
export function describeAsSent(schema: $ZodType, json: JsonSchema): void {
  const def = defOf(schema);
  // JSON leaves `undefined` out of an object, and has `null` for it in an array.
  const orNull = (part: unknown, item: $ZodType | null | undefined): unknown =>
    part && item && givesUndefined(item, false) ? { anyOf: [part, constant(null)] } : part;
  if (def.type === "object" || def.type === "record") {
    const required = (json.required as string[] | undefined)?.filter(
      (key) =>
        !givesUndefined(def.type === "record" ? def.valueType : (def.shape[key] as $ZodType), true),
    );
    json.required = required?.length ? required : undefined;
  } else if (def.type === "array") {
    json.items = orNull(json.items, def.element);
  } else if (def.type === "tuple") {
    const items = json.prefixItems as unknown[] | undefined;
    json.prefixItems = items?.map((part, index) => orNull(part, def.items[index]));
    json.items = orNull(json.items, def.rest);
  } else if (def.type === "default" || def.type === "catch") {
    describeFallback(schema, def, json);
  }
}

/** A default or a `catch` value is filtered and encoded, but it need not pass its schema's checks. */
function describeFallback(
  schema: $ZodType,
  def: DefOf<"default" | "catch">,
  json: JsonSchema,
): void {
  const value =
    "default" in json && def.type === "catch" ? json.default : attempt(() => defaultOf(schema)?.());
  const fitting = attempt(() => payloadJson(def.innerType, value));
  const sent = attempt(() => payloadJson(schema, def.type === "catch" ? value : undefined));
  if (sent === undefined) return;
  const { default: written, description, id, ...own } = json;
  if (written !== undefined) json.default = JSON.parse(sent);
  if (fitting !== undefined) return;
  for (const key of Object.keys(own)) delete json[key];
  json.anyOf = [own, constant(JSON.parse(sent))];
}

function attempt<Value>(get: () => Value): Value | undefined {
  try {
    return get();
  } catch {
    return undefined;
  }
}

/** Whether a schema's result may be `undefined`. `ifUnknown` answers for one that allows anything. */
function givesUndefined(schema: $ZodType, ifUnknown: boolean, seen = new Set<$ZodType>()): boolean {
  if (seen.has(schema)) return false;
  seen.add(schema);
  const def = defOf(schema);
  const gives = (inner: $ZodType): boolean => givesUndefined(inner, ifUnknown, seen);
  switch (def.type) {
    case "optional":
    case "undefined":
    case "void":
      return true;
    case "any":
    case "unknown":
    case "custom":
    case "transform":
      return ifUnknown;
    case "literal":
      return valuesOf(schema)?.includes(undefined) ?? false;
    case "union":
      return def.options.some(gives);
    case "lazy":
      return gives(targetOf(schema));
    case "pipe":
      return gives(sentSide(schema));
    case "catch":
      return gives(def.innerType) || mayBeAbsent(schema);
    case "nullable":
    case "readonly":
      return gives(def.innerType);
    default:
      return ifUnknown && !isKnownType(def);
  }
}
