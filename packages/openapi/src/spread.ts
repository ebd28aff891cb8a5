import { anyOf, type JsonSchema, Model } from "./json-schema.ts";

/** The properties of an object's schema, less those that an envelope keeps for itself. */
export function membersOf(schema: JsonSchema, fixedKeys: readonly string[]): JsonSchema {
  const members = Object.entries(Object(resolved(schema).properties));
  return Object.fromEntries(members.filter(([key]) => !fixedKeys.includes(key)));
}

/** A flat success: the fixed fields, with the payload's members beside them. */
export function withPayload(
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

function resolved(schema: JsonSchema): JsonSchema {
  return schema.$ref instanceof Model ? resolved(schema.$ref.schema) : schema;
}
