import type { PackContext } from "../context.ts";
import type { CatalogEntry } from "../errors/catalog-types.ts";
import { causeChain, peek } from "../errors/cause-chain.ts";
import type { Entry, HeaderValues } from "../errors/entry.ts";
import { createError, type ErrPack, entryOf } from "../errors/err-pack.ts";
import { recogniseForeign } from "../known/foreign.ts";
import type { Recogniser, Recognition } from "../known/recognition.ts";
import { limits } from "../limits.ts";
import { catchAsync, type Notes, note } from "../notes.ts";
import { entryBehind, type FallbackEntries, isBuiltin } from "./fallbacks.ts";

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

/** Finds the error to send for anything thrown. */
export function normalise(
  thrown: unknown,
  rules: Rules,
  notes: Notes,
  _ctx: PackContext,
  recognise: Recogniser<unknown> = recogniseForeign,
): Normalised {
  const own =
    fromErrPack(thrown, rules) ??
    applyMap(thrown, rules, notes) ??
    searchCauses(thrown, rules, notes);
  if (own) return own;
  const recognition = tryRecognise(thrown, recognise);
  if (recognition?.remark) note(notes, recognition.remark);
  return recognition ? fromRecognition(thrown, recognition, rules) : asUnknown(thrown, rules);
}

/** The answer to a value that nobody recognises. */
export function asUnknown(thrown: unknown, { fallbacks, debug }: Rules): Normalised {
  const msg = debug ? debugText(thrown) : undefined;
  return fromError(createError(fallbacks.unknown, { cause: thrown, msg }));
}

function fromError(error: ErrPack): Normalised {
  return { error, entry: entryOf(error) as Entry };
}

/** Takes an `ErrPack` or an uncalled entry. */
function fromErrPack(value: unknown, { fallbacks }: Rules): Normalised | undefined {
  const entry = entryOf(value);
  if (!entry) return undefined;
  if (typeof value === "function") return { error: createError(entry), entry };

  const error = value as ErrPack;
  if (error.remote) return fromError(createError(fallbacks.forStatus(502), { cause: error }));
  if (!entry.fallbackFor) return { error, entry };
  const { issues, headers, cause } = error;
  const fallback =
    entry.fallbackFor === "invalid"
      ? fallbacks.invalid
      : fallbacks.forStatus(entry.fallbackFor, entry);
  return fromError(createError(fallback, { issues, headers, cause }));
}

function applyMap(thrown: unknown, rules: Rules, notes: Notes): Normalised | undefined {
  for (const [index, mapper] of rules.map.entries()) {
    try {
      const result = mapper(thrown);
      const mapped = fromErrPack(result, rules);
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
  const found = fromErrPack(links.find(entryOf), rules);
  if (cut && !found) note(notes, `searched only the first ${limits.causesSearched} causes`);
  return found;
}

function tryRecognise(thrown: unknown, recognise: Recogniser<unknown>): Recognition | undefined {
  try {
    return recognise(thrown);
  } catch {
    // An error whose properties cannot be read is an unknown one.
    return undefined;
  }
}

function fromRecognition(thrown: unknown, recognition: Recognition, rules: Rules): Normalised {
  const { status, issues, quotesInput } = recognition;
  const entry =
    issues && status === 400
      ? rules.fallbacks.invalid
      : rules.fallbacks.forRecognised(status, recognition.hint && entryBehind(recognition.hint));
  const yields = recognition.isPhrase && !isBuiltin(entry);
  const own = yields || !recognition.msg ? undefined : recognition.msg;
  const msg = rules.debug && status >= 500 ? debugText(thrown) : own;
  const headers = recognition.headers as HeaderValues | undefined;
  return { ...fromError(createError(entry, { cause: thrown, msg, headers, issues })), quotesInput };
}

function debugText(thrown: unknown): string | undefined {
  const text = typeof thrown === "object" && thrown !== null ? peek(thrown, "message") : thrown;
  return typeof text === "object" || typeof text === "function" ? undefined : String(text);
}
