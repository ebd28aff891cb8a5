import { peek } from "../errors/cause-chain.ts";
import { draftStatus } from "./draft-status.ts";
import { recogniseForeign } from "./foreign.ts";
import { busboy } from "./packages/busboy.ts";
import { cors } from "./packages/cors.ts";
import { fastify } from "./packages/fastify.ts";
import { fastifyBasicAuth } from "./packages/fastify-basic-auth.ts";
import { fastifyJwt } from "./packages/fastify-jwt.ts";
import { fastifyRateLimit } from "./packages/fastify-rate-limit.ts";
import { nestValidation } from "./packages/nest-validation.ts";
import { firstOf, isError, type RequestRecogniser } from "./recognition.ts";
import { isUpstream } from "./upstream.ts";

/** Errors with a mark of their package. Those that can name a field come first. */
const byMark: readonly RequestRecogniser[] = [fastify, nestValidation, recogniseForeign];

/** Errors that only the request or the response explains. */
const byEvidence: readonly RequestRecogniser[] = [
  fastifyRateLimit,
  busboy,
  fastifyJwt,
  cors,
  fastifyBasicAuth,
  draftStatus,
];

/** What may be trusted of a thrown value, with the request as evidence where it has no mark. */
export const recogniseInRequest: RequestRecogniser<unknown> = (thrown, facts) => {
  // A response that fails its schema is a bug, whatever status it was to have.
  if (peek(thrown, "serialization") !== undefined) return undefined;
  const own = facts.recognise?.(thrown);
  if (own) return own;
  if (!isError(thrown)) return fastifyRateLimit(thrown, facts);
  const marked = firstOf(byMark, thrown, facts);
  return marked || isUpstream(thrown) ? marked : firstOf(byEvidence, thrown, facts);
};
