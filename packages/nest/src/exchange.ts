import { Readable } from "node:stream";
import {
  type AnyLogger,
  type CheckedInput,
  type Compiled,
  ExpressExchange,
  type ExpressResponse,
  nodeStreamOf,
  type Reply,
  ReplyExchange,
  type Responder,
  type SendOptions,
  type StreamBody,
} from "@errpack/core/internal-adapter";
import { Logger } from "@nestjs/common";
import type { SuccessOptions } from "./ok.ts";
import type { Route, Routes } from "./routes.ts";

/** Fastify's reply, or a response like Express's. A middleware on Fastify has Node's own. */
export type PlatformResponse = Reply | (ExpressResponse & { readonly raw?: undefined });

/** What errpack knows of a request that came in through an app's platform. */
export interface RequestState {
  readonly responder: Responder;
  readonly routes: Routes;
  /** Known once the request has come to its guards. */
  route: Route | undefined;
  /** Whether the outermost of our interceptors has taken the request. */
  isIntercepted: boolean;
  /** The checked input of an endpoint. */
  input: CheckedInput | undefined;
  /** What the method gave to `ok`. */
  success: SuccessOptions | undefined;
}

/** The key of a request's state. */
export const stateKey: unique symbol = Symbol.for("errpack.nest.state");

/** A request's state. The first argument of a job or a message has none. */
export function stateOf(request: unknown): RequestState | undefined {
  return (request as { [stateKey]?: RequestState } | null | undefined)?.[stateKey];
}

/** Where errpack logs if the app names no other logger. */
export const nestLogger: Logger = new Logger("errpack");

/** A response of Nest's on Fastify. */
export class OnFastify extends ReplyExchange {
  logger(): AnyLogger {
    return nestLogger;
  }

  streamOf(body: StreamBody): Readable {
    return nodeStreamOf(Readable, body, this.reply.raw);
  }

  passOn(thrown: unknown): never {
    throw thrown;
  }

  /** A method's `@RouteSchema` describes what it returns, so that still filters it in an envelope. */
  override serialiser(compiled: Compiled): ((data: unknown) => string) | undefined {
    if (!this.request.routeOptions.schema?.response) return super.serialiser(compiled);
    return (data) => `${this.reply.serialize(data)}`;
  }
}

/** A response of Nest's on Express, or on Node's own server. */
export class OnExpress extends ExpressExchange {
  constructor(response: ExpressResponse) {
    super(response, stateOf(response.req)?.route?.contract);
  }

  streamOf(body: StreamBody): Readable {
    return nodeStreamOf(Readable, body, this.response);
  }

  passOn(thrown: unknown): never {
    throw thrown;
  }

  logger(): AnyLogger {
    return nestLogger;
  }
}

/** Reports a failure, and answers it if the reply has not begun. */
export function fail(responder: Responder, response: PlatformResponse, thrown: unknown): void {
  responder.fail(response.raw ? new OnFastify(response) : new OnExpress(response), thrown);
}

/** The `report` of a platform's response. */
export function report(this: PlatformResponse, error: unknown, options?: SendOptions): unknown {
  const exchange = this.raw ? new OnFastify(this) : new OnExpress(this);
  return stateOf(exchange.request)?.responder.report(exchange, error, options);
}
