import { peek } from "../unknown-values.ts";
import type { Departure } from "./exchange.ts";

const abortCodes = ["ERR_STREAM_PREMATURE_CLOSE", "FST_MP_PREMATURE_CLOSE"];

/** Whether a thrown value says only that the client has left. */
export function isAbort(thrown: unknown, departure: Departure): boolean {
  if (departure === "thrown") return true;
  const message = peek(thrown, "message");
  if (abortCodes.includes(peek(thrown, "code") as string)) return true;
  if (peek(thrown, "name") === "AbortError") return true;
  // An upstream's broken reply has this message too, once our own request is in.
  if (message === "aborted") return departure === "mid-request";
  return typeof message === "string" && /^request (aborted|closed)$/i.test(message);
}
