import { admits, defOf, isRecord, limits, unwrap } from "@errpack/core/internal-plan";
import type { $ZodType } from "zod/v4/core";
import { parseJson } from "./parse-json.ts";

/**
 * Details as their schema types them, or `undefined` if they have another type. A member of the
 * wrong type is left out. New members and new enum values pass, since a server may be ahead.
 */
export function typedDetails(schema: $ZodType, value: unknown, depth = 0): unknown {
  const { core, transforms, nullable } = unwrap(schema);
  const def = defOf(core);
  if (transforms || depth > limits.jsonDepth || (value === null && nullable)) return value;
  // Some formats send every value as text.
  const sent = typeof value === "string" && !admits(schema, "string") ? parseJson(value) : value;
  const inner = (child: $ZodType, item: unknown): unknown => typedDetails(child, item, depth + 1);
  switch (def.type) {
    case "object": {
      if (!isRecord(sent)) return undefined;
      const members = Object.entries(sent).map(([key, item]) => {
        const child = Object.hasOwn(def.shape, key) ? def.shape[key] : undefined;
        return [key, child ? inner(child, item) : item];
      });
      return Object.fromEntries(members.filter(([, item]) => item !== undefined));
    }
    case "array":
      if (!Array.isArray(sent)) return undefined;
      return sent.map((item) => inner(def.element, item)).filter((item) => item !== undefined);
    case "date":
      return typeof value === "string" && !Number.isNaN(Date.parse(value))
        ? new Date(value)
        : undefined;
    case "string":
    case "number":
    case "boolean":
    case "enum":
    case "literal":
      return admits(schema, typeof sent as "string") ? sent : undefined;
    default:
      return def.type === "record" || def.type === "tuple" ? sent : value;
  }
}
