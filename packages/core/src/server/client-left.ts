import { peek } from "../unknown-values.ts";
import type { Departure } from "./exchange.ts";

const abortCodes = ["ERR_STREAM_PREMATURE_CLOSE", "FST_MP_PREMATURE_CLOSE", "ERR_CANCELED"];

/** Whether a thrown value says only that the client has left. */
export function isAbort(thrown: unknown, departure: Departure): boolean {
  if (departure === "thrown") return true;
  const message = peek(thrown, "message");
  if (abortCodes.includes(peek(thrown, "code") as string)) return true;
  if (peek(thrown, "name") === "AbortError") return true;
  // An upstream's broken reply has this message too, once our own request is in.
  if (message === "aborted") return departure === "mid-request";
  // The SDKs of OpenAI and Anthropic give an abort no name and no code.
  return typeof message === "string" && /^request (aborted|closed|was aborted\.)$/i.test(message);
}
