import type { Packer } from "@errpack/core/contract";
import {
  decodePath,
  type EndpointShape,
  type EventsShape,
  type Eventual,
  type Handled,
  type Input,
  packerKey,
  pathOf,
  readWebInput,
  takeEndpoint,
} from "@errpack/core/internal-adapter";
import type { Context, Env, ErrorHandler, Hono, MiddlewareHandler, Next } from "hono";
import type { $ZodType } from "zod/v4/core";
import type { RouteContext } from "./context.ts";
import { handlerFor } from "./handle.ts";
import type { EnvAfter } from "./workarounds/route-types.ts";
import { scopeOfRoute } from "./workarounds/sub-apps.ts";

/** An app with any routes and base path. Only its variables and bindings matter here. */
interface App<E extends Env> {
  readonly on: unknown;
  readonly onError: (handler: ErrorHandler<E>) => unknown;
}

/** An app's variables and bindings, with those that some middleware adds. */
type EnvWith<E, Before> = Extract<E & EnvAfter<Before>, Env>;

/** Any middleware. One that is written in place gets its context from here. */
type Middleware<E, Before> =
  CallableFunction | ((c: Context<EnvWith<E, Before>>, next: Next) => unknown);

/** An endpoint's handler: the checked input, and then Hono's own arguments. */
type Run<Shape extends $ZodType, Result, E, Before> = (
  input: Input<Shape>,
  c: RouteContext<Shape, EnvWith<E, Before>>,
  next: Next,
) => Eventual<Result>;

type Handler<Shape extends $ZodType, Result, E, Before> = Shape extends EventsShape
  ? Run<Shape, Handled<Shape, Response>, E, Before>
  : Run<Shape, Result, E, Before>;

/**
 * Adds an endpoint to an app, as an ordinary route. Its middleware runs first. Then the input is
 * checked, and what the handler gives is sent as under `handle`.
 * @example mount(app, api.users.get, requireLogin, ({ params }, c) => findUser(params.id));
 */
export function mount<
  Shape extends $ZodType & EndpointShape,
  const Result extends Handled<Shape, Response>,
  E extends Env,
>(app: App<E>, endpoint: Packer<Shape>, handler: Handler<Shape, Result, E, []>): void;
export function mount<
  Shape extends $ZodType & EndpointShape,
  const Result extends Handled<Shape, Response>,
  E extends Env,
  First extends Middleware<E, []>,
>(
  app: App<E>,
  endpoint: Packer<Shape>,
  first: First,
  handler: Handler<Shape, Result, E, [First]>,
): void;
export function mount<
  Shape extends $ZodType & EndpointShape,
  const Result extends Handled<Shape, Response>,
  E extends Env,
  First extends Middleware<E, []>,
  Second extends Middleware<E, [First]>,
>(
  app: App<E>,
  endpoint: Packer<Shape>,
  first: First,
  second: Second,
  handler: Handler<Shape, Result, E, [First, Second]>,
): void;
export function mount<
  Shape extends $ZodType & EndpointShape,
  const Result extends Handled<Shape, Response>,
  E extends Env,
  First extends Middleware<E, []>,
  Second extends Middleware<E, [First]>,
  Third extends Middleware<E, [First, Second]>,
>(
  app: App<E>,
  endpoint: Packer<Shape>,
  first: First,
  second: Second,
  third: Third,
  handler: Handler<Shape, Result, E, [First, Second, Third]>,
): void;
export function mount<
  Shape extends $ZodType & EndpointShape,
  const Result extends Handled<Shape, Response>,
  E extends Env,
>(
  app: App<E>,
  endpoint: Packer<Shape>,
  ...handlers: [
    Middleware<E, []>,
    Middleware<E, []>,
    Middleware<E, []>,
    Middleware<E, []>,
    ...Middleware<E, []>[],
    Handler<Shape, Result, E, []>,
  ]
): void;
export function mount(app: App<Env>, endpoint: Packer, ...handlers: unknown[]): void {
  const run = handlers.at(-1);
  const middleware = handlers.slice(0, -1) as MiddlewareHandler[];
  if (
    typeof app?.on !== "function" ||
    typeof run !== "function" ||
    middleware.some((each) => typeof each !== "function")
  )
    throw new TypeError(
      "errpack: mount takes an app, an endpoint, any middleware, and a function.",
    );
  const { route } = takeEndpoint(endpoint, "mount", app);
  const { method, path } = route.endpoint;
  const hasParams = path.includes("/:");

  function checkAndRun(c: Context, next: Next): unknown {
    const { req } = c;
    // Hono would pass a bad escape on as it is.
    if (hasParams && req.url.includes("%")) decodePath(pathOf(req.url));
    const source = { params: req.param(), bodyLimit: scopeOfRoute(c).bodyLimit, cache: req };
    const input = readWebInput(route, req.raw, source);
    const proceed = (checked: unknown): unknown => (run as CallableFunction)(checked, c, next);
    return input instanceof Promise ? input.then(proceed) : proceed(input);
  }
  const useRoute: MiddlewareHandler = async (c, next) => {
    Reflect.set(c, packerKey, endpoint);
    await next();
  };
  const steps = [
    ...(middleware.length > 0 ? [useRoute, ...middleware] : []),
    handlerFor(endpoint, checkAndRun, { caller: "mount", name: run.name, length: 1 }),
  ];
  // Hono routes a HEAD request as a GET.
  for (const step of steps) {
    if (method === "HEAD") (app as Hono).on("GET", path, onlyForHead(step));
    else (app as Hono).on(method, path, step);
  }
}

function onlyForHead(step: MiddlewareHandler): MiddlewareHandler {
  return async (c, next) => (c.req.method === "HEAD" ? step(c, next) : void (await next()));
}
