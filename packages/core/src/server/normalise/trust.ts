import { isCode } from "../../catalog/entry.ts";
import { isStatus } from "../../catalog/status.ts";
import type { Trust } from "../../contract/options.ts";
import { clip } from "../../limits.ts";
import { catchAsync, isRecord, peek } from "../../unknown-values.ts";
import { isError, type Recognition } from "../known/recognition.ts";
import { isFromClientPackage, isUpstream } from "../known/upstream.ts";
import { type Notes, note } from "../notes.ts";
import { ownIssues } from "./own-issues.ts";

/**
 * What is sent of one of the app's own errors. `known` is what a known package makes of it, and
 * supplies the issues. A note says why an error that looks like the app's is not trusted.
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
  const isListed = trust.some((rule) => isOwnClass(rule) && isInstance(thrown, rule));
  const refuse = (why: string): undefined => {
    if (!known && status !== 500) note(notes, `did not trust this ${classOf(thrown)}: ${why}`);
  };
  if (status === undefined)
    return isListed ? refuse("it has no status or statusCode from 400 to 599") : undefined;

  const isAccepted = isListed || trust.some((rule, index) => accepts(rule, thrown, index, notes));
  if (isUpstream(thrown))
    return isAccepted ? refuse("it carries another service's reply") : undefined;
  const isVouchedFor = isListed || (known && !known.isGuess);
  if (isAccepted && (isVouchedFor || !isFromClientPackage(thrown)))
    return read(thrown, status, known);
  const advice = `if its status ${status} is meant for your client, list its class in the option trust`;
  return refuse(isAccepted ? `a package made it; ${advice}` : advice);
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
  if (isInstance(thrown, rule)) return true;
  if (isClass(rule)) return false;
  try {
    const result = (rule as (error: unknown) => unknown)(thrown);
    // An old-style constructor that is called without `new` may return an instance.
    if (!catchAsync(result)) return Boolean(result) && !isInstance(result, rule);
    note(notes, `trust[${index}] returned a promise`);
  } catch (failure) {
    note(notes, `trust[${index}] threw`, failure);
  }
  return false;
}

function isInstance(value: unknown, rule: Trust): boolean {
  return rule.prototype !== undefined && value instanceof (rule as new () => object);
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
