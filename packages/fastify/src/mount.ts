import type { Packer } from "@errpack/core/contract";
import {
  type EndpointShape,
  type EventsShape,
  type Eventual,
  type Handled,
  type Input,
  nodeInput,
  readInput,
  takeEndpoint,
} from "@errpack/core/internal-adapter";
import type {
  FastifyInstance,
  FastifyReply,
  FastifyRequest,
  RawServerBase,
  RouteGenericInterface,
  RouteShorthandOptions,
} from "fastify";
import type { $ZodType } from "zod/v4/core";
import { handlerFor, type RouteReply } from "./handle.ts";

/** An instance with any server, logger and type provider. */
type App<Server extends RawServerBase> = { readonly server: Server; readonly route: unknown };

/** An endpoint's handler: the checked input, and then Fastify's own arguments. */
type Run<Shape, Result, Server extends RawServerBase> = (
  this: FastifyInstance<Server>,
  input: Input<Shape, "app">,
  request: FastifyRequest<RouteGenericInterface, Server>,
  reply: RouteReply<Shape, FastifyReply<RouteGenericInterface, Server>>,
) => Eventual<Result>;

type Handler<Shape, Result, Server extends RawServerBase> = Shape extends EventsShape
  ? Run<Shape, Sent<Shape>, Server>
  : Run<Shape, Result, Server>;

type Sent<Shape> = Handled<Shape, Pick<FastifyReply, "elapsedTime">>;

/**
 * Adds an endpoint to an instance, as an ordinary route. Its hooks run first. Then the input is
 * checked, and what the handler gives is sent as under `handle`.
 * @example mount(app, api.users.get, { preHandler }, ({ params }) => findUser(params.id));
 */
export function mount<
  Shape extends $ZodType & EndpointShape,
  const Result extends Sent<Shape>,
  Server extends RawServerBase,
>(app: App<Server>, endpoint: Packer<Shape>, handler: Handler<Shape, Result, Server>): void;
export function mount<
  Shape extends $ZodType & EndpointShape,
  const Result extends Sent<Shape>,
  Server extends RawServerBase,
>(
  app: App<Server>,
  endpoint: Packer<Shape>,
  options: RouteShorthandOptions<Server>,
  handler: Handler<Shape, Result, Server>,
): void;
export function mount(app: App<RawServerBase>, endpoint: Packer, ...rest: unknown[]): void {
  const [options = {}, run] = rest.length > 1 ? rest : [{}, ...rest];
  if (typeof app?.route !== "function" || typeof run !== "function" || typeof options !== "object")
    throw new TypeError(
      "errpack: mount takes an instance, an endpoint, any route options, and a function.",
    );
  // Fastify refuses a method and path twice itself, unless their constraints differ.
  const { route } = takeEndpoint(endpoint, "mount");

  function checkAndRun(
    this: FastifyInstance,
    request: FastifyRequest,
    reply: FastifyReply,
  ): unknown {
    const input = readInput(route, nodeInput(request));
    const proceed = (checked: unknown): unknown =>
      Reflect.apply(run as CallableFunction, this, [checked, request, reply]);
    return input instanceof Promise ? input.then(proceed) : proceed(input);
  }
  const { method, path } = route.endpoint;
  (app as FastifyInstance).route({
    ...options,
    method,
    url: path,
    handler: handlerFor(endpoint, checkAndRun, run.name),
  });
}
