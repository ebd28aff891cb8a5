import { peek } from "../errors/cause-chain.ts";
import { isCode, isRecord } from "../errors/entry.ts";
import { isStatus } from "../errors/status.ts";
import { type ForeignError, isError, type Recognition } from "../known/recognition.ts";
import { isFromClientPackage, isUpstream } from "../known/upstream.ts";
import { clip } from "../limits.ts";
import { catchAsync, type Notes, note } from "../notes.ts";
import { ownIssues } from "./own-issues.ts";

/** A class of your own errors, or a test that tells them from others. */
export type Trust = { readonly prototype: object } | ((error: ForeignError) => unknown);

/**
 * What is sent of one of the app's own errors. `known` is what a known package makes of it, and
 * supplies the issues. If an error has a status and is not trusted, a note says why.
 */
export function recogniseTrusted(
  thrown: unknown,
  trust: readonly Trust[],
  known: Recognition | undefined,
  notes: Notes,
): Recognition | undefined {
  if (!isRecord(thrown)) return undefined;
  const own = [thrown.status, thrown.statusCode].find((each) => isStatus(each, 400));
  const status = own ?? (known?.isGuess ? known.status : undefined);
  if (status === undefined || (known && trust.length === 0)) return undefined;

  const matches = trust.filter((rule, index) => accepts(rule, thrown, index, notes));
  const explain = (text: string): undefined => {
    if (!known && status !== 500)
      note(notes, `the status ${status} of this ${classOf(thrown)} was not sent${text}`);
  };
  if (isUpstream(thrown))
    return matches.length > 0 ? explain(": it carries another service's reply") : undefined;
  const advice = `. If the app makes these for its clients, list ${classOf(thrown)} in the option trust`;
  if (matches.length === 0) return explain(advice);
  const isVouchedFor = (known && !known.isGuess) || matches.some(isOwnClass);
  if (!isVouchedFor && isFromClientPackage(thrown))
    return explain(`, since a package made it${advice}`);
  return read(thrown, status, known);
}

function read(
  error: Record<string, unknown>,
  status: number,
  known: Recognition | undefined,
): Recognition {
  const { message } = error;
  const isPublic = status < 500 && error.expose !== false;
  return {
    status,
    hint: known?.hint,
    codes: [error.code, error.errorCode].filter(isCode),
    msg: isPublic ? (known?.msg ?? (typeof message === "string" ? message : undefined)) : undefined,
    headers: withoutCookies(error.headers) ?? known?.headers,
    issues: known?.issues ?? (isPublic ? ownIssues(error) : undefined),
    quotesInput: known?.quotesInput,
  };
}

function accepts(rule: Trust, thrown: object, index: number, notes: Notes): boolean {
  // Under Jest, Node's own modules make errors of another realm.
  if (rule === Error) return isError(thrown);
  const test = rule as (error: unknown) => unknown;
  if (test.prototype && thrown instanceof test) return true;
  if (isClass(rule)) return false;
  try {
    const result = test(thrown);
    if (!catchAsync(result)) return Boolean(result) && !(test.prototype && result instanceof test);
    note(notes, `trust[${index}] returned a promise`);
  } catch (failure) {
    note(notes, `trust[${index}] threw`, failure);
  }
  return false;
}

/** A class, or a function that serves as one, as a compiler for ES5 writes it. */
function isClass(rule: Trust): boolean {
  const prototype = Object.getOwnPropertyDescriptor(rule, "prototype");
  return (
    prototype?.writable === false ||
    prototype?.value instanceof Error ||
    prototype?.value === Error.prototype
  );
}

const isOwnClass = (rule: Trust): boolean => rule !== Error && rule !== Object && isClass(rule);

function classOf(value: object): string {
  return clip(String(peek(value.constructor, "name") || "Error"), 128);
}

function withoutCookies(headers: unknown): object | undefined {
  if (!isRecord(headers)) return undefined;
  const isIterable = Symbol.iterator in headers;
  const all = isIterable ? [...(headers as Iterable<[string, unknown]>)] : Object.entries(headers);
  return Object.fromEntries(all.filter(([name]) => name.toLowerCase() !== "set-cookie"));
}
