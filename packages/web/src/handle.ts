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
import { hostSignalIn, isRouterData, type RouterData } from "./host-signals.ts";
import { askedBy, ok, type Success } from "./ok.ts";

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
 * is if that is a `Response`. Whatever it throws has the route's shape. It also takes `{ request }`.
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
  if (typeof run !== "function")
    throw new TypeError("errpack: handle takes a route and a function.");
  return toHandler(responder, options, (host, args) => run.apply(host, args));
}

/** The host's handler around a function that gives a route's result. */
function toHandler(
  responder: Responder,
  { waitUntil }: HandleOptions,
  run: (host: unknown, args: unknown[], exchange: WebExchange) => unknown,
): (...args: unknown[]) => Promise<Response> {
  return async function (this: unknown, ...args) {
    const exchange = new WebExchange(args, waitUntil);
    watchJson(exchange.request);
    let response: Response;
    try {
      response = sendResult(responder, exchange, await run(this, args, exchange));
    } catch (thrown) {
      const signal = hostSignalIn(thrown, exchange.hasEvent);
      if (signal) throw signal;
      response = responder.fail(exchange, thrown);
    }
    // Only a throw makes the host keep its last good reply, or stop its build.
    const { answer } = exchange;
    if (answer && answer.sent.entry.status >= 500 && exchange.isStatic()) throw answer.thrown;
    return response;
  };
}

function sendResult(responder: Responder, exchange: WebExchange, returned: unknown): Response {
  if (isReturnedError(returned)) throw returned;
  const result = isRouterData(returned) ? fromRouterData(returned) : returned;
  if (isResponse(result)) {
    const { idHeader } = responder;
    if (!idHeader) return result;
    return withHeader(result, idHeader, responder.chooseId(exchange.requestHeader(idHeader)));
  }
  const { data, status, headers, msg, fields } = askedBy(result);
  if (status || headers) exchange.draft = { status, headers: new Headers(headers) };
  return responder.ok(exchange, data, { msg, fields });
}

/** React Router's `data()` is a success under a 2xx. Under any other status it is the app's own reply. */
function fromRouterData({ data, init }: RouterData): unknown {
  const isSuccess = (init?.status ?? 200) < 300;
  return isSuccess ? ok(data, { ...init }) : Response.json(data, { ...init });
}

/**
 * A `Request` to `Response` function for the URLs that no route takes. It sends the packer's 404.
 * @example Bun.serve({ routes, fetch: unknownRoute(packer) });
 */
export function unknownRoute(
  packer: Packer,
  options: HandleOptions = {},
): (request: Request | { readonly request: Request }, ...rest: unknown[]) => Response {
  const responder = responderFor(packer, options, "unknownRoute");
  return (...args) => responder.unknownRoute(new WebExchange(args, options.waitUntil));
}
