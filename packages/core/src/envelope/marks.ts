import { type $ZodType, globalRegistry } from "zod/v4/core";
import { memo } from "../memo.ts";
import { reachable } from "../reachable.ts";
import { childrenOf, copyOf } from "../zod/children.ts";
import { defOf, requireZod } from "../zod/definition.ts";
import { defaultOf, layersOf, type Unwrapped, unwrap } from "../zod/unwrap.ts";
import type { Role, RoleKind } from "./roles.ts";

// The mark sits in the schema's definition, which Zod copies in `.min()`, `.extend()` and the
// like, and never prints. `Symbol.for` lets every copy of errpack read it.
const roleKey = Symbol.for("errpack.role");

const tags = new Map<unknown, Role>([
  ["err.code", { kind: "code" }],
  ["err.msg", { kind: "msg" }],
  ["-", { kind: "ignore" }],
]);

/** A copy of a schema that carries a role. */
export function mark<Schema extends $ZodType>(schema: Schema, role: Role): Schema {
  requireZod(schema, `ep.${role.kind}() takes`, "z.string()");
  return copyOf(schema, { [roleKey]: role });
}

/** The role on this very schema, from a mark or a tag. An unknown tag comes back as text. */
function ownRole(schema: $ZodType): Role | string | undefined {
  const tag = globalRegistry.get(schema)?.ep;
  return Reflect.get(defOf(schema), roleKey) ?? tags.get(tag) ?? tag?.toString();
}

/** What the wrappers and the marks of a field's schema say. */
export interface FieldFacts extends Unwrapped {
  /** The outermost role; text for an unknown tag. */
  readonly role: Role | string | undefined;
  /** The layer that carries the role. */
  readonly marked: $ZodType;
  /** Gives the default, from Zod or from `ep.default`. It may differ from call to call. */
  readonly getDefault: (() => unknown) | undefined;
}

/** Reads a field's schema, through its wrappers. */
export const factsOf: (schema: $ZodType) => FieldFacts = memo((schema: $ZodType) => {
  const layers = layersOf(schema);
  const marked = layers.find((layer) => ownRole(layer) !== undefined) ?? schema;
  const defaults = layers.map((layer) => {
    const role = ownRole(layer);
    return typeof role === "object" && role.kind === "default"
      ? () => role.value
      : defaultOf(layer);
  });
  return { ...unwrap(schema), role: ownRole(marked), marked, getDefault: defaults.find(Boolean) };
});

/** The kinds of role anywhere in a schema. What is inside a role does not count. */
export function rolesIn(schema: $ZodType): Set<RoleKind> {
  const kinds = new Set<RoleKind>();
  reachable(schema, (each) => {
    const { core, role } = factsOf(each);
    if (role === undefined) return core === each ? childrenOf(core) : [core];
    // An unknown tag counts as some role, so that compiling reaches it and refuses it.
    kinds.add(typeof role === "string" ? "from" : role.kind);
    return [];
  });
  return kinds;
}
