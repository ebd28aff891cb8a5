import { catchAsync } from "@errpack/core/internal-adapter";
import type { ErrorRequestHandler, NextFunction, Request, RequestHandler, Response } from "express";
import type { OnPath } from "./path-params.ts";

type Locals = Record<string, unknown>;

/**
 * Sends a handler's rejection to the error handler, which Express 4 does not do. It also turns a
 * thrown `undefined` or `null` into an error: Express would take it as leave to go on.
 * @example app.get("/users/:id", wrap(async (req, res) => res.ok(await load(req.params.id))));
 */
export function wrap<
  PathParams = Request["params"],
  Sent = unknown,
  Body = Request["body"],
  Query = Request["query"],
  Vars extends Locals = Locals,
  Params = PathParams,
>(
  handler: (...args: Parameters<RequestHandler<Params, Sent, Body, Query, Vars>>) => unknown,
): RequestHandler<Params, Sent, Body, Query, Vars> & OnPath<PathParams>;
export function wrap(
  handler: (...args: Parameters<ErrorRequestHandler>) => unknown,
): ErrorRequestHandler;
export function wrap(handler: (...args: never[]) => unknown): unknown {
  if (typeof handler !== "function") throw new TypeError("errpack: wrap takes a handler function.");

  function wrapped(this: unknown, ...args: unknown[]): void {
    // An error handler has its arguments one place later.
    const [res, next] = args.slice(typeof args[2] === "function" ? 1 : 2);
    const fail = (thrown: unknown): void =>
      passFailure(res as Response, thrown, next as NextFunction);
    try {
      catchAsync(Reflect.apply(handler, this, args), fail);
    } catch (thrown) {
      fail(thrown);
    }
  }
  // Express tells error handlers by their length.
  const { length, name } = handler;
  return Object.defineProperties(wrapped, { length: { value: length }, name: { value: name } });
}

/** The key under which a response keeps the error handler that has answered it. */
export const answeredByKey: unique symbol = Symbol.for("errpack.answeredBy");

/** The key of a route's own `next` on its response. `req.next` skips the route's error handlers. */
export const routeNextKey: unique symbol = Symbol.for("errpack.routeNext");

/**
 * Hands a handler's failure on. After a timeout the request is already past the error handler, and
 * Express would print the failure whole, so that handler is called directly.
 */
export function passFailure(res: Response, thrown: unknown, next: NextFunction): void {
  const answeredBy: ErrorRequestHandler | undefined = Object(res)[answeredByKey];
  if (answeredBy) answeredBy(asFailure(thrown), res.req, res, next);
  else next(asFailure(thrown));
}

function asFailure(thrown: unknown): unknown {
  if (thrown && thrown !== "route" && thrown !== "router") return thrown;
  return new Error(`A handler threw ${typeof thrown === "string" ? `"${thrown}"` : thrown}`);
}
