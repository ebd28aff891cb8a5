import { causeChain } from "../../catalog/cause-chain.ts";
import { fieldFault } from "../../catalog/check.ts";
import type { Code, Entry, HeaderValues } from "../../catalog/entry.ts";
import { createError, type ErrPack, entryOf } from "../../catalog/err-pack.ts";
import { hasNoBody, isStatus } from "../../catalog/status.ts";
import { type Contract, isSuccess } from "../../contract/contract.ts";
import {
  entryBehind,
  type FallbackEntries,
  isBuiltin,
  withStatus,
} from "../../contract/fallbacks.ts";
import type { RoleNode } from "../../envelope/plan.ts";
import { limits } from "../../limits.ts";
import { peek } from "../../unknown-values.ts";
import { tryParse } from "../../zod/run.ts";
import { admits } from "../../zod/unwrap.ts";
import { recognise as recogniseAlone } from "../known/recognise.ts";
import type { Recogniser, Recognition } from "../known/recognition.ts";
import { callHook, note } from "../notes.ts";
import { fromFallback } from "./fallback.ts";
import type { Normalised, Scope } from "./scope.ts";
import { recogniseTrusted } from "./trust.ts";

/** Finds the error to send for anything thrown. */
export function normalise(
  thrown: unknown,
  scope: Scope,
  recognise: Recogniser<unknown> = recogniseAlone,
): Normalised {
  return (
    fromErrPack(thrown, scope) ??
    applyMap(thrown, scope) ??
    searchCauses(thrown, scope) ??
    fromForeign(thrown, recognise, scope) ??
    asUnknown(thrown, scope)
  );
}

/** The answer to a value that nobody recognises. */
export function asUnknown(thrown: unknown, scope: Scope): Normalised {
  const { debug, fallbacks } = scope.compiled;
  const msg = debug ? debugText(thrown) : undefined;
  return fromFallback(fallbacks.unknown, { cause: thrown, msg }, scope);
}

/** Takes an `ErrPack` or an uncalled entry. */
function fromErrPack(value: unknown, scope: Scope): Normalised | undefined {
  const entry = entryOf(value);
  if (!entry) return undefined;
  // No server has checked a catalog of `errpack/contract` that no packer or route names.
  if (!isStatus(entry.status))
    throw new TypeError(`${entry.name} ${fieldFault("status", entry.status)}`);
  const { fallbacks } = scope.compiled;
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
function underSafeCode(error: ErrPack, own: Entry, { compiled, notes }: Scope): Normalised {
  let entry = compiled.fallbacks.recoded(own);
  if (!own.catalog && !isSuccess(compiled, own) && readsAsSuccess(own.code, own.status, compiled)) {
    note(notes, `did not send the code ${own.code}, which a client would read as a success`);
    entry = { ...own, code: compiled.fallbacks.forStatus(Math.max(own.status, 400)).code };
  }
  if (entry === own) return { error, entry };
  const { params, details, issues, headers, cause, internal } = error;
  const copy = createError(entry, { params, details, issues, headers, cause, internal });
  return { error: copy, entry };
}

/** Whether a failure with this code would pass for a success, since nothing else tells them apart. */
function readsAsSuccess(
  code: Code,
  status: number,
  { plan, options, fallbacks }: Contract,
): boolean {
  const sent = options.status ?? status;
  if (sent >= 300 || plan.roles.some(({ role }) => role.kind === "ok")) return false;
  // Unless the packer names its success, the client takes 0 for one too.
  const other = options.fallbacks?.ok ? fallbacks.ok.code : (options.fallbackCode?.(sent) ?? 0);
  return String(code) === String(fallbacks.ok.code) || String(code) === String(other);
}

function applyMap(thrown: unknown, scope: Scope): Normalised | undefined {
  const { compiled, ctx, notes } = scope;
  for (const [index, mapper] of compiled.map.entries()) {
    const result = callHook(`map[${index}]`, notes, () => mapper(thrown, ctx));
    const mapped = fromErrPack(result, scope);
    if (mapped) return mapped;
    if (result) note(notes, `map[${index}] returned something other than an ErrPack`);
  }
  return undefined;
}

function searchCauses(thrown: unknown, scope: Scope): Normalised | undefined {
  const links = causeChain(thrown);
  const isFailure = (link: unknown): boolean => {
    const entry = entryOf(link);
    return entry !== undefined && !isSuccess(scope.compiled, entry);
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
    recognition = recogniseTrusted(thrown, recognition, scope) ?? recognition;
  } catch {
    // Nothing more is learnt of an error whose properties cannot be read.
  }
  return recognition && fromRecognition(thrown, recognition, scope);
}

function fromRecognition(thrown: unknown, recognition: Recognition, scope: Scope): Normalised {
  const { compiled, notes } = scope;
  const { status, issues, quotesInput } = recognition;
  if (recognition.isGuess)
    note(notes, `kept the status ${status} that was set before a plain Error`);
  const entry = entryFor(recognition, compiled);
  const givesWay = recognition.isPhrase && !isBuiltin(entry);
  const own = givesWay || !recognition.msg ? undefined : recognition.msg;
  const msg = compiled.debug && status >= 500 ? debugText(thrown) : own;
  const headers = recognition.headers as HeaderValues | undefined;
  return { ...fromFallback(entry, { cause: thrown, msg, headers, issues }, scope), quotesInput };
}

function entryFor({ status, issues, hint, codes }: Recognition, compiled: Contract): Entry {
  const { fallbacks } = compiled;
  // A failure that asks for a 2xx borrows the entry of a 400.
  const entry =
    issues && status === 400
      ? fallbacks.invalid
      : forRecognised(fallbacks, Math.max(status, 400), hint && entryBehind(hint));
  // A validator's 400 gives way to the status of `invalid`. The app's own error keeps its status.
  if (!codes && status >= 400) return entry;
  // Without its body, a failure could not be told from a success.
  return withOwnCode({ ...entry, status: hasNoBody(status) ? 200 : status }, codes ?? [], compiled);
}

/** A fallback under the first of an error's own codes that the shape can hold, if there is one. */
function withOwnCode(entry: Entry, codes: readonly Code[], compiled: Contract): Entry {
  const { plan, fallbacks } = compiled;
  const fields = plan.roles.filter(({ role }) => role.kind === "code");
  // The members of a union have their fields at one path, and one of them is enough.
  const fits = (code: Code): boolean =>
    fields.every(({ path }) =>
      fields.some((field) => String(field.path) === String(path) && canHold(field, code)),
    );
  const tellsFailure = (code: Code): boolean =>
    String(code) !== String(fallbacks.ok.code) && !readsAsSuccess(code, entry.status, compiled);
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
