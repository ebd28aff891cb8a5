import { type $ZodType, clone, globalRegistry } from "zod/v4/core";
import type { Code } from "../catalog/entry.ts";
import type { ErrPack, Issue } from "../catalog/err-pack.ts";
import { zod4InPlaceOf } from "../zod/version.ts";
import type { FillContext } from "./context.ts";

/** How an issue's path is written. `located` is `array` with the request part in front. */
export type PathStyle = "dot" | "indexed" | "brackets" | "pointer" | "array" | "located";

/** What a client can learn from a field that `ep.from` wrote. */
export interface Recovered {
  readonly code?: Code;
  readonly msg?: string;
  readonly title?: string;
  readonly details?: unknown;
  readonly issues?: readonly Issue[];
}

/** What a field is filled with. */
export type Role =
  | {
      readonly kind:
        | "code"
        | "name"
        | "title"
        | "status"
        | "statusText"
        | "reference"
        | "details"
        | "issues"
        | "requestId"
        | "path"
        | "timestamp"
        | "ok"
        | "data"
        | "ignore"
        | "issue.msg"
        | "issue.code"
        | "issue.source"
        | "issue.line";
    }
  | { readonly kind: "msg"; readonly untranslated?: boolean }
  | { readonly kind: "default"; readonly value: unknown }
  | { readonly kind: "meta"; readonly key: string }
  | { readonly kind: "issue.path"; readonly style: PathStyle; readonly source?: string }
  | {
      readonly kind: "from";
      /** `details` gives the error's details as they may be sent. Only presets ask for them. */
      readonly write: (error: ErrPack, ctx: FillContext, details: () => unknown) => unknown;
      readonly read?: (value: never) => Recovered | undefined;
    };

// The mark sits in the schema's definition, which Zod copies in `.min()`, `.extend()` and the
// like, and never prints. `Symbol.for` lets every copy of errpack read it.
const roleKey = Symbol.for("errpack.role");

const tags: Readonly<Record<string, Role>> = {
  "err.code": { kind: "code" },
  "err.msg": { kind: "msg" },
  "-": { kind: "ignore" },
};

/** A copy of a schema that carries a role. */
export function mark<Schema extends $ZodType>(schema: Schema, role: Role): Schema {
  if (typeof schema !== "object" || !schema?._zod) {
    throw new TypeError(`errpack: ep.${role.kind}() takes ${zod4InPlaceOf(schema, "z.string()")}.`);
  }
  // Copying descriptors leaves the getters of recursive schemas uncalled.
  const def = Object.defineProperties({}, Object.getOwnPropertyDescriptors(schema._zod.def));
  return clone(schema, Object.assign(def as Schema["_zod"]["def"], { [roleKey]: role }), {
    parent: true,
  });
}

/** The role on this very schema, from a mark or a tag. A tag that means nothing comes back as text. */
export function ownRole(schema: $ZodType): Role | string | undefined {
  const marked = (schema._zod.def as { [roleKey]?: Role })[roleKey];
  const tag = marked ? undefined : globalRegistry.get(schema)?.ep;
  if (tag === undefined) return marked;
  return Object.hasOwn(tags, String(tag)) ? tags[String(tag)] : String(tag);
}
