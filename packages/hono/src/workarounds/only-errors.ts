// Hono gives `onError` nothing but instances of `Error`. Any other value makes `fetch` reject in
// Hono 4, and becomes the cause of a plain `Error` in Hono 5.
import type { Context } from "hono";

class ThrownValue extends Error {
  override readonly name = "ThrownValue";
}

/** A thrown value as something that Hono hands to `onError`. */
export function asError(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown;
  return new ThrownValue("A handler threw a value that is no Error", { cause: thrown });
}

/** What the handler really threw. */
export function originalOf(error: unknown, c: Context): unknown {
  const isHono5 = "errorHandler" in c;
  return error instanceof ThrownValue || (isHono5 && isHonosWrapper(error)) ? error.cause : error;
}

/** Hono's wrapper says nothing of its own: it has no message, or the thrown text. */
function isHonosWrapper(error: unknown): error is Error {
  if (!(error instanceof Error) || error.constructor !== Error || !("cause" in error)) return false;
  const { cause, message } = error;
  if (cause instanceof Error || Object.keys(error).length > 0) return false;
  return message === (typeof cause === "string" ? cause : "");
}
