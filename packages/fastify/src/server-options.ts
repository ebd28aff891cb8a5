import type { IncomingMessage, ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import {
  answerClientError,
  answerExpectation,
  resolveSettings,
  type Settings,
} from "@errpack/core/internal-adapter";
import type { FastifyInstance, FastifyReply } from "fastify";
import type { ErrpackOptions } from "./plugin.ts";
import { sendThrown } from "./send.ts";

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
export function serverOptions(options: ErrpackOptions): ServerOptions {
  const settings = resolveSettings(options, "serverOptions");
  return {
    return503OnClosing: false,
    ...(settings.idHeader && { genReqId: ({ headers }) => settings.chooseId(headers) }),
    frameworkErrors(error, _request, reply) {
      sendThrown(settings, reply as FastifyReply, error);
    },
    clientErrorHandler(this: FastifyInstance, error, socket) {
      answerClientError(settings, error, socket, settings.compiled.options.logger ?? this.log);
    },
  };
}

/** Answers an `Expect` that cannot be met, which Node refuses before Fastify sees the request. */
export function answerExpectations({ server, log }: FastifyInstance, settings: Settings): void {
  if (server.listenerCount("checkExpectation") > 0) return;
  server.on("checkExpectation", (request: IncomingMessage, response: ServerResponse) => {
    answerExpectation(settings, request, response, settings.compiled.options.logger ?? log);
  });
}
