import type { Packer } from "@errpack/core/contract";
import {
  type AdapterOptions,
  type AnyLogger,
  compiledOf,
  createResponder,
  type Eventual,
  functionRule,
  type Handled,
  isResponse,
  isReturnedError,
  loggerRule,
  type Responder,
  watchJson,
  withHeader,
} from "@errpack/core/internal-adapter";
import type { $ZodType } from "zod/v4/core";
import { WebExchange } from "./exchange.ts";
import { nextControlFlow } from "./next-control-flow.ts";
import { askedBy, type Success } from "./ok.ts";

/** The options of `handle` and `unknownRoute`. */
export interface HandleOptions extends Omit<AdapterOptions, "packer" | "notFound"> {
  /** Where failures are logged. Else the packer's logger, else the console. */
  readonly logger?: AnyLogger;
  /** Keeps the host alive for `onError`, such as Next.js's `after`. Workers need none. */
  readonly waitUntil?: (pending: Promise<unknown>) => unknown;
}

function responderFor(packer: Packer, options: HandleOptions, taker: string): Responder {
  compiledOf(packer, taker);
  const rules = { logger: loggerRule, waitUntil: functionRule };
  return createResponder({ ...options, packer }, taker, rules);
}

/**
 * A `Request` to `Response` function that sends what `run` returns as the route's success, or as it
 * is if that is a `Response`. Whatever it throws has the route's shape.
 * @example export const GET = handle(listUsers, (request) => findUsers(request.url));
 */
export function handle<
  Shape extends $ZodType,
  const Result extends Handled<Shape, Response | Success<Shape>>,
  Incoming = Request,
  Rest extends unknown[] = [],
>(
  route: Packer<Shape>,
  run: (request: Incoming, ...rest: Rest) => Eventual<Result | Success<Shape>>,
  options?: HandleOptions,
): (request: Incoming, ...rest: Rest) => Promise<Response>;
export function handle(route: Packer, run: unknown, options: HandleOptions = {}): unknown {
  const responder = responderFor(route, options, "handle");
  const { idHeader } = responder;
  if (typeof run !== "function")
    throw new TypeError("errpack: handle takes a route and a function.");

  return async function (this: unknown, request: Request, ...rest: unknown[]): Promise<Response> {
    const exchange = new WebExchange(request, rest, options.waitUntil);
    watchJson(request);
    try {
      const result: unknown = await run.call(this, request, ...rest);
      if (isReturnedError(result)) throw result;
      if (isResponse(result)) {
        if (!idHeader) return result;
        return withHeader(result, idHeader, responder.chooseId(exchange.requestHeader(idHeader)));
      }
      const { data, status, headers, msg, fields } = askedBy(result);
      if (status || headers) exchange.draft = { status, headers: new Headers(headers) };
      return responder.ok(exchange, data, { msg, fields });
    } catch (thrown) {
      const forNext = nextControlFlow(thrown);
      if (forNext) throw forNext;
      return responder.fail(exchange, thrown);
    }
  };
}

/**
 * A `Request` to `Response` function for the URLs that no route takes. It sends the packer's 404.
 * @example Bun.serve({ routes, fetch: unknownRoute(packer) });
 */
export function unknownRoute(
  packer: Packer,
  options: HandleOptions = {},
): (request: Request, ...rest: unknown[]) => Response {
  const responder = responderFor(packer, options, "unknownRoute");
  return (request, ...rest) =>
    responder.unknownRoute(new WebExchange(request, rest, options.waitUntil));
}
