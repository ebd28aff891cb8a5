import { causeChain } from "../../catalog/cause-chain.ts";
import type { Code, Entry, HeaderValues } from "../../catalog/entry.ts";
import { createError, type ErrPack, entryOf, type Occurrence } from "../../catalog/err-pack.ts";
import { hasNoBody } from "../../catalog/status.ts";
import { type Contract, isSuccess } from "../../contract/contract.ts";
import {
  entryBehind,
  type FallbackEntries,
  isBuiltin,
  withStatus,
} from "../../contract/fallbacks.ts";
import type { Mapper, Trust } from "../../contract/options.ts";
import type { PackContext } from "../../envelope/context.ts";
import type { RoleNode } from "../../envelope/plan.ts";
import { limits } from "../../limits.ts";
import { catchAsync, peek } from "../../unknown-values.ts";
import { tryParse } from "../../zod/run.ts";
import { admits } from "../../zod/unwrap.ts";
import { recognise as recogniseAlone } from "../known/recognise.ts";
import type { Recogniser, Recognition } from "../known/recognition.ts";
import { type Notes, note } from "../notes.ts";
import { fallbackWithSlots } from "./slots.ts";
import { recogniseTrusted } from "./trust.ts";

/** What a packer needs to turn a thrown value into an error. */
export interface Rules extends Contract {
  readonly map: readonly Mapper[];
  readonly trust: readonly Trust[];
  readonly debug: boolean;
}

/** The error that stands for a thrown value. */
export interface Normalised {
  readonly error: ErrPack;
  readonly entry: Entry;
  /** Whether the thrown value's message may quote the request. */
  readonly quotesInput?: boolean;
}

/** What every step is given beside the value that it looks at. */
interface Scope {
  readonly rules: Rules;
  readonly ctx: PackContext;
  readonly notes: Notes;
}

/** Finds the error to send for anything thrown. */
export function normalise(
  thrown: unknown,
  rules: Rules,
  notes: Notes,
  ctx: PackContext,
  recognise: Recogniser<unknown> = recogniseAlone,
): Normalised {
  const scope = { rules, ctx, notes };
  return (
    fromErrPack(thrown, scope) ??
    applyMap(thrown, scope) ??
    searchCauses(thrown, scope) ??
    fromForeign(thrown, recognise, scope) ??
    asUnknown(thrown, rules, ctx, notes)
  );
}

/** The answer to a value that nobody recognises. */
export function asUnknown(
  thrown: unknown,
  rules: Rules,
  ctx: PackContext,
  notes: Notes,
): Normalised {
  const msg = rules.debug ? debugText(thrown) : undefined;
  return fromFallback(rules.fallbacks.unknown, { cause: thrown, msg }, { rules, ctx, notes });
}

function fromFallback(entry: Entry, init: Occurrence, { ctx, notes }: Scope): Normalised {
  const error = fallbackWithSlots(entry, init, ctx, notes);
  return { error, entry: entryOf(error) as Entry };
}

/** Takes an `ErrPack` or an uncalled entry. */
function fromErrPack(value: unknown, scope: Scope): Normalised | undefined {
  const entry = entryOf(value);
  if (!entry) return undefined;
  const { fallbacks } = scope.rules;
  const error = typeof value === "function" ? createError(entry) : (value as ErrPack);
  if (error.remote) return fromFallback(fallbacks.forStatus(502), { cause: error }, scope);
  if (!entry.fallbackFor) return underSafeCode(error, entry, scope);
  const { issues, headers, cause } = error;
  const fallback =
    entry.fallbackFor === "invalid"
      ? fallbacks.invalid
      : fallbacks.forStatus(entry.fallbackFor, entry);
  return fromFallback(fallback, { issues, headers, cause }, scope);
}

/** An error as it is, unless its code is a built-in one to replace, or would read as a success. */
function underSafeCode(error: ErrPack, own: Entry, { rules, notes }: Scope): Normalised {
  let entry = rules.fallbacks.recoded(own);
  if (!own.catalog && !isSuccess(rules, own) && readsAsSuccess(own.code, own.status, rules)) {
    note(notes, `did not send the code ${own.code}, which a client would read as a success`);
    entry = { ...own, code: rules.fallbacks.forStatus(Math.max(own.status, 400)).code };
  }
  if (entry === own) return { error, entry };
  const { params, details, issues, headers, cause, internal } = error;
  const copy = createError(entry, { params, details, issues, headers, cause, internal });
  return { error: copy, entry };
}

/** Whether a failure with this code would pass for a success, since nothing else tells them apart. */
function readsAsSuccess(code: Code, status: number, { plan, options, fallbacks }: Rules): boolean {
  const sent = options.status ?? status;
  if (sent >= 300 || plan.roles.some(({ role }) => role.kind === "ok")) return false;
  // Unless the packer names its success, the client takes 0 for one too.
  const other = options.fallbacks?.ok ? fallbacks.ok.code : (options.fallbackCode?.(sent) ?? 0);
  return String(code) === String(fallbacks.ok.code) || String(code) === String(other);
}

