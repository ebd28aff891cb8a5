import { peek } from "../../unknown-values.ts";
import { draftStatus } from "./draft-status.ts";
import { recogniseForeign } from "./foreign.ts";
import { busboy } from "./packages/busboy.ts";
import { celebrate } from "./packages/celebrate.ts";
import { cors } from "./packages/cors.ts";
import { expressJoiValidation } from "./packages/express-joi-validation.ts";
import { expressJsonValidator } from "./packages/express-json-validator-middleware.ts";
import { oauthBearer } from "./packages/express-oauth2-jwt-bearer.ts";
import { expressOpenapi } from "./packages/express-openapi.ts";
import { expressOpenapiValidator } from "./packages/express-openapi-validator.ts";
import { expressValidation } from "./packages/express-validation.ts";
import { expressValidator } from "./packages/express-validator.ts";
import { fastify } from "./packages/fastify.ts";
import { fastifyBasicAuth } from "./packages/fastify-basic-auth.ts";
import { fastifyJwt } from "./packages/fastify-jwt.ts";
import { fastifyOpenapiGlue } from "./packages/fastify-openapi-glue.ts";
import { fastifyRateLimit } from "./packages/fastify-rate-limit.ts";
import { formidable } from "./packages/formidable.ts";
import { nestValidation } from "./packages/nest-validation.ts";
import { routingControllers } from "./packages/routing-controllers.ts";
import { tsRest } from "./packages/ts-rest.ts";
import { tsoa } from "./packages/tsoa.ts";
import { firstOf, isError, type RequestRecogniser } from "./recognition.ts";
import { isUpstream } from "./upstream.ts";

/** Errors with a mark of their package. */
const byMark: readonly RequestRecogniser[] = [
  fastify,
  nestValidation,
  recogniseForeign,
  celebrate,
  expressJsonValidator,
  expressOpenapiValidator,
  expressValidation,
  expressValidator,
  fastifyOpenapiGlue,
  formidable,
  oauthBearer,
  routingControllers,
  tsRest,
  tsoa,
];

/** Errors that only the request or the response explains. */
const byEvidence: readonly RequestRecogniser[] = [
  fastifyRateLimit,
  busboy,
  fastifyJwt,
  cors,
  fastifyBasicAuth,
  draftStatus,
];

/** Packages that pass on a plain object. */
const plainObjects: readonly RequestRecogniser<unknown>[] = [
  fastifyRateLimit,
  expressJoiValidation,
  expressOpenapi,
];

/** What may be trusted of a thrown value, with the request as evidence where it has no mark. */
export const recogniseInRequest: RequestRecogniser<unknown> = (thrown, facts) => {
  // A response that fails its schema is a bug, whatever status it was to have.
  if (peek(thrown, "serialization") !== undefined) return undefined;
  const own = facts.recognise?.(thrown);
  if (own) return own;
  if (!isError(thrown)) return firstOf(plainObjects, thrown, facts);
  const marked = firstOf(byMark, thrown, facts);
  return marked || isUpstream(thrown) ? marked : firstOf(byEvidence, thrown, facts);
};
