import { builtin } from "../../../catalog/builtin.ts";
import { isStatus } from "../../../catalog/status.ts";
import { peek } from "../../../unknown-values.ts";
import { isPhrase } from "../phrase.ts";
import type { Recogniser } from "../recognition.ts";

// Hono's validator and proxy end these with a parser's words or a header's value.
const quoting = /^(Malformed FormData request|Invalid Connection header value)/;

/** Hono's `HTTPException`, with the headers of the response that it may hold. */
export const hono: Recogniser = (error) => {
  const { status, message } = error;
  if (typeof error.getResponse !== "function" || !isStatus(status, 400)) return undefined;
  const headers = headersOfResponse(error.res);
  if (status >= 500) return { status, headers };
  if (quoting.test(message)) return { status, headers, quotesInput: true };
  // Broken JSON gets the same answer on every framework.
  if (message === "Malformed JSON in request body")
    return { status, headers, hint: builtin.InputBody };
  return { status, headers, msg: message, isPhrase: isPhrase(message, status) };
};

/** Whether an error is one of hono/jwt's whose message holds the token or its claims. */
export function quotesToken(error: unknown): boolean {
  const name = peek(error, "name");
  return typeof name === "string" && /^Jwt(Token[A-Z]|PayloadRequiresAud$)/.test(name);
}

/** The headers of a response that still hold when the envelope takes its place. */
export function headersOfResponse(response: unknown): object | undefined {
  const headers = peek(response, "headers") as Headers | undefined;
  if (typeof headers?.has !== "function") return undefined;
  const cookies = headers.has("set-cookie") ? headers.getSetCookie() : undefined;
  // These describe the body that the envelope replaces.
  const kept = [...headers].filter(([name]) => !/^content-(type|length|encoding)$/.test(name));
  return { ...Object.fromEntries(kept), "set-cookie": cookies };
}
