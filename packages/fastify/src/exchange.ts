import {
  type AnyLogger,
  handleFailure,
  type Reply,
  ReplyExchange,
} from "@errpack/core/internal-adapter";
import type { FastifyReply, FastifyRequest } from "fastify";
import { loggerOf, settingsOf } from "./settings.ts";

/** A reply whose failures go to its request's logger. */
export class FastifyExchange extends ReplyExchange {
  declare readonly request: FastifyRequest;

  logger(): AnyLogger {
    return loggerOf(this.request.log);
  }
}

/** The error handler. */
export function answerFailure(thrown: unknown, _request: unknown, reply: FastifyReply): void {
  handleFailure(reply, thrown, respondToFailure);
}

/** Reports a failure, and answers it if the reply has not begun. */
export function respondToFailure(reply: Reply, thrown: unknown): void {
  settingsOf((reply as FastifyReply).server).fail(new FastifyExchange(reply), thrown);
}
