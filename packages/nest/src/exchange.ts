import {
  type Answer,
  type AnyLogger,
  type Exchange,
  ExpressExchange,
  type ExpressResponse,
  packerKey,
  prepareReply,
  prepareResponse,
  type RawResponse,
  type Reply,
  ReplyExchange,
} from "@errpack/core/internal-adapter";
import { Logger } from "@nestjs/common";

/** The request of either platform. */
export interface PlatformRequest {
  readonly id?: unknown;
  [packerKey]?: unknown;
}

/** Express's response, Fastify's reply, or Node's own response in a middleware on Fastify. */
export type PlatformResponse = Reply | (RawResponse & { readonly raw?: undefined });

const nestLogger = new Logger("errpack");
const logger = (): AnyLogger => nestLogger;

/** A response of either platform, as the responder sees it. */
export function exchangeOf(request: PlatformRequest, response: PlatformResponse): Exchange {
  const exchange = response.raw
    ? new ReplyExchange(response)
    : new ExpressExchange(response as ExpressResponse, undefined);
  return Object.assign(exchange, { packer: request[packerKey], logger });
}

/** Sets an answer's status and headers. Nest then sends its body, as it does any other. */
export function prepare(response: PlatformResponse, answer: Answer): unknown {
  return response.raw
    ? prepareReply(response, answer, true)
    : prepareResponse(response as ExpressResponse, answer);
}
