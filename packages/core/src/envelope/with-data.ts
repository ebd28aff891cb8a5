import * as z from "zod/v4";
import type { $ZodType } from "zod/v4/core";
import { copyOf, detached, mapChildren } from "../zod/children.ts";
import { defOf, isZod } from "../zod/definition.ts";
import { mark, rolesIn } from "./marks.ts";
import type { PayloadSchema } from "./payload-types.ts";
import type { Plan } from "./plan.ts";

/** A shape with a route's payload and `fields`. A flat payload, or one that is not Zod's, does not show. */
export function withData(
  { root, data: field, flat }: Plan,
  data: PayloadSchema | undefined,
  fields: Readonly<Record<string, PayloadSchema>> = {},
): $ZodType {
  if (!field || flat) return root.schema;
  // An error has none of them.
  const beside = Object.entries(fields).map(([key, each]) => [
    key,
    z.optional(isZod(each) ? each : z.unknown()),
  ]);
  // The mark may be outside the wrappers that let an error leave the field out.
  const fill = (layer: $ZodType): $ZodType =>
    /^(optional|nullable)$/.test(defOf(layer).type)
      ? detached(mapChildren(layer, fill))
      : mark(data as $ZodType, { kind: "data" });
  const replace = (schema: $ZodType): $ZodType => {
    if (schema === field.marked) return isZod(data) ? fill(schema) : schema;
    if (!rolesIn(schema).has("data")) return schema;
    const def = defOf(schema);
    const isOwner = def.type === "object" && Object.values(def.shape).includes(field.schema);
    const whole = isOwner
      ? copyOf(schema, { shape: { ...def.shape, ...Object.fromEntries(beside) } })
      : schema;
    return detached(mapChildren(whole, replace));
  };
  return replace(root.schema);
}
