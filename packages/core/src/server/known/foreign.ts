import { boom } from "./packages/boom.ts";
import { express } from "./packages/express.ts";
import { expressJwt } from "./packages/express-jwt.ts";
import { fastifyError } from "./packages/fastify-error.ts";
import { hono } from "./packages/hono.ts";
import { httpErrors } from "./packages/http-errors.ts";
import { multer } from "./packages/multer.ts";
import { nest } from "./packages/nest.ts";
import { passport } from "./packages/passport.ts";
import { firstOf, isError, type Recogniser } from "./recognition.ts";

// Every packer carries these, in a browser too. New packages go in by-request.ts.
const recognisers = [
  boom,
  httpErrors,
  fastifyError,
  express,
  multer,
  expressJwt,
  passport,
  nest,
  hono,
];

/** What may be trusted of an error of a known package. A status alone proves nothing: axios has one too. */
export const recogniseForeign: Recogniser<unknown> = (error) =>
  isError(error) ? firstOf(recognisers, error) : undefined;
