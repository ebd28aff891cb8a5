import { isStatus } from "../../catalog/status.ts";
import { peek } from "../../unknown-values.ts";
import { boom } from "./packages/boom.ts";
import { busboy } from "./packages/busboy.ts";
import { celebrate } from "./packages/celebrate.ts";
import { cors } from "./packages/cors.ts";
import { express } from "./packages/express.ts";
import { expressJoiValidation } from "./packages/express-joi-validation.ts";
import { expressJsonValidator } from "./packages/express-json-validator-middleware.ts";
import { expressJwt } from "./packages/express-jwt.ts";
import { oauthBearer } from "./packages/express-oauth2-jwt-bearer.ts";
import { expressOpenapi } from "./packages/express-openapi.ts";
import { expressOpenapiValidator } from "./packages/express-openapi-validator.ts";
import { expressValidation } from "./packages/express-validation.ts";
import { expressValidator } from "./packages/express-validator.ts";
import { fastify } from "./packages/fastify.ts";
import { fastifyBasicAuth } from "./packages/fastify-basic-auth.ts";
import { fastifyError } from "./packages/fastify-error.ts";
import { fastifyJwt } from "./packages/fastify-jwt.ts";
import { fastifyOpenapiGlue } from "./packages/fastify-openapi-glue.ts";
import { fastifyRateLimit } from "./packages/fastify-rate-limit.ts";
import { formidable } from "./packages/formidable.ts";
import { hono } from "./packages/hono.ts";
import { httpErrors } from "./packages/http-errors.ts";
import { multer } from "./packages/multer.ts";
import { nest, originalOf } from "./packages/nest.ts";
import { nestValidation } from "./packages/nest-validation.ts";
import { passport } from "./packages/passport.ts";
import { routingControllers } from "./packages/routing-controllers.ts";
import { tsRest } from "./packages/ts-rest.ts";
import { tsoa } from "./packages/tsoa.ts";
import {
  isError,
  type Recognition,
  type RequestFacts,
  type RequestRecogniser,
} from "./recognition.ts";
import { isUpstream } from "./upstream.ts";

/** Errors with a mark of their package. */
const byMark: readonly RequestRecogniser[] = [
  fastify,
  nestValidation,
  boom,
  httpErrors,
  fastifyError,
  express,
  multer,
  expressJwt,
  passport,
  nest,
  hono,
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

/** `res.status(401); throw new Error()`, as @fastify/auth and many apps do. */
const draftStatus: RequestRecogniser = ({ name }, facts) => {
  const status = facts.draftStatus?.();
  return name === "Error" && isStatus(status, 400, 499) ? { status, isGuess: true } : undefined;
};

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

const noRequest: RequestFacts = { request: undefined, requestHeader: () => undefined };

/** What may be trusted of a thrown value. A status alone proves nothing: axios has one too. */
export function recognise(
  thrown: unknown,
  facts: RequestFacts = noRequest,
): Recognition | undefined {
  // A response that fails its schema is a bug, whatever status it was to have.
  if (peek(thrown, "serialization") !== undefined) return undefined;
  const own = facts.recognise?.(thrown);
  if (own) return own;
  if (!isError(thrown)) return firstOf(plainObjects, thrown, facts);
  const original = originalOf(thrown);
  const ofOriginal = original === undefined ? undefined : recognise(original, facts);
  if (ofOriginal) return ofOriginal;
  const marked = firstOf(byMark, thrown, facts);
  return marked || isUpstream(thrown) ? marked : firstOf(byEvidence, thrown, facts);
}

function firstOf<Thrown>(
  recognisers: readonly RequestRecogniser<Thrown>[],
  thrown: Thrown,
  facts: RequestFacts,
): Recognition | undefined {
  for (const recogniser of recognisers) {
    const recognition = recogniser(thrown, facts);
    if (recognition) return recognition;
  }
  return undefined;
}
