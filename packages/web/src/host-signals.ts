// Frameworks steer a request by throwing. errpack imports none of them, so it knows each by its form.
import { isError, isFetched, isResponse, peek } from "@errpack/core/internal-adapter";

const nextDigests =
  /^(NEXT_[A-Z_]+|DYNAMIC_SERVER_USAGE|BAILOUT_TO_CLIENT_SIDE_RENDERING|HANGING_PROMISE_REJECTION)(;|$)/;

/** What React Router's `data()` makes. */
export interface RouterData<Data = unknown> {
  readonly type: string;
  readonly data: Data;
  readonly init: ResponseInit | null;
}

/**
 * The part of a thrown value that is meant for the host, if any. `hasEvent` is true where the host
 * calls a handler with `{ request }`.
 */
export function hostSignalIn(thrown: unknown, hasEvent: boolean): unknown {
  try {
    if (isForSvelteKit(thrown, hasEvent) || isForRouter(thrown, hasEvent)) return thrown;
  } catch {
    // A value that cannot be read is no framework's.
  }
  return nextSignalIn(thrown);
}

/** Whether a value came from React Router's `data()`. Parsed JSON with the same keys did not. */
export function isRouterData(value: unknown): value is RouterData {
  return peek(value, "type") === "DataWithResponseInit" && isInstanceWith(value, "type,data,init");
}

/** A `redirect()`, `data()` or `Response`. Hosts that pass a bare `Request` take no other reply. */
function isForRouter(thrown: unknown, hasEvent: boolean): boolean {
  if (!isResponse(thrown)) return isRouterData(thrown);
  return !isFetched(thrown) && (hasEvent || (isRedirect(thrown) && thrown.headers.has("location")));
}

/** A `redirect()` or `error()`, or SvelteKit's own refusal of a body that is too large. */
function isForSvelteKit(thrown: unknown, hasEvent: boolean): boolean {
  if (isError(thrown)) return hasEvent && isInstanceWith(thrown, "status,text");
  if (isInstanceWith(thrown, "status,location")) return isRedirect(thrown);
  const body = peek(thrown, "body");
  return isInstanceWith(thrown, "status,body") && String(thrown) === JSON.stringify(body);
}

/** A `redirect()` or `notFound()`, or the end of a prerender. Next.js looks among the causes too. */
function nextSignalIn(thrown: unknown, depth = 8): unknown {
  if (!thrown || depth === 0) return undefined;
  const digest = peek(thrown, "digest");
  const steers =
    (typeof digest === "string" && nextDigests.test(digest)) ||
    peek(thrown, "code") === "NEXT_STATIC_GEN_BAILOUT" ||
    peek(thrown, "$$typeof") === Symbol.for("react.postpone");
  return steers ? thrown : nextSignalIn(peek(thrown, "cause"), depth - 1);
}

function isRedirect(value: unknown): boolean {
  return Math.trunc(Number(peek(value, "status")) / 100) === 3;
}

/** Whether a value is of some class, and has just these keys. Class names do not survive minifying. */
function isInstanceWith(value: unknown, keys: string): boolean {
  const isInstance = value instanceof Object && Object.getPrototypeOf(value) !== Object.prototype;
  return isInstance && Object.keys(value).join() === keys;
}
