import type { Packer } from "@errpack/core/contract";
import { compiledOf, type Eventual, takeRoute } from "@errpack/core/internal-adapter";
import type { $ZodType } from "zod/v4/core";
import { WebExchange } from "./exchange.ts";
import { type HandleOptions, type Returned, responderFor, toHandler } from "./handler.ts";
import type { Success } from "./ok.ts";

/**
 * A `Request` to `Response` function that sends what `run` returns as the route's success, or as it
 * is if that is a `Response`. Whatever it throws has the route's shape. It also takes `{ request }`.
 * @example export const GET = handle(listUsers, (request) => findUsers(request.url));
 */
export function handle<
  Shape extends $ZodType,
  const Result extends Returned<Shape>,
  Incoming = Request,
  Rest extends unknown[] = [],
>(
  route: Packer<Shape>,
  run: (request: Incoming, ...rest: Rest) => Eventual<Result | Success<Shape>>,
  options?: HandleOptions,
): (request: Incoming, ...rest: Rest) => Promise<Response>;
export function handle(route: Packer, run: unknown, options: HandleOptions = {}): unknown {
  takeRoute(route, "handle", "endpoint");
  const responder = responderFor(route, options, "handle");
  if (typeof run !== "function")
    throw new TypeError("errpack: handle takes a route and a function.");
  return toHandler(responder, options, (host, args) => run.apply(host, args));
}

/**
 * A `Request` to `Response` function for the URLs that no route takes. It sends the packer's 404.
 * @example Bun.serve({ routes, fetch: unknownRoute(packer) });
 */
export function unknownRoute(
  packer: Packer,
  options: HandleOptions = {},
): (request: Request | { readonly request: Request }, ...rest: unknown[]) => Response {
  compiledOf(packer, "unknownRoute");
  const responder = responderFor(packer, options, "unknownRoute");
  return (...args) => responder.unknownRoute(new WebExchange(args, options.waitUntil));
}
