import type { Packer } from "@errpack/core/contract";
import {
  compiledOf,
  type Eventual,
  type Handled,
  isReturnedError,
  isStreamed,
  isStreamOrFile,
  type OkArguments,
  packerKey,
  progressOf,
  release,
  takeRoute,
  unmarkSent,
} from "@errpack/core/internal-adapter";
import type {
  FastifyBaseLogger,
  FastifyInstance,
  FastifyReply,
  FastifyRequest,
  FastifySchema,
  FastifyTypeProvider,
  FastifyTypeProviderDefault,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerBase,
  RawServerDefault,
  RouteGenericInterface,
  RouteHandlerMethod,
} from "fastify";
import type { $ZodType } from "zod/v4/core";
import { respondToFailure } from "./exchange.ts";

/** The methods of a reply that keep a route's types. */
interface RouteMethods<Shape> {
  /** Sends the route's success. Keys that its schema does not declare are dropped. */
  ok(...args: OkArguments<Shape>): this;
  code(statusCode: number): this;
  status(statusCode: number): this;
  header(name: string, value: unknown): this;
}

/** Fastify's reply, with `ok` typed by a route. */
export type RouteReply<Shape, Reply> = RouteMethods<Shape> & Omit<Reply, keyof RouteMethods<Shape>>;

type Run = (this: FastifyInstance, request: FastifyRequest, reply: FastifyReply) => unknown;

/**
 * A handler that sends what its function returns as the route's success. Whatever it throws has the
 * route's shape. A function that replies by itself returns `reply`.
 * @example app.get("/users/:id", handle(getUser, (request) => findUser(request.params.id)));
 */
export function handle<
  Shape extends $ZodType,
  const Result extends Handled<Shape, Pick<FastifyReply, "elapsedTime">>,
  Server extends RawServerBase = RawServerDefault,
  Incoming extends RawRequestDefaultExpression<Server> = RawRequestDefaultExpression<Server>,
  Outgoing extends RawReplyDefaultExpression<Server> = RawReplyDefaultExpression<Server>,
  Generic extends RouteGenericInterface = RouteGenericInterface,
  Config = unknown,
  Schema extends FastifySchema = FastifySchema,
  Provider extends FastifyTypeProvider = FastifyTypeProviderDefault,
  Logger extends FastifyBaseLogger = FastifyBaseLogger,
>(
  route: Packer<Shape>,
  run: (
    this: FastifyInstance<Server, Incoming, Outgoing, Logger, Provider>,
    request: FastifyRequest<Generic, Server, Incoming, Schema, Provider, Config, Logger>,
    reply: RouteReply<
      Shape,
      FastifyReply<Generic, Server, Incoming, Outgoing, Config, Schema, Provider>
    >,
  ) => Eventual<Result>,
): RouteHandlerMethod<Server, Incoming, Outgoing, Generic, Config, Schema, Provider, Logger>;
export function handle(route: Packer, run: unknown): Run {
  takeRoute(route, "handle", "mount");
  if (typeof run !== "function")
    throw new TypeError("errpack: handle takes a route and a function.");
  return handlerFor(route, run as Run);
}

/** The handler that runs a route's function, and sends what it gives. */
export function handlerFor(route: Packer, run: Run, name = run.name): Run {
  const takesStreams = isStreamed(compiledOf(route, "handle"));
  const handler: Run = function (request, reply) {
    if (!reply.ok)
      throw new TypeError("errpack: handle needs the errpack plugin to be registered.");
    progressOf(reply).packer = route;
    try {
      const result = run.call(this, request, reply);
      if (result === reply || typeof Object(result).then !== "function")
        return succeed(reply, result, takesStreams);
      return Promise.resolve(result).then(
        (data) => succeed(reply, data, takesStreams),
        (thrown) => fail(reply, thrown),
      );
    } catch (thrown) {
      return fail(reply, thrown);
    }
  };
  Object.defineProperty(handler, "name", { value: name });
  return Object.assign(handler, { [packerKey]: route });
}

/** Gives the reply while it is unfinished, which tells Fastify to wait and not to send again. */
function succeed(
  reply: FastifyReply,
  data: unknown,
  takesStreams: boolean,
): FastifyReply | undefined {
  if (isReturnedError(data)) return fail(reply, data);
  if (data !== reply && !hasBegun(reply)) {
    if (!takesStreams && isSentByFastify(data)) reply.send(data);
    else reply.ok(data);
    // Fastify waits for the reply that it is given, and `handlerTimeout` skips one that looks sent.
    if (takesStreams) unmarkSent(reply);
  } else if (takesStreams && data !== reply && reply.raw.writableEnded) release(data);
  return reply.sent ? undefined : reply;
}

/** A stream or a `Response`. Fastify would serialise a `Blob` or a generator, and `ok` refuses those. */
function isSentByFastify(data: unknown): boolean {
  if (!isStreamOrFile(data)) return false;
  const { pipe, getReader, [Symbol.toStringTag]: tag } = Object(data);
  return Boolean(pipe ?? getReader) || tag === "Response";
}

/** Fastify shows no error handler a failure that comes after the reply, and logs it whole. */
function fail(reply: FastifyReply, thrown: unknown): FastifyReply {
  if (!hasBegun(reply)) throw thrown;
  respondToFailure(reply, thrown);
  return reply;
}

function hasBegun(reply: FastifyReply): boolean {
  return reply.sent || reply.raw.headersSent || progressOf(reply).sending;
}
