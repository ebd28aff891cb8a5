import { admits, defOf, isRecord, limits, unwrap } from "@errpack/core/internal-plan";
import type { $ZodType } from "zod/v4/core";
import { parseJson } from "./json.ts";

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

/** The empty objects and lists that stand where details had a gap. They are never sent on. */
export const standIns: WeakSet<object> = new WeakSet();

/** Marks an empty object or list as one that was not sent. */
export function standIn(empty: object): object {
  standIns.add(empty);
  return empty;
}

/** Details with each object and list that their type promises, so that reading them never throws. */
export function withGapsFilled(schema: $ZodType, value: unknown, depth = 0): unknown {
  const { core, transforms, optional, nullable } = unwrap(schema);
  const def = defOf(core);
  const isGap = value === undefined || value === null;
  if (depth > limits.jsonDepth || (isGap ? optional || nullable : transforms)) return value;
  if (def.type === "array" && !isGap) {
    return (value as unknown[]).map((item) => withGapsFilled(def.element, item, depth + 1));
  }
  if (def.type === "object") {
    const found = (value ?? standIn({})) as Record<string, unknown>;
    for (const [key, child] of Object.entries(def.shape)) {
      const item = withGapsFilled(child, found[key], depth + 1);
      if (item) found[key] = item;
    }
    return found;
  }
  const { type } = def.type === "union" ? defOf(unwrap(def.options[0] ?? core).core) : def;
  if (!isGap) return value;
  if (/array|tuple/.test(type)) return standIn([]);
  return /object|record|intersection/.test(type) ? standIn({}) : value;
}
