import type { $ZodType } from "zod/v4/core";
import { compileMessage, type Message, type Wordings } from "./message.ts";
import type { SchemeSpec } from "./scheme.ts";
import { slotsIn } from "./template.ts";

/** An error code: an integer or text. */
export type Code = number | string;

/** Response headers by name. */
export type HeaderValues = Readonly<Record<string, string | number | readonly string[]>>;

/** One error, as a catalog declares it. */
export interface EntrySpec {
  /** Left out, it is the code before plus one; if no entry has one, it is the name. */
  readonly code?: Code;
  /** Left out, it comes from the scheme, else the catalog's `status`, else it is 500. */
  readonly status?: number;
  /** The public message, with `{name}` slots. */
  readonly msg: Message;
  /** A short summary that is the same for every occurrence. */
  readonly title?: string;
  /** The URL of its documentation. */
  readonly reference?: string;
  /** The schema of its details. Keys that it does not declare are never sent. */
  readonly details?: $ZodType;
  /** Fixed values for `ep.meta`. */
  readonly meta?: Readonly<Record<string, unknown>>;
  /** Headers sent with every occurrence. */
  readonly headers?: HeaderValues;
  /** The level of its log line; `"silent"` or `false` for none. */
  readonly log?: "info" | "warn" | "error" | "silent" | false;
  /** Whether it captures a stack. By default only 5xx errors do. */
  readonly stack?: boolean;
  /** `true`, or what to use instead. */
  readonly deprecated?: boolean | string;
}

/** Settings that all entries of a catalog share. */
export interface CatalogOptions {
  /** The layout that every code must follow. */
  readonly scheme?: SchemeSpec;
  /** The status of entries that get none from themselves or the scheme. */
  readonly status?: number;
  /** A URL template with `{code}` or `{name}` slots. */
  readonly reference?: string;
  /** The language to use when the request asks for none that a message has. */
  readonly locale?: string;
}

/** One error with every default worked out. */
export interface Entry extends EntrySpec {
  readonly name: string;
  readonly code: Code;
  readonly status: number;
  readonly wordings: Wordings;
  /** Its catalog's settings; absent for a one-off error. */
  readonly catalog?: CatalogOptions;
  /** Set on errors that errpack raises itself: the packer's `fallbacks` may replace these. */
  readonly fallbackFor?: "invalid" | number;
  /** On a fallback whose meaning is narrow: the built-in entry that it means, and its stand-in. */
  readonly reserved?: { readonly for: string; readonly otherwise: Entry };
  /** On a built-in entry under the option `fallbackCode`: that function. */
  readonly codeFor?: (status: number) => Code;
  /** On a decoded error that is known only by a name: that name, through `looseName`. */
  readonly alias?: string | undefined;
}

/** A name without its spelling, which a convention may change: USER_NOT_FOUND is UserNotFound. */
export function looseName(name: Code): string {
  return String(name)
    .replace(/[_\-. ]/g, "")
    .toLowerCase();
}

/** The key of the `Entry` behind an error or a constructor, the same in every copy of errpack. */
export const entryKey: unique symbol = Symbol.for("errpack.entry");

/** Builds an entry from a sound spec. All entries have one layout, which keeps reading them fast. */
export function toEntry(
  name: string,
  spec: EntrySpec & { code: Code; status: number },
  catalog?: CatalogOptions,
): Entry {
  return {
    name,
    code: spec.code,
    status: spec.status,
    msg: spec.msg,
    wordings: compileMessage(name, spec.msg, catalog?.locale),
    title: spec.title,
    reference: spec.reference,
    details: spec.details,
    meta: spec.meta,
    headers: spec.headers,
    log: spec.log,
    stack: spec.stack,
    deprecated: spec.deprecated,
    catalog,
  };
}

/** An entry with another message, if one is given. */
export function reworded(entry: Entry, msg: Message | undefined): Entry {
  if (msg === undefined) return entry;
  return { ...entry, msg, wordings: compileMessage(entry.name, msg, entry.catalog?.locale) };
}

/** Whether an entry's message has a slot, in any language. */
export function hasSlots({ wordings }: Entry): boolean {
  return wordings.some(({ template }) => template.length > 1);
}

/** The slots of an entry's message, in any language. */
export function slotsOfEntry({ wordings }: Entry): string[] {
  return wordings.flatMap(({ template }) => slotsIn(template));
}

/** Whether a value can be a code. */
export function isCode(value: unknown): value is Code {
  return Number.isSafeInteger(value) || (typeof value === "string" && value !== "");
}
