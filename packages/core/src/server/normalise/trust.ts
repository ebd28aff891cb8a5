import type { Issue } from "../../catalog/err-pack.ts";
import { isStatus } from "../../catalog/status.ts";
import type { Trust } from "../../contract/options.ts";
import { clip } from "../../limits.ts";
import { isRecord, peek } from "../../unknown-values.ts";
import { type SeenMembers, withoutValue } from "../input/echo.ts";
import { bounded, valueIn } from "../input/to-issues.ts";
import { fieldPath } from "../known/issues.ts";
import { isMadeByNest, ownCodesOf } from "../known/packages/nest.ts";
import { isPhrase, phrasesOf } from "../known/phrase.ts";
import { isError, type Recognition } from "../known/recognition.ts";
import { isFromClientPackage, isUpstream } from "../known/upstream.ts";
import { callHook, type Notes, note } from "../notes.ts";
import type { Scope } from "./scope.ts";

/**
 * What is sent of one of the app's own errors. `known` is what a known package makes of it, and
 * supplies the issues. A note says why an error that looks like the app's is not trusted.
 */
export function recogniseTrusted(
  thrown: unknown,
  known: Recognition | undefined,
  { compiled: { trust }, ctx, notes }: Scope,
): Recognition | undefined {
  if (!isRecord(thrown)) return undefined;
  const isListed = trust.some((rule) => isOwnClass(rule) && isInstance(thrown, rule));
  const status =
    statusOf(thrown, isListed, ctx.request !== undefined) ??
    (known?.isGuess ? known.status : undefined);
  const refuse = (why: string): undefined => {
    if (!known && status !== 500) note(notes, `did not trust this ${classOf(thrown)}: ${why}`);
  };
  if (status === undefined)
    return isListed
      ? refuse("it has no status or statusCode from 200 to 299 or from 400 to 599")
      : undefined;

  const isAccepted = isListed || trust.some((rule, index) => accepts(rule, thrown, index, notes));
  if (isUpstream(thrown))
    return isAccepted ? refuse("it carries another service's reply") : undefined;
  const isVouchedFor = isListed || (known && !known.isGuess);
  if (isAccepted && (isVouchedFor || !isFromClientPackage(thrown)))
    return readTrusted(thrown, status, known);
  const advice = `if its status ${status} is meant for your client, list its class in the option trust`;
  return refuse(isAccepted ? `a package made it; ${advice}` : advice);
}

/** Only a class that is listed by name may ask for a 2xx, as the errors of always-200 APIs do. */
function statusOf(
  error: Record<string, unknown>,
  isListed: boolean,
  hasRequest: boolean,
): number | undefined {
  const given = [error.status, error.statusCode];
  // Programs rely on a direct `pack` or `render` hiding an error whose `status` is a 2xx.
  const asked = isListed ? given.slice(hasRequest ? 0 : 1) : [];
  return (
    given.find((each) => isStatus(each, 400)) ?? asked.find((each) => isStatus(each, 200, 299))
  );
}

function readTrusted(
  error: Record<string, unknown>,
  status: number,
  known: Recognition | undefined,
): Recognition {
  const isPublic = status < 500 && error.expose !== false;
  const text = known?.msg ?? error.message;
  const msg = isPublic && typeof text === "string" ? text : undefined;
  return {
    status,
    hint: known?.hint,
    codes: ownCodesOf(error),
    msg,
    isPhrase: msg !== undefined && isMadeUp(msg, error, known),
    headers: withoutCookies(error.headers) ?? known?.headers,
    issues: known?.issues ?? (isPublic ? ownIssues(error) : undefined),
    quotesInput: known?.quotesInput,
  };
}

/** Whether a library made a message up from the status or the class. The app's own words win. */
function isMadeUp(msg: string, error: object, known: Recognition | undefined): boolean {
  // A library spells the status in one way. "Not found" is the app's.
  if (known && isPhrase(msg, known.status))
    return !known.isGuess && phrasesOf(known.status).includes(msg);
  return known?.isPhrase === true || isMadeByNest(msg, error);
}

function accepts(rule: Trust, thrown: object, index: number, notes: Notes): boolean {
  // Under Jest, Node's own modules make errors of another realm.
  if (rule === Error) return isError(thrown);
  if (isInstance(thrown, rule)) return true;
  if (isClass(rule)) return false;
  const result = callHook(`trust[${index}]`, notes, () => (rule as CallableFunction)(thrown));
  // An old-style constructor that is called without `new` may return an instance.
  return Boolean(result) && !isInstance(result, rule);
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

/** Whether a rule lists a class by name, so that its errors may ask for a 2xx. */
export const isOwnClass = (rule: Trust): boolean =>
  rule !== Error && rule !== Object && isClass(rule);

function classOf(value: object): string {
  return clip(String(peek(value.constructor, "name") || "Error"), 128);
}

function withoutCookies(headers: unknown): object | undefined {
  if (!isRecord(headers)) return undefined;
  const isIterable = Symbol.iterator in headers;
  const all = isIterable ? [...(headers as Iterable<[string, unknown]>)] : Object.entries(headers);
  return Object.fromEntries(all.filter(([name]) => name.toLowerCase() !== "set-cookie"));
}

/** The faults that one of the app's own errors lists, if each has a field and a message. */
function ownIssues({ issues, errors, details }: Record<string, unknown>): Issue[] | undefined {
  const members: SeenMembers = new Map();
  for (const list of [issues, errors, details]) {
    if (!Array.isArray(list) || list.length === 0) continue;
    const read = bounded(list).map((found) => toIssue(found, members));
    if (read.every((issue) => issue !== undefined)) return read;
  }
  return undefined;
}

function toIssue(found: unknown, members: SeenMembers): Issue | undefined {
  const {
    field,
    param = field,
    path = param,
    message,
    msg = message,
    code,
    source,
  } = Object(found);
  const keys = typeof path === "string" ? fieldPath(path) : path;
  if (!Array.isArray(keys) || typeof msg !== "string") return undefined;
  return {
    path: keys,
    msg: withoutValue(msg, valueIn(found) ?? peek(found, "input"), members),
    code: code ?? "invalid",
    source,
  };
}
