import { createError, entryOf } from "../catalog/err-pack.ts";
import { fillTemplate } from "../catalog/template.ts";
import { isSuccess, lists } from "../contract/contract.ts";
import { isBuiltin } from "../contract/fallbacks.ts";
import type { PackContext } from "../envelope/context.ts";
import type { Compiled } from "./compiled.ts";
import { addHeaders, joinVary, type ResponseHeaders } from "./headers.ts";
import type { Recogniser } from "./known/recognition.ts";
import { chooseWording } from "./language.ts";
import { asUnknown, normalise } from "./normalise/normalise.ts";
import { publicIssues } from "./normalise/public-issues.ts";
import type { Normalised } from "./normalise/scope.ts";
import { type Notes, note } from "./notes.ts";
import type { Fill } from "./write/fill.ts";

/** A response, with all that the log and `onError` need to know about it. */
export interface Answer {
  readonly status: number;
  readonly headers: ResponseHeaders;
  readonly body: string;
  /** What the exchange made of events or a file. It is sent in place of `body`. */
  readonly stream?: unknown;
  readonly success: boolean;
  readonly thrown: unknown;
  readonly sent: Normalised;
  readonly ctx: PackContext;
  readonly notes: Notes;
}

/** The response to a thrown value. It never throws, and even `null` is a failure. */
export function answerThrown(
  compiled: Compiled,
  thrown: unknown,
  ctx: PackContext,
  recognise?: Recogniser<unknown>,
): Answer {
  const notes: Notes = [];
  try {
    const sent = normalise(thrown, { compiled, ctx, notes }, recognise);
    if (isUnlisted(compiled, thrown, sent)) {
      note(notes, `the route does not list ${sent.entry.name}. Add it to the route's errors`);
    }
    return compose(compiled, thrown, sent, ctx, notes);
  } catch (failure) {
    note(notes, "could not pack the error", failure);
  }
  const sent = asUnknown(thrown, { compiled, ctx, notes });
  try {
    return compose(compiled, thrown, sent, ctx, notes);
  } catch {
    const status = compiled.options.status ?? sent.entry.status;
    const headers = { "content-type": compiled.contentType };
    return { status, headers, body: compiled.lastResort, success: false, thrown, sent, ctx, notes };
  }
}

/** Whether a route sends a catalog error that it neither lists nor has as a fallback. */
function isUnlisted(compiled: Compiled, thrown: unknown, sent: Normalised): boolean {
  const { route, fallbacks } = compiled;
  const { entry } = sent;
  if (!route || !entry.catalog || lists(route, entry) || isSuccess(compiled, entry)) return false;
  // A built-in entry that the app did not throw itself stands for a framework's error.
  if (isBuiltin(entry) && sent.error !== thrown && entryOf(thrown) !== entry) return false;
  const { unknown, invalid } = fallbacks;
  return [unknown, invalid, fallbacks.forStatus(entry.status)].every(
    (each) =>
      each.name !== entry.name ||
      (isBuiltin(each) ? !isBuiltin(entry) : each.catalog !== entry.catalog),
  );
}

/** A value given to `pack`, where `null` and `undefined` are a success, as a thrown one. */
export function orSuccess({ fallbacks }: Compiled, value: unknown): unknown {
  return value ?? createError(fallbacks.ok);
}

/** The response for an error, or for a success whose payload is the JSON in `data`. */
export function compose(
  compiled: Compiled,
  thrown: unknown,
  sent: Normalised,
  ctx: PackContext,
  notes: Notes,
  data?: string,
  beside?: Fill["beside"],
): Answer {
  const { error, entry } = sent;
  const success = isSuccess(compiled, entry);
  const own = success && entry.status >= 300 ? 200 : entry.status;
  const wording = chooseWording(entry.wordings, ctx.locale, notes);
  const { language } = wording;
  const body = compiled.write({
    plan: compiled.plan,
    error,
    entry,
    status: own,
    success,
    data,
    beside,
    msg: wording === entry.wordings[0] ? error.msg : fillTemplate(wording.template, error.params),
    language,
    issues: publicIssues(error, language, notes),
    ctx,
    notes,
    trial: undefined,
    issue: undefined,
    lacking: false,
  });

  const headers: ResponseHeaders = { "content-type": compiled.contentType };
  if (entry.headers !== undefined) addHeaders(headers, entry.headers, notes);
  if (error.headers !== undefined) addHeaders(headers, error.headers, notes);
  if (language !== undefined) {
    headers["content-language"] = language;
    headers.vary = joinVary(headers.vary, "Accept-Language");
  }
  const status = success ? own : (compiled.options.status ?? own);
  return { status, headers, body, success, thrown, sent, ctx, notes };
}
