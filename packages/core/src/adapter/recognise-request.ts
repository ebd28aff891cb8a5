import { peek } from "../errors/cause-chain.ts";
import { isStatus } from "../errors/status.ts";
import {
  type Foreign,
  isError,
  isUpstream,
  recogniseForeign,
  type Verdict,
} from "../normalise/foreign.ts";
import type { Draft, RawRequest } from "./http.ts";

// Busboy, under multer and @fastify/multipart, reports a broken form with a bare Error.
const brokenForm =
  /^(Multipart: Boundary not found|Unexpected end of (form|file|multipart data)|Malformed (part header|content type)|Unsupported [Cc]ontent.[Tt]ype|.* terminated early due to unexpected end|The needle cannot )/;

// @fastify/jwt passes these faults of a token on as they come from fast-jwt.
const brokenToken =
  /^FAST_JWT_(MALFORMED|INACTIVE|EXPIRED|MISSING_(SIGNATURE|REQUIRED_CLAIM)|INVALID_(ALGORITHM|CLAIM_\w+|PAYLOAD|TYPE|CRIT_HEADER|SIGNATURE))$/;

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

/** The verdict on a thrown value, with the request as evidence where the value has no mark. */
export function recogniseInRequest(
  thrown: unknown,
  request: RawRequest,
  response: Draft,
): Verdict | undefined {
  if (isAbort(thrown, request)) return { status: 400 };
  if (!isError(thrown)) return rateLimit(thrown, response);
  const known = recogniseForeign(thrown);
  if (known || isUpstream(thrown)) return known;
  return rateLimit(thrown, response) ?? byRequest(thrown, request) ?? byResponse(thrown, response);
}

/** @fastify/rate-limit throws whatever its `errorResponseBuilder` returns. */
function rateLimit(thrown: unknown, response: Draft): Verdict | undefined {
  const status = peek(thrown, "statusCode");
  if (status !== 429 && status !== 403) return undefined;
  const left =
    response.getHeader("x-ratelimit-remaining") ?? response.getHeader("ratelimit-remaining");
  const exceeded = String(left) === "0" && response.getHeader("retry-after") !== undefined;
  const ownText = /^Rate limit exceeded, retry in \d+ \w+$/.test(String(peek(thrown, "message")));
  return exceeded || ownText ? { status } : undefined;
}

function byRequest({ message, code }: Foreign, { headers }: RawRequest): Verdict | undefined {
  if (/^multipart\//i.test(String(headers["content-type"])) && brokenForm.test(message)) {
    return { status: 400, quotesInput: true };
  }
  if (brokenToken.test(String(code)) && (headers.authorization ?? headers.cookie)) {
    return { status: 401 };
  }
  // The READMEs of cors and @fastify/cors refuse an origin with these words.
  const refusedOrigin = headers.origin !== undefined && /^Not allowed( by CORS)?$/.test(message);
  return refusedOrigin ? { status: 403 } : undefined;
}

function byResponse({ name, statusCode }: Foreign, response: Draft): Verdict | undefined {
  // @fastify/basic-auth sets its challenge, and marks whatever the app's check threw.
  const isChallenged = statusCode === 401 && response.getHeader("www-authenticate") !== undefined;
  if (isChallenged && name === "Error") return { status: 401 };
  // `res.status(401); throw new Error()`, as @fastify/auth and many apps do.
  const status = response.statusCode;
  const isPending = !response.headersSent && !response.sent;
  if (name !== "Error" || !isPending || !isStatus(status, 400, 499)) return undefined;
  return { status, remark: `kept the status ${status} that was set before a plain Error` };
}
