import type { $ZodType } from "zod/v4/core";
import { memo } from "../../memo.ts";
import { reachable } from "../../reachable.ts";
import { isRecord, peek } from "../../unknown-values.ts";
import { childrenOf } from "../../zod/children.ts";
import { defOf, isZod } from "../../zod/definition.ts";
import { unwrap } from "../../zod/unwrap.ts";

/** The members of an object schema. In a union or an intersection, a key may have several schemas. */
export interface Members {
  readonly byKey: ReadonlyMap<string, readonly $ZodType[]>;
  /** The schemas of any other key: a catchall's, or a record's. */
  readonly others: readonly $ZodType[];
}

/** The members of a Zod schema's objects; nothing if it has none. */
export const membersOf: (schema: $ZodType) => Members | undefined = memo((schema) => {
  const byKey = new Map<string, $ZodType[]>();
  const others: $ZodType[] = [];
  const alternatives = (each: $ZodType): $ZodType[] =>
    /^(union|intersection)$/.test(defOf(each).type)
      ? childrenOf(each).map((child) => unwrap(child).core)
      : [];
  const defs = reachable(unwrap(schema).core, alternatives).map(defOf);
  for (const def of defs) {
    if (def.type === "record") others.push(def.valueType);
    if (def.type !== "object") continue;
    if (def.catchall && defOf(def.catchall).type !== "never") others.push(def.catchall);
    for (const [key, field] of Object.entries(def.shape))
      byKey.set(key, [...(byKey.get(key) ?? []), field]);
  }
  return defs.some(({ type }) => type === "object" || type === "record")
    ? { byKey, others }
    : undefined;
});

/** The keys that an object schema of Zod 4 or 3, Valibot or ArkType names; nothing if that is not known. */
export const declaredKeys: (schema: object) => readonly string[] | undefined = memo((schema) => {
  if (isZod(schema)) {
    const members = membersOf(schema);
    return members && (members.byKey.size > 0 || members.others.length === 0)
      ? [...members.byKey.keys()]
      : undefined;
  }
  const entries = peek(schema, "entries") ?? peek(schema, "shape");
  if (isRecord(entries)) return Object.keys(entries);
  const props = peek(peek(schema, "in"), "props");
  return Array.isArray(props) ? props.map((prop) => String(prop.key)) : undefined;
});
