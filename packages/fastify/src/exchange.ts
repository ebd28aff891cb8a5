import { Readable } from "node:stream";
import {
  type Answer,
  type AnyLogger,
  compiledOf,
  handleFailure,
  isForHooks,
  markSent,
  nodeStreamOf,
  progressOf,
  type Reply,
  ReplyExchange,
  type Responder,
  type SendOkOptions,
  type StreamBody,
  unmarkSent,
} from "@errpack/core/internal-adapter";
import type { FastifyReply, FastifyRequest } from "fastify";
import { loggerOf, settingsOf } from "./settings.ts";

/** A reply whose failures go to its request's logger. */
export class FastifyExchange extends ReplyExchange {
  declare readonly request: FastifyRequest;
  /** Whether the reply only looks sent, while it waits for a stream's first piece. */
  #isWaiting = false;

  /** Sends a success. The app's `preSerialization` hooks get its data first, as any other payload. */
  sendOk(responder: Responder, data: unknown, options?: SendOkOptions): void {
    const { reply } = this;
    const progress = progressOf(reply);
    if (
      !isForHooks(reply, data, options?.packer ?? this.packer) ||
      progress.sending ||
      progress.answered ||
      reply.sent ||
      reply.raw.headersSent
    ) {
      responder.ok(this, data, options);
      return;
    }
    reply.send(
      this.prepareOk(data, (exchange, payload) => responder.ok(exchange, payload, options)),
    );
    if (progress.sending && !reply.sent) markSent(reply, !!progress.onFailure);
  }

  logger(): AnyLogger {
    return loggerOf(this.request.log);
  }

  streamOf(body: StreamBody): Readable {
    this.#isWaiting = !this.reply.sent;
    // Else Fastify would send an empty reply when an async handler returns.
    if (this.#isWaiting) markSent(this.reply, false);
    return nodeStreamOf(Readable, body, this.reply.raw);
  }

  passOn(thrown: unknown): void {
    const { reply } = this;
    // By then Fastify has seen the handler return.
    setImmediate(() => {
      if (this.#isWaiting) unmarkSent(reply);
      if (thrown instanceof Error && !reply.sent) reply.send(thrown);
      else respondToFailure(reply, thrown);
    });
  }

  override deliver(answer: Answer, explicit: boolean): void {
    if (this.#isWaiting) unmarkSent(this.reply);
    super.deliver(answer, explicit);
  }
}

/** The error handler. */
export function answerFailure(thrown: unknown, _request: unknown, reply: FastifyReply): void {
  handleFailure(reply, thrown, respondToFailure);
}

/** Reports a failure, and answers it if the reply has not begun. */
export function respondToFailure(reply: Reply, thrown: unknown): void {
  const responder = settingsOf((reply as FastifyReply).server);
  const exchange = new FastifyExchange(reply);
  try {
    // No hook sees a route that was added before the plugin had loaded, so its packer is unchecked.
    if (exchange.packer !== undefined) compiledOf(exchange.packer, "the config of a route");
  } catch (fault) {
    responder.report(Object.assign(exchange, { packer: undefined }), fault);
  }
  responder.fail(exchange, thrown);
}
