import { peek } from "../errors/cause-chain.ts";
import type { RequestFacts } from "../known/recognition.ts";
import type { Draft, RawRequest } from "./http.ts";

const abortCodes = ["ERR_STREAM_PREMATURE_CLOSE", "FST_MP_PREMATURE_CLOSE"];

/** Whether the client has gone, and the thrown value says only that. */
export function isAbort(thrown: unknown, request: RawRequest): boolean {
  if (request.socket?.destroyed === false) return false;
  const message = peek(thrown, "message");
  if (abortCodes.includes(peek(thrown, "code") as string)) return true;
  if (peek(thrown, "name") === "AbortError") return true;
  // An upstream's broken reply has this message too, once our own request is in.
  if (message === "aborted") return !request.complete;
  return typeof message === "string" && /^request (aborted|closed)$/i.test(message);
}

/** The facts of a request to Node's server. */
export function factsOf(request: unknown, raw: RawRequest, draft: Draft): RequestFacts {
  return {
    request,
    requestHeader: (name) => raw.headers[name]?.toString(),
    responseHeader: (name) => draft.getHeader(name),
    draftStatus: () => (draft.headersSent || draft.sent ? undefined : draft.statusCode),
    recognise: (thrown) => (isAbort(thrown, raw) ? { status: 400 } : undefined),
  };
}