function applyMap(thrown: unknown, scope: Scope): Normalised | undefined {
  const { rules, ctx, notes } = scope;
  for (const [index, mapper] of rules.map.entries()) {
    try {
      const result = mapper(thrown, ctx);
      const mapped = fromErrPack(result, scope);
      if (mapped) return mapped;
      if (catchAsync(result)) note(notes, `map[${index}] returned a promise`);
      else if (result) note(notes, `map[${index}] returned something other than an ErrPack`);
    } catch (failure) {
      note(notes, `map[${index}] threw`, failure);
    }
  }
  return undefined;
}

function searchCauses(thrown: unknown, scope: Scope): Normalised | undefined {
  const links = causeChain(thrown);
  const isFailure = (link: unknown): boolean => {
    const entry = entryOf(link);
    return entry !== undefined && !isSuccess(scope.rules, entry);
  };
  const found = fromErrPack(links.find(isFailure), scope);
  if (!found && links.length === limits.causesSearched)
    note(scope.notes, `searched only the first ${links.length} causes`);
  return found;
}

/** Takes one of the app's own errors, or one of a known package. */
function fromForeign(
  thrown: unknown,
  recognise: Recogniser<unknown>,
  scope: Scope,
): Normalised | undefined {
  let recognition: Recognition | undefined;
  try {
    recognition = recognise(thrown);
    recognition =
      recogniseTrusted(
        thrown,
        scope.rules.trust,
        recognition,
        scope.notes,
        scope.ctx.request !== undefined,
      ) ?? recognition;
  } catch {
    // Nothing more is learnt of an error whose properties cannot be read.
  }
  return recognition && fromRecognition(thrown, recognition, scope);
}

function fromRecognition(thrown: unknown, recognition: Recognition, scope: Scope): Normalised {
  const { rules, notes } = scope;
  const { status, issues, quotesInput } = recognition;
  if (recognition.isGuess)
    note(notes, `kept the status ${status} that was set before a plain Error`);
  const entry = entryFor(recognition, rules);
  const givesWay = recognition.isPhrase && !isBuiltin(entry);
  const own = givesWay || !recognition.msg ? undefined : recognition.msg;
  const msg = rules.debug && status >= 500 ? debugText(thrown) : own;
  const headers = recognition.headers as HeaderValues | undefined;
  return { ...fromFallback(entry, { cause: thrown, msg, headers, issues }, scope), quotesInput };
}

function entryFor({ status, issues, hint, codes }: Recognition, rules: Rules): Entry {
  const { fallbacks } = rules;
  // A failure that asks for a 2xx borrows the entry of a 400.
  const entry =
    issues && status === 400
      ? fallbacks.invalid
      : forRecognised(fallbacks, Math.max(status, 400), hint && entryBehind(hint));
  // A validator's 400 gives way to the status of `invalid`. The app's own error keeps its status.
  if (!codes && status >= 400) return entry;
  // Without its body, a failure could not be told from a success.
  return withOwnCode({ ...entry, status: hasNoBody(status) ? 200 : status }, codes ?? [], rules);
}

/** A fallback under the first of an error's own codes that the shape can hold, if there is one. */
function withOwnCode(entry: Entry, codes: readonly Code[], rules: Rules): Entry {
  const { plan, fallbacks } = rules;
  const fields = plan.roles.filter(({ role }) => role.kind === "code");
  // The members of a union have their fields at one path, and one of them is enough.
  const fits = (code: Code): boolean =>
    fields.every(({ path }) =>
      fields.some((field) => String(field.path) === String(path) && canHold(field, code)),
    );
  const tellsFailure = (code: Code): boolean =>
    String(code) !== String(fallbacks.ok.code) && !readsAsSuccess(code, entry.status, rules);
  const code = codes.find((each) => tellsFailure(each) && fits(each));
  // The fallback's link describes the fallback's code.
  return code === undefined || code === entry.code
    ? entry
    : { ...entry, code, reference: undefined };
}

function canHold({ schema }: RoleNode, code: Code): boolean {
  return tryParse(schema, admits(schema, "number") ? code : String(code)) !== undefined;
}

function debugText(thrown: unknown): string | undefined {
  const text = typeof thrown === "object" && thrown !== null ? peek(thrown, "message") : thrown;
  return typeof text === "object" || typeof text === "function" ? undefined : String(text);
}

/** The fallback for another package's error, which gets a reserved entry only by its hint. */
function forRecognised(fallbacks: FallbackEntries, status: number, hint: Entry | undefined): Entry {
  const entry = fallbacks.forStatus(status, hint);
  const { reserved } = entry;
  return reserved && reserved.for !== hint?.name ? withStatus(reserved.otherwise, status) : entry;
}
