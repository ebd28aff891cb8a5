import type { Packer } from "@errpack/core/contract";
import {
  type CheckedInput,
  type EndpointContract,
  type EndpointShape,
  type EventsShape,
  type Eventual,
  type Handled,
  type Input,
  nodeInput,
  readInput,
  takeEndpoint,
  takesBody,
  unreadBody,
} from "@errpack/core/internal-adapter";
import type { IRouter, NextFunction, Request, RequestHandler, Response } from "express";
import type { $ZodType } from "zod/v4/core";
import { handlerFor, type RouteResponse } from "./handle.ts";
import { usePacker } from "./use-packer.ts";
import { wrap } from "./wrap.ts";

/** Written as a method, so that middleware may name a narrower request or response. */
type Step = { run(req: Request, res: Response, next: NextFunction): unknown }["run"];
type Middleware = Step | readonly Step[];

/** An endpoint's handler: the checked input, and then Express's own arguments. */
type Run<Shape, Result> = (
  input: Input<Shape, "app">,
  req: Request,
  res: RouteResponse<Shape>,
  next: NextFunction,
) => Eventual<Result>;

type Handler<Shape, Result> = Shape extends EventsShape
  ? Run<Shape, Sent<Shape>>
  : Run<Shape, Result>;

type Sent<Shape> = Handled<Shape, Pick<Response, "sendStatus">>;
type Router = Pick<IRouter, "route">;

/**
 * Adds an endpoint to an app or a router, as an ordinary route. Its middleware runs first, and needs
 * no `wrap`. Then the input is checked, and what the handler gives is sent as under `handle`.
 * @example mount(app, api.users.get, requireLogin, ({ params }) => findUser(params.id));
 */
export function mount<Shape extends $ZodType & EndpointShape, const Result extends Sent<Shape>>(
  app: Router,
  endpoint: Packer<Shape>,
  handler: Handler<Shape, Result>,
): void;
// TypeScript 5.0 gives a function no context after a rest of arguments, so the usual counts are listed.
export function mount<Shape extends $ZodType & EndpointShape, const Result extends Sent<Shape>>(
  app: Router,
  endpoint: Packer<Shape>,
  middleware: Middleware,
  handler: Handler<Shape, Result>,
): void;
export function mount<Shape extends $ZodType & EndpointShape, const Result extends Sent<Shape>>(
  app: Router,
  endpoint: Packer<Shape>,
  first: Middleware,
  second: Middleware,
  handler: Handler<Shape, Result>,
): void;
export function mount<Shape extends $ZodType & EndpointShape, const Result extends Sent<Shape>>(
  app: Router,
  endpoint: Packer<Shape>,
  ...handlers: [Middleware, Middleware, Middleware, ...Middleware[], Handler<Shape, Result>]
): void;
export function mount(app: Router, endpoint: Packer, ...handlers: unknown[]): void {
  const run = handlers.at(-1);
  const middleware = handlers.slice(0, -1).flat(Number.POSITIVE_INFINITY);
  if (
    typeof app?.route !== "function" ||
    typeof run !== "function" ||
    middleware.some((each) => typeof each !== "function")
  )
    throw new TypeError(
      "errpack: mount takes an app or a router, an endpoint, any middleware, and a function.",
    );
  const { route } = takeEndpoint(endpoint, "mount", app);

  const checkAndRun = (req: Request, res: Response, next: NextFunction): unknown => {
    const input = inputOf(route, req, res);
    return input instanceof Promise
      ? input.then((checked) => run(checked, req, res, next))
      : run(input, req, res, next);
  };
  const { method, path } = route.endpoint;
  const before =
    middleware.length > 0
      ? [usePacker(endpoint), ...(middleware as RequestHandler[]).map((each) => wrap(each))]
      : [];
  // Express matches a path before it decodes it.
  app
    .route(encodeURI(path))
    [method.toLowerCase() as Lowercase<typeof method>](
      ...before,
      handlerFor(endpoint, checkAndRun, run.name),
    );
}

function inputOf(
  route: EndpointContract["route"],
  req: Request,
  res: Response,
): CheckedInput | Promise<CheckedInput> {
  const raw = nodeInput(req);
  const isUnreadJson =
    raw.body === unreadBody && route.bodyType === "json" && takesBody(route, raw.contentType);
  return isUnreadJson
    ? parseJson(req, res).then(() => readInput(route, nodeInput(req)))
    : readInput(route, raw);
}

let jsonParser: Promise<RequestHandler> | undefined;

/** Reads a JSON body that the app's parsers have left, with Express's own parser and its limit. */
async function parseJson(req: Request, res: Response): Promise<void> {
  jsonParser ??= import("express").then((express) =>
    express.default.json({ type: () => true, strict: false }),
  );
  const parse = await jsonParser;
  await new Promise<void>((resolve, reject) =>
    parse(req, res, (error?: unknown) => (error ? reject(error) : resolve())),
  );
}
