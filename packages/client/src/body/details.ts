import { admits, defOf, isRecord, limits, unwrap } from "@errpack/core/internal-plan";
import type { $ZodType } from "zod/v4/core";
import { parseJson } from "./json.ts";

/** The empty objects and lists that stand where details had a gap. They are never sent on. */
export const standIns: WeakSet<object> = new WeakSet();

/** Marks an empty object or list as one that was not sent. */
export function standIn(empty: object): object {
  standIns.add(empty);
  return empty;
}

/**
 * Details as their schema types them. A value of the wrong type is left out, and each object and
 * list that the type promises is there, if only empty, so that reading never throws. New members
 * and new enum values pass, since a server may be ahead.
 */
export function typedDetails(schema: $ZodType, value: unknown, depth = 0): unknown {
  const { core, transforms, optional, nullable } = unwrap(schema);
  const def = defOf(core);
  const isLeftAlone = value === null ? nullable : transforms && value !== undefined;
  if (isLeftAlone || depth > limits.jsonDepth) return value;
  // Some formats send every value as text.
  const sent = typeof value === "string" && !admits(schema, "string") ? parseJson(value) : value;
  const inner = (child: $ZodType, item: unknown): unknown => typedDetails(child, item, depth + 1);
  const gap = (empty: object): unknown => {
    if (optional) return undefined;
    return nullable ? null : standIn(empty);
  };
  switch (def.type) {
    case "object": {
      const found = (isRecord(sent) ? { ...sent } : gap({})) as Record<string, unknown> | undefined;
      if (!found) return found;
      for (const [key, child] of Object.entries(def.shape)) {
        found[key] = inner(child, Object.hasOwn(found, key) ? found[key] : undefined);
        if (found[key] === undefined) delete found[key];
      }
      return found;
    }
    case "array":
      if (!Array.isArray(sent)) return gap([]);
      return sent
        .map((item) => inner(def.element, item))
        .filter((item) => item !== undefined && !standIns.has(item as object));
    case "tuple":
      return sent ?? gap([]);
    case "record":
    case "intersection":
      return sent ?? gap({});
    case "union":
      return value ?? (defOf(def.options[0] ?? core).type === "object" ? gap({}) : value);
    case "date":
      return typeof value === "string" && !Number.isNaN(Date.parse(value))
        ? new Date(value)
        : undefined;
    default:
      if (!/^(string|number|boolean|enum|literal)$/.test(def.type)) return value;
      return admits(schema, typeof sent as "string") ? sent : undefined;
  }
}
