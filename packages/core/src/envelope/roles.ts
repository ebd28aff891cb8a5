import type { Code } from "../catalog/entry.ts";
import type { ErrPack, Issue } from "../catalog/err-pack.ts";
import { messageLength, pathLength } from "../limit-values.ts";
import type { ScalarType } from "../zod/unwrap.ts";
import type { FillContext } from "./context.ts";

/** All that the plan, the writer, the client and the document need to know about a kind of role. */
export interface RoleTraits {
  /** What it speaks of. The request, the time and the outcome are true of every response. */
  readonly about: "error" | "issue" | "request" | "data" | "nothing";
  /** What decides its value. The entry decides the status too. */
  readonly follows: "entry" | "status" | "outcome" | "message" | "response";
  /**
   * What happens to a value that the field refuses. Most are `dropped`. If it is `checked`, start-up
   * fails. So it does if it is `vital`, and a required field also never gets a zero, since code 0
   * reads as success. A `standIn` fills a required field with any value that it accepts.
   */
  readonly misfit: "dropped" | "checked" | "vital" | "standIn";
  /** The field must take one of these. Absent where the value may be anything. */
  readonly types?: readonly ScalarType[];
  /** Longer text is cut. */
  readonly maxLength?: number;
  /** How a client knows the envelope: a required field is `needed`, and a `weak` one shows nothing. */
  readonly sign?: "needed" | "weak";
}

const text = ["string"] as const;
const textOrNumber = ["string", "number"] as const;

// biome-ignore format: one row for each role
const table = {
  code:           { about: "error",   follows: "entry",    misfit: "vital",   types: textOrNumber, sign: "needed" },
  name:           { about: "error",   follows: "entry",    misfit: "checked", types: text },
  reference:      { about: "error",   follows: "entry",    misfit: "checked", types: text },
  meta:           { about: "error",   follows: "entry",    misfit: "checked", sign: "weak" },
  status:         { about: "error",   follows: "status",   misfit: "vital",   types: textOrNumber },
  statusText:     { about: "error",   follows: "status",   misfit: "dropped", types: text },
  title:          { about: "error",   follows: "status",   misfit: "checked", types: text },
  msg:            { about: "error",   follows: "message",  misfit: "dropped", types: text, maxLength: messageLength },
  details:        { about: "error",   follows: "response", misfit: "dropped", sign: "weak" },
  from:           { about: "error",   follows: "response", misfit: "standIn" },
  issues:         { about: "issue",   follows: "response", misfit: "dropped" },
  "issue.path":   { about: "issue",   follows: "response", misfit: "dropped" },
  "issue.msg":    { about: "issue",   follows: "response", misfit: "dropped", types: text, maxLength: messageLength },
  "issue.line":   { about: "issue",   follows: "response", misfit: "dropped", types: text, maxLength: messageLength },
  "issue.code":   { about: "issue",   follows: "response", misfit: "standIn", types: textOrNumber },
  "issue.source": { about: "issue",   follows: "response", misfit: "standIn", types: text },
  ok:             { about: "request", follows: "outcome",  misfit: "vital",   types: ["boolean"], sign: "needed" },
  requestId:      { about: "request", follows: "response", misfit: "standIn", types: text },
  path:           { about: "request", follows: "response", misfit: "standIn", types: text, maxLength: pathLength },
  timestamp:      { about: "request", follows: "response", misfit: "dropped", types: textOrNumber },
  data:           { about: "data",    follows: "response", misfit: "dropped" },
  default:        { about: "nothing", follows: "response", misfit: "dropped" },
  ignore:         { about: "nothing", follows: "response", misfit: "dropped" },
} satisfies Record<string, RoleTraits>;

/** The kinds of role. Add a row above, and the compiler asks how to write it and how to read it. */
export type RoleKind = keyof typeof table;

/** The traits of each kind of role. */
export const roleTraits: Readonly<Record<RoleKind, RoleTraits>> = table;

/** Whether a role has the same value in every response with one entry. */
export function isFixedByEntry({ follows }: RoleTraits): boolean {
  return follows === "entry" || follows === "status";
}

/** The ways to write an issue's path. `located` is `array` with the request part in front. */
export const pathStyles = ["dot", "indexed", "brackets", "pointer", "array", "located"] as const;

/** One of `pathStyles`. */
export type PathStyle = (typeof pathStyles)[number];

/** What a client can learn from a field that `ep.from` wrote. */
export interface Recovered {
  readonly code?: Code;
  readonly msg?: string;
  readonly title?: string;
  readonly details?: unknown;
  readonly issues?: readonly Issue[];
}

/** The roles that say more than their kind. */
type DetailedRole =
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

/** The kinds of role that need nothing more to be said. */
export type PlainKind = Exclude<RoleKind, DetailedRole["kind"]>;

/** What a field is filled with. */
export type Role = DetailedRole | { readonly kind: PlainKind };
