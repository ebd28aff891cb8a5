import type { $ZodType } from "zod/v4/core";
import { rolesIn } from "../../envelope/marks.ts";
import { joinPath } from "../../envelope/plan.ts";
import { clip, limits } from "../../limits.ts";
import { memo } from "../../memo.ts";
import { reachable } from "../../reachable.ts";
import { peek } from "../../unknown-values.ts";
import { childrenOf } from "../../zod/children.ts";
import { defOf } from "../../zod/definition.ts";
import { unwrap } from "../../zod/unwrap.ts";
import { type Notes, note } from "../notes.ts";

/** The schemas of a field's keys, in any of its objects; nothing if it takes keys of any name. */
const fieldsByKey = memo((schema: $ZodType): Map<string, $ZodType[]> | undefined => {
  const keys = new Map<string, $ZodType[]>();
  const isGroup = (each: $ZodType): boolean =>
    /^(union|array|intersection)$/.test(defOf(each).type);
  const members = (each: $ZodType): $ZodType[] =>
    isGroup(each) ? childrenOf(each).map((child) => unwrap(child).core) : [];
  for (const each of reachable(unwrap(schema).core, members)) {
    if (isGroup(each)) continue;
    const def = defOf(each);
    if (def.type !== "object") return undefined;
    for (const [key, field] of Object.entries(def.shape)) {
      keys.set(key, [...(keys.get(key) ?? []), field]);
    }
    // The writer fills an object that has roles field by field, whatever its catchall.
    if (def.catchall && rolesIn(each).size === 0) return undefined;
  }
  return keys;
});

/** Notes each key of `fields` for which no schema has a field, since its value is never sent. */
export function noteStrayFields(
  schemas: readonly $ZodType[],
  given: unknown,
  path: readonly string[],
  notes: Notes,
  ofRoute?: ReadonlyMap<string, unknown>,
): void {
  const owner = Array.isArray(given) ? given[0] : given;
  if (typeof owner !== "object" || owner === null || path.length > limits.jsonDepth) return;
  const known = schemas.map(fieldsByKey);
  if (known.includes(undefined) || "toJSON" in owner) return;
  for (const key of Object.keys(owner)) {
    if (ofRoute?.has(key)) continue;
    const value = peek(owner, key);
    const fields = known.flatMap((keys) => keys?.get(key) ?? []);
    if (fields.length > 0) noteStrayFields(fields, value, [...path, key], notes);
    else if (value !== undefined) {
      note(
        notes,
        `dropped ${clip(joinPath(["fields", ...path, key]), 200)}: the shape has no such field`,
      );
    }
  }
}
