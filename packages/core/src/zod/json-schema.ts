import { type $ZodType, type ToJSONSchemaParams, toJSONSchema } from "zod/v4/core";
import { reachable } from "../reachable.ts";
import { childrenOf } from "./children.ts";
import { defOf, isKnownType } from "./definition.ts";

type Options = Pick<ToJSONSchemaParams, "io" | "unrepresentable" | "override">;

/** Zod's `toJSONSchema`, but a type that nothing can describe allows any value, and never throws. */
export function describeInJsonSchema(schema: $ZodType, options: Options): Record<string, unknown> {
  // Zod also describes the schema that each one was copied from.
  const reached = reachable(schema, (each) => childrenOf(each).concat(each._zod.parent ?? []));
  const undescribed = reached
    .filter((each) => !isKnownType(defOf(each)))
    .map((each) => each._zod)
    .filter((internals) => !internals.toJSONSchema && !internals.processJSONSchema);
  // This hook is Zod's only way to skip a schema. It is taken away again at once.
  for (const internals of undescribed) internals.toJSONSchema = () => ({});
  try {
    return toJSONSchema(schema, options);
  } finally {
    for (const internals of undescribed) delete internals.toJSONSchema;
  }
}
