import type { CatalogEntry } from "../errors/catalog-types.ts";
import { causeChain, peek } from "../errors/cause-chain.ts";
import type { Entry, HeaderValues } from "../errors/entry.ts";
import { type ErrPack, entryOf, raise } from "../errors/err-pack.ts";
import { limits } from "../limits.ts";
import { catchAsync, type Notes, note } from "../notes.ts";
import { entryBehind, type FallbackEntries, isBuiltin } from "./fallbacks.ts";
import { type Recogniser, recogniseForeign, type Verdict } from "./foreign.ts";

/** Translates one of your own foreign errors, or gives `undefined` to pass. */
export type Mapper = (thrown: unknown) => ErrPack | CatalogEntry | undefined;

/** What a packer needs to turn a thrown value into an error. */
export interface Rules {
  readonly fallbacks: FallbackEntries;
  readonly map: readonly Mapper[];
  readonly debug: boolean;
}

/** The error that stands for a thrown value. */
export interface Normalised {
  readonly error: ErrPack;
  readonly entry: Entry;
  /** Whether the thrown value's message may quote the request. */
  readonly quotesInput?: boolean;
}

/** Finds the error to send for anything thrown. `recognise` knows the errors of one framework. */
export function normalise(
  thrown: unknown,
  rules: Rules,
  notes: Notes,
  recognise: Recogniser<unknown> = recogniseForeign,
): Normalised {
  const own =
    adopt(thrown, rules) ?? applyMap(thrown, rules, notes) ?? searchCauses(thrown, rules, notes);
  if (own) return own;
  const verdict = judge(thrown, recognise);
  if (verdict?.remark) note(notes, verdict.remark);
  return verdict ? fromVerdict(thrown, verdict, rules) : asUnknown(thrown, rules);
}

/** The answer to a value that nobody recognises. */
export function asUnknown(thrown: unknown, { fallbacks, debug }: Rules): Normalised {
  const msg = debug ? debugText(thrown) : undefined;
  return fromError(raise(fallbacks.unknown, { cause: thrown, msg }));
}

function fromError(error: ErrPack): Normalised {
  return { error, entry: entryOf(error) as Entry };
}

/** Takes an `ErrPack` or an uncalled entry. */
function adopt(value: unknown, { fallbacks }: Rules): Normalised | undefined {
  const entry = entryOf(value);
  if (!entry) return undefined;
  if (typeof value === "function") return { error: raise(entry), entry };

  const error = value as ErrPack;
  if (error.remote) return fromError(raise(fallbacks.forStatus(502), { cause: error }));
  if (!entry.standsFor) return { error, entry };
  const { issues, headers, cause } = error;
  const fallback =
    entry.standsFor === "invalid" ? fallbacks.invalid : fallbacks.forStatus(entry.standsFor, entry);
  return fromError(raise(fallback, { issues, headers, cause }));
}

function applyMap(thrown: unknown, rules: Rules, notes: Notes): Normalised | undefined {
  for (const [index, mapper] of rules.map.entries()) {
    try {
      const result = mapper(thrown);
      const mapped = adopt(result, rules);
      if (mapped) return mapped;
      if (catchAsync(result)) note(notes, `map[${index}] returned a promise`);
      else if (result) note(notes, `map[${index}] returned something other than an ErrPack`);
    } catch (failure) {
      note(notes, `map[${index}] threw`, failure);
    }
  }
  return undefined;
}

function searchCauses(thrown: unknown, rules: Rules, notes: Notes): Normalised | undefined {
  const { links, cut } = causeChain(thrown);
  const found = adopt(links.find(entryOf), rules);
  if (cut && !found) note(notes, `searched only the first ${limits.causesSearched} causes`);
  return found;
}

function judge(thrown: unknown, recognise: Recogniser<unknown>): Verdict | undefined {
  try {
    return recognise(thrown);
  } catch {
    // An error whose properties cannot be read is an unknown one.
    return undefined;
  }
}

function fromVerdict(thrown: unknown, verdict: Verdict, rules: Rules): Normalised {
  const { status, issues, quotesInput } = verdict;
  const entry = issues
    ? rules.fallbacks.invalid
    : rules.fallbacks.forStatus(status, verdict.hint && entryBehind(verdict.hint));
  const yields = verdict.isPhrase && !isBuiltin(entry);
  const own = yields || !verdict.msg ? undefined : verdict.msg;
  const msg = rules.debug && status >= 500 ? debugText(thrown) : own;
  const headers = verdict.headers as HeaderValues | undefined;
  return { ...fromError(raise(entry, { cause: thrown, msg, headers, issues })), quotesInput };
}

function debugText(thrown: unknown): string | undefined {
  const text = typeof thrown === "object" && thrown !== null ? peek(thrown, "message") : thrown;
  return typeof text === "object" || typeof text === "function" ? undefined : String(text);
}
