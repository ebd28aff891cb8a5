import { peek } from "../../../unknown-values.ts";
import type { RequestRecogniser } from "../recognition.ts";

/** @fastify/rate-limit throws whatever its `errorResponseBuilder` returns. */
export const fastifyRateLimit: RequestRecogniser<unknown> = (thrown, facts) => {
  const status = peek(thrown, "statusCode");
  if (status !== 429 && status !== 403) return undefined;
  const left =
    facts.responseHeader?.("x-ratelimit-remaining") ??
    facts.responseHeader?.("ratelimit-remaining");
  const exceeded = String(left) === "0" && facts.responseHeader?.("retry-after") !== undefined;
  const ownText = /^Rate limit exceeded, retry in \d+ \w+$/.test(String(peek(thrown, "message")));
  return exceeded || ownText ? { status } : undefined;
};
