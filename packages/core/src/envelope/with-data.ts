import * as z from "zod/v4";
import type { $ZodType } from "zod/v4/core";
import { copyOf, detached, mapChildren } from "../zod/children.ts";
import { defOf, isZod } from "../zod/definition.ts";
import { factsOf, mark, rolesIn } from "./marks.ts";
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
  const replace = (schema: $ZodType): $ZodType => {
    if (schema !== field.marked) {
      if (!rolesIn(schema).has("data")) return schema;
      const copy = detached(mapChildren(schema, replace));
      const def = defOf(copy);
      return beside.length > 0 && def.type === "object" && Object.values(def.shape).some(isPayload)
        ? detached(copyOf(copy, { shape: { ...def.shape, ...Object.fromEntries(beside) } }))
        : copy;
    }
    if (!isZod(data)) return schema;
    // The mark may be outside the wrappers that let an error leave the field out.
    const inside = (layer: $ZodType): $ZodType => {
      const def = defOf(layer);
      const isWrapper = def.type === "optional" || def.type === "nullable";
      return isWrapper ? detached(copyOf(layer, { innerType: inside(def.innerType) })) : data;
    };
    const filled = inside(schema);
    const marked = mark(filled, { kind: "data" });
    return filled === data ? marked : detached(marked);
  };
  return replace(root.schema);
}

function isPayload(field: $ZodType): boolean {
  return Object(factsOf(field).role).kind === "data";
}
