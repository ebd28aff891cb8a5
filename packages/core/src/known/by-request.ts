import { peek } from "../errors/cause-chain.ts";
import { isStatus } from "../errors/status.ts";
import { recogniseFastify } from "./fastify.ts";
import { type ForeignError, isError, isUpstream, recogniseForeign } from "./foreign.ts";
import type { Recognition, RequestFacts } from "./recognition.ts";

// Busboy, under multer and @fastify/multipart, reports a broken form with a bare Error.
const brokenForm =
  /^(Multipart: Boundary not found|Unexpected end of (form|file|multipart data)|Malformed (part header|content type)|Unsupported [Cc]ontent.[Tt]ype|.* terminated early due to unexpected end|The needle cannot )/;

// @fastify/jwt passes these faults of a token on as they come from fast-jwt.
const brokenToken =
  /^FAST_JWT_(MALFORMED|INACTIVE|EXPIRED|MISSING_(SIGNATURE|REQUIRED_CLAIM)|INVALID_(ALGORITHM|CLAIM_\w+|PAYLOAD|TYPE|CRIT_HEADER|SIGNATURE))$/;

/** What may be trusted of a thrown value, with the request as evidence where it has no mark. */
export function recogniseInRequest(thrown: unknown, facts: RequestFacts): Recognition | undefined {
  // A response that fails its schema is a bug, whatever status it was to have.
  if (peek(thrown, "serialization") !== undefined) return undefined;
  const own = facts.recognise?.(thrown);
  if (own) return own;
  if (!isError(thrown)) return rateLimit(thrown, facts);
  const known = recogniseFastify(thrown, facts.request) ?? recogniseForeign(thrown);
  if (known || isUpstream(thrown)) return known;
  return rateLimit(thrown, facts) ?? byRequest(thrown, facts) ?? byResponse(thrown, facts);
}

/** @fastify/rate-limit throws whatever its `errorResponseBuilder` returns. */
function rateLimit(thrown: unknown, facts: RequestFacts): Recognition | undefined {
  const status = peek(thrown, "statusCode");
  if (status !== 429 && status !== 403) return undefined;
  const left =
    facts.responseHeader?.("x-ratelimit-remaining") ??
    facts.responseHeader?.("ratelimit-remaining");
  const exceeded = String(left) === "0" && facts.responseHeader?.("retry-after") !== undefined;
  const ownText = /^Rate limit exceeded, retry in \d+ \w+$/.test(String(peek(thrown, "message")));
  return exceeded || ownText ? { status } : undefined;
}

function byRequest({ message, code }: ForeignError, facts: RequestFacts): Recognition | undefined {
  if (
    /^multipart\//i.test(String(facts.requestHeader("content-type"))) &&
    brokenForm.test(message)
  ) {
    return { status: 400, quotesInput: true };
  }
  if (
    brokenToken.test(String(code)) &&
    (facts.requestHeader("authorization") ?? facts.requestHeader("cookie"))
  ) {
    return { status: 401 };
  }
  // The READMEs of cors and @fastify/cors refuse an origin with these words.
  const refusedOrigin =
    facts.requestHeader("origin") !== undefined && /^Not allowed( by CORS)?$/.test(message);
  return refusedOrigin ? { status: 403 } : undefined;
}

function byResponse(
  { name, statusCode }: ForeignError,
  facts: RequestFacts,
): Recognition | undefined {
  // @fastify/basic-auth sets its challenge, and marks whatever the app's check threw.
  const isChallenged =
    statusCode === 401 && facts.responseHeader?.("www-authenticate") !== undefined;
  if (isChallenged && name === "Error") return { status: 401 };
  // `res.status(401); throw new Error()`, as @fastify/auth and many apps do.
  const status = facts.draftStatus?.();
  if (name !== "Error" || !isStatus(status, 400, 499)) return undefined;
  return { status, remark: `kept the status ${status} that was set before a plain Error` };
}
