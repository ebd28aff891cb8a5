import type { Packer } from "@errpack/core/contract";
import {
  catchAsync,
  compiledOf,
  type Eventual,
  type Handled,
  isReturnedError,
  isStreamed,
  type OkArguments,
  packerKey,
  release,
  takeRoute,
} from "@errpack/core/internal-adapter";
import type { NextFunction, Request, RequestHandler, Response } from "express";
import type { $ZodType } from "zod/v4/core";
import { isStreaming } from "./exchange.ts";
import type { OnPath } from "./path-params.ts";
import { enterScope } from "./use-packer.ts";
import { passFailure, routeNextKey } from "./wrap.ts";

/** Express's response, with `ok` typed by a route. */
export interface RouteResponse<Shape> extends Omit<Response, "ok" | "status"> {
  /** Sends the route's success. Keys that its schema does not declare are dropped. */
  ok(...args: OkArguments<Shape>): this;
  status(code: number): this;
}

/**
 * A handler that sends what its function returns as the route's success. Whatever it throws has the
 * route's shape. A function that replies by itself returns `res`.
 * @example app.get("/users/:id", handle(getUser, (req) => findUser(req.params.id)));
 */
export function handle<
  Shape extends $ZodType,
  const Result extends Handled<Shape, Pick<Response, "sendStatus">>,
  PathParams = Request["params"],
  Params = PathParams,
  Body = Request["body"],
  Query = Request["query"],
>(
  route: Packer<Shape>,
  run: (
    req: Request<Params, unknown, Body, Query>,
    res: RouteResponse<Shape>,
    next: NextFunction,
  ) => Eventual<Result>,
): RequestHandler<Params, unknown, Body, Query> & OnPath<PathParams>;
export function handle(route: Packer, run: CallableFunction): RequestHandler {
  takeRoute(route, "handle", "mount");
  if (typeof run !== "function")
    throw new TypeError("errpack: handle takes a route and a function.");
  return handlerFor(route, run);
}

/** The handler that runs a route's function, and sends what it gives. */
export function handlerFor(route: Packer, run: CallableFunction, name = run.name): RequestHandler {
  const takesStreams = isStreamed(compiledOf(route, "handle"));
  const handler: RequestHandler = (req, res, next) => {
    if (!res.ok) throw new TypeError("errpack: handle needs app.use(middleware) before it.");
    let holds = true;
    let passedOn = false;
    enterScope(req, { packer: route, holds: () => holds });

    const passOn = (error?: unknown): void => {
      passedOn = true;
      holds = !!error && error !== "route" && error !== "router";
      next(error);
    };
    const fail = (thrown: unknown): void => passFailure(res, thrown, next);
    if (takesStreams) Reflect.set(res, routeNextKey, next);
    const succeed = (data: unknown): void => {
      if (isReturnedError(data)) fail(data);
      else if (data === res) return;
      else if (!passedOn && !hasBegun(res)) res.ok(data);
      // A timeout has answered, so nobody will read it.
      else if (takesStreams && res.writableEnded) release(data);
    };
    try {
      const result = run(req, res, passOn);
      if (typeof Object(result).then !== "function") succeed(result);
      else catchAsync(Promise.resolve(result).then(succeed), fail);
    } catch (thrown) {
      fail(thrown);
    }
  };
  Object.defineProperty(handler, "name", { value: name });
  return Object.assign(handler, { [packerKey]: route });
}

function hasBegun(res: Response): boolean {
  // A stream that is piped to it listens for this before its first byte.
  return res.headersSent || res.listenerCount("unpipe") > 0 || isStreaming(res);
}
