import type { RequestRecogniser } from "../recognition.ts";

const brokenToken =
  /^FAST_JWT_(MALFORMED|INACTIVE|EXPIRED|MISSING_(SIGNATURE|REQUIRED_CLAIM)|INVALID_(ALGORITHM|CLAIM_\w+|PAYLOAD|TYPE|CRIT_HEADER|SIGNATURE))$/;

/** The faults of a token that @fastify/jwt passes on as they come from fast-jwt. */
export const fastifyJwt: RequestRecogniser = ({ code }, facts) =>
  brokenToken.test(String(code)) &&
  (facts.requestHeader("authorization") ?? facts.requestHeader("cookie"))
    ? { status: 401 }
    : undefined;
