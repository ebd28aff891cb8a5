import { type $ZodType, safeParse } from "zod/v4/core";
import type { PackContext } from "../context.ts";
import { builtin } from "../errors/builtin.ts";
import { isSameError } from "../errors/catalog.ts";
import type { Entry } from "../errors/entry.ts";
import { createError } from "../errors/err-pack.ts";
import { fillTemplate } from "../errors/template.ts";
import type { Recogniser } from "../known/foreign.ts";
import { entryBehind } from "../normalise/fallbacks.ts";
import { asUnknown, type Normalised, normalise } from "../normalise/normalise.ts";
import { publicIssues } from "../normalise/public-issues.ts";
import { type Notes, note } from "../notes.ts";
import type { Compiled } from "./compiled.ts";
import { addHeaders, joinVary, jsonType, type ResponseHeaders } from "./headers.ts";
import { chooseWording } from "./language.ts";

/** A response, with all that the log and `onError` need to know about it. */
export interface Answer {
  readonly status: number;
  readonly headers: ResponseHeaders;
  readonly body: string;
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
    return compose(
      compiled,
      thrown,
      normalise(thrown, compiled, notes, ctx, recognise),
      ctx,
      notes,
    );
  } catch (failure) {
    note(notes, "could not pack the error", failure);
  }
  const sent = asUnknown(thrown, compiled);
  try {
    return compose(compiled, thrown, sent, ctx, notes);
  } catch {
    const status = compiled.options.status ?? sent.entry.status;
    const headers = { "content-type": compiled.contentType };
    return { status, headers, body: compiled.lastResort, success: false, thrown, sent, ctx, notes };
  }
}

/** A value given to `pack`, where `null` and `undefined` are a success, as a thrown one. */
export function orSuccess({ fallbacks }: Compiled, value: unknown): unknown {
  return value ?? createError(fallbacks.ok);
}

/**
 * A success: its body as a value, and the rest of its response. Throws if the data does not fit.
 * `schema` stands in for that of `ep.data`.
 */
export function answerData(
  compiled: Compiled,
  data: unknown,
  ctx: PackContext,
  schema: $ZodType | undefined = compiled.plan.data?.schema,
): { value: unknown; answer: Omit<Answer, "body"> } {
  const { plan, fallbacks } = compiled;
  const sent = { error: createError(fallbacks.ok), entry: fallbacks.ok };
  if (!plan.data || !schema) {
    const { status } = fallbacks.ok;
    const headers = { "content-type": jsonType };
    const answer = { status, headers, success: true, thrown: undefined, sent, ctx, notes: [] };
    return { value: data, answer };
  }
  const absent = data === undefined && (plan.data.optional || plan.data.nullable);
  const payload = absent ? undefined : parseData(schema, data);
  const answer = compose(compiled, undefined, sent, ctx, [], payload !== undefined);
  const envelope: unknown = JSON.parse(answer.body);
  return {
    value: payload === undefined ? envelope : put(envelope, plan.data.path, payload),
    answer,
  };
}

function parseData(schema: $ZodType, data: unknown): unknown {
  const parsed = safeParse(schema, data);
  if (parsed.success) return parsed.data;
  throw new TypeError("errpack: the data does not fit ep.data.", { cause: parsed.error });
}

function put(body: unknown, [key, ...rest]: readonly (string | number)[], value: unknown): unknown {
  if (key === undefined) return value;
  const owner = body as Record<string | number, unknown>;
  owner[key] = put(owner[key], rest, value);
  return owner;
}

/** Whether an entry is the one for success. Status alone cannot tell: an error may be a 200. */
export function isSuccess({ fallbacks }: Compiled, entry: Entry): boolean {
  const ready = entryBehind(builtin.OK);
  if (entry.code === fallbacks.ok.code) return isSameError(entry, fallbacks.ok);
  return entry.code === ready.code && entry.name === ready.name;
}

function compose(
  compiled: Compiled,
  thrown: unknown,
  sent: Normalised,
  ctx: PackContext,
  notes: Notes,
  hasData = false,
): Answer {
  const { error, entry } = sent;
  const success = isSuccess(compiled, entry);
  const own = success && entry.status >= 300 ? 200 : entry.status;
  const wording = chooseWording(entry.wordings, ctx.locale, notes);
  const { language } = wording;
  const body = compiled.write({
    error,
    entry,
    status: own,
    success,
    hasData,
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
