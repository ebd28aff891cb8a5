import { builtin, builtinKey } from "../catalog/builtin.ts";
import type { CatalogEntry } from "../catalog/catalog-types.ts";
import { type Entry, hasSlots, reworded } from "../catalog/entry.ts";
import { createError, type ErrPack, entryOf, type Occurrence } from "../catalog/err-pack.ts";
import { isStatus, statusPhrase } from "../catalog/status.ts";
import { memo } from "../memo.ts";

/** Your own entries, in place of the built-in ones. */
export interface Fallbacks {
  /** A success. */
  readonly ok?: CatalogEntry;
  /** Anything unrecognised, and any 5xx that has no entry under its status. */
  readonly unknown?: CatalogEntry;
  /** Invalid input, and any 4xx that has no entry under its status. */
  readonly invalid?: CatalogEntry;
  /** What a framework or a plugin raises with this status. */
  readonly [status: number]: CatalogEntry;
}

/** The entries that a packer answers with when the app has not named one. */
export interface FallbackEntries {
  readonly ok: Entry;
  readonly unknown: Entry;
  readonly invalid: Entry;
  /** The entry for a status that must be kept. `hint` is the built-in entry that fits best. */
  forStatus(status: number, hint?: Entry): Entry;
  /** An entry as it is sent: a built-in one has the code that `fallbackCode` gives. */
  recoded(entry: Entry): Entry;
}

const usual: Readonly<Record<number, CatalogEntry>> = {
  401: builtin.NotLogin,
  403: builtin.NoPermission,
  404: builtin.NotFound,
  405: builtin.MethodNotAllowed,
  408: builtin.Timeout,
  413: builtin.TooLarge,
  414: builtin.BadURL,
  415: builtin.MediaType,
  417: builtin.InputHeader,
  429: builtin.RateLimit,
  431: builtin.InputHeader,
  502: builtin.ServiceConn,
};

/** The statuses that have a built-in entry of their own. */
export const usualStatuses = (): number[] => Object.keys(usual).map(Number);

/** The entry of a constructor that is known to be one. */
export const entryBehind = (factory: CatalogEntry): Entry => entryOf(factory) as Entry;

/** Whether an entry comes from `builtin`, of any copy of errpack. */
export const isBuiltin = (entry: Entry): boolean => builtinKey in (entry.catalog ?? {});

/** Fills the gaps of the option `fallbacks` from `builtin`. */
export function resolveFallbacks(
  fallbacks: Fallbacks = {},
  codeFor?: Entry["codeFor"],
): FallbackEntries {
  const own: Record<string, unknown> = { ...fallbacks };
  const recode = memo((entry: Entry) => withStatus({ ...entry, codeFor }, entry.status));
  const recoded = (entry: Entry): Entry => (codeFor && isBuiltin(entry) ? recode(entry) : entry);
  // In an always-200 catalog an entry's status says nothing, so the kind of failure decides.
  const general = (key: string, ready: CatalogEntry): Entry => {
    const entry = entryOf(own[key]) ?? entryBehind(ready);
    const fits = isStatus(entry.status, ready.status, ready.status + 99);
    return withStatus(recoded(entry), fits ? entry.status : ready.status);
  };
  const ok = general("ok", builtin.OK);
  return {
    ok: hasSlots(ok) ? withoutSlots(ok) : ok,
    unknown: general("unknown", builtin.Unknown),
    invalid: general("invalid", builtin.InputBody),
    recoded,
    forStatus(status, hint) {
      const mine = entryOf(own[status] ?? own[status < 500 ? "invalid" : "unknown"]);
      const ready = usual[status] ?? (status < 500 ? builtin.InputBody : builtin.Unknown);
      return withStatus(recoded(mine ?? hint ?? entryBehind(ready)), status);
    },
  };
}

/** An error of errpack's own, which each packer turns into its fallback for a status or a kind. */
export function fallbackError(
  factory: CatalogEntry,
  init?: Occurrence,
  fallbackFor: Entry["fallbackFor"] = factory.status,
): ErrPack {
  return createError({ ...entryBehind(factory), fallbackFor }, init);
}

/** An entry whose message has a slot that nothing fills, with its title or status in its place. */
export function withoutSlots(entry: Entry): Entry {
  return reworded(entry, entry.title ?? statusPhrase(entry.status));
}

/** An entry with another status, and with that status's code under `fallbackCode`. */
export function withStatus(entry: Entry, status: number): Entry {
  return { ...entry, status, code: entry.codeFor?.(status) ?? entry.code, fallbackFor: undefined };
}

/** The built-in entries that a client may meet. Where several share a code, the last stands for them. */
export function builtinsOf(fallbacks: FallbackEntries): Entry[] {
  const all = Object.values(builtin).map(entryBehind);
  const ok = fallbacks.recoded(entryBehind(builtin.OK));
  if (!ok.codeFor) return all;
  const range = (from: number, length: number): number[] =>
    Array.from({ length }, (_, at) => from + at);
  const failures = [...range(400, 200), ...usualStatuses()].map((status) =>
    fallbacks.forStatus(status),
  );
  const successes = range(200, 100).map((status) => withStatus(ok, status));
  const { invalid, unknown } = fallbacks;
  return [...all.map(fallbacks.recoded), ...failures, invalid, unknown, ...successes, ok].filter(
    isBuiltin,
  );
}
