import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import type { Packer } from "@errpack/core/contract";
import { answerClientError, createResponder } from "@errpack/core/internal-adapter";
import type { FastifyInstance, FastifyReply } from "fastify";
import { FastifyExchange } from "./exchange.ts";
import type { ErrpackOptions } from "./plugin.ts";
import { loggerOf } from "./settings.ts";

/** Options for `Fastify()`, typed so as to fit an HTTP, HTTPS or HTTP/2 server. */
export interface ServerOptions {
  readonly return503OnClosing: false;
  readonly genReqId?: (request: Pick<IncomingMessage, "headers">) => string;
  readonly frameworkErrors: (error: Error, request: unknown, reply: unknown) => void;
  readonly clientErrorHandler: (error: Error, socket: Duplex) => void;
}

/**
 * Covers what a plugin cannot reach: a bad URL, broken HTTP, a request during `close()`. It also
 * makes `request.id` the request id.
 * @example const app = Fastify({ logger: true, ...serverOptions({ packer }) });
 */
export function serverOptions(options: ErrpackOptions<Packer>): ServerOptions {
  const responder = createResponder(options, "serverOptions");
  const { idHeader, chooseId } = responder;
  return {
    return503OnClosing: false,
    ...(idHeader && { genReqId: ({ headers }) => chooseId(headers[idHeader]) }),
    frameworkErrors(error, _request, reply) {
      responder.fail(new FastifyExchange(reply as FastifyReply), error);
    },
    clientErrorHandler(this: FastifyInstance, error, socket) {
      answerClientError(responder, error, socket, () => loggerOf(this.log));
    },
  };
}
