import { catchAsync } from "@errpack/core/internal-adapter";
import type { ErrorRequestHandler, NextFunction, Request, RequestHandler } from "express";

type Locals = Record<string, unknown>;

/**
 * Sends a handler's rejection to the error handler, which Express 4 does not do. It also turns a
 * thrown `undefined` or `null` into an error: Express would take it as leave to go on.
 * @example app.get("/users/:id", wrap(async (req, res) => res.ok(await load(req.params.id))));
 */
export function wrap<
  Params = Request["params"],
  Sent = unknown,
  Body = Request["body"],
  Query = Request["query"],
  Vars extends Locals = Locals,
>(
  handler: (...args: Parameters<RequestHandler<Params, Sent, Body, Query, Vars>>) => unknown,
): RequestHandler<Params, Sent, Body, Query, Vars>;
export function wrap(
  handler: (...args: Parameters<ErrorRequestHandler>) => unknown,
): ErrorRequestHandler;
export function wrap(handler: (...args: never[]) => unknown): unknown {
  if (typeof handler !== "function") throw new TypeError("errpack: wrap takes a handler function.");

  function wrapped(this: unknown, ...args: unknown[]): void {
    // An error handler has `next` one place later.
    const next = (typeof args[2] === "function" ? args[2] : args[3]) as NextFunction;
    const fail = (thrown: unknown): void => next(asFailure(thrown));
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

function asFailure(thrown: unknown): unknown {
  if (thrown && thrown !== "route" && thrown !== "router") return thrown;
  return new Error(`A handler threw ${typeof thrown === "string" ? `"${thrown}"` : thrown}`);
}
