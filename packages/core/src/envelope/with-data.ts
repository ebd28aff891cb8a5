import type { $ZodType } from "zod/v4/core";
import { copyOf, mapChildren } from "../zod/children.ts";
import { defOf, isZod } from "../zod/definition.ts";
import { mark, rolesIn } from "./marks.ts";
import type { PayloadSchema } from "./payload-types.ts";
import type { Plan } from "./plan.ts";

/** A shape with another payload. It stays as it is if the payload is flat, or is not Zod's. */
export function withData({ root, data: field, flat }: Plan, data: PayloadSchema): $ZodType {
  if (!field || flat || !isZod(data)) return root.schema;
  const replace = (schema: $ZodType): $ZodType => {
    if (schema !== field.marked) {
      return rolesIn(schema).has("data") ? mapChildren(schema, replace) : schema;
    }
    // The mark may be outside the wrappers that let an error leave the field out.
    const inside = (layer: $ZodType): $ZodType => {
      const def = defOf(layer);
      const isWrapper = def.type === "optional" || def.type === "nullable";
      return isWrapper ? copyOf(layer, { innerType: inside(def.innerType) }) : data;
    };
    return mark(inside(schema), { kind: "data" });
  };
  return replace(root.schema);
}
