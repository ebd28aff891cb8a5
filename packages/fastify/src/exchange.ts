import {
  type Answer,
  type AnyLogger,
  abandon,
  type Compiled,
  clearDraft,
  joinVary,
  jsonType,
  NodeExchange,
  noteTooLate,
  uniqueIdOf,
  writeRaw,
} from "@errpack/core/internal-adapter";
import type { FastifyReply, FastifyRequest } from "fastify";
import { progressOf } from "./progress.ts";
import { loggerOf, settingsOf } from "./settings.ts";
import { handleNextFailure } from "./workarounds/default-error-handler.ts";
import { markSent, unmarkSent } from "./workarounds/unsent-during-hooks.ts";

/** A Fastify request and its reply, as the responder sees them. */
export class FastifyExchange extends NodeExchange {
  declare readonly request: FastifyRequest;
  readonly packer: unknown;
  readonly #reply: FastifyReply;

  constructor(reply: FastifyReply) {
    const { request } = reply;
    super(request.raw, reply.raw, request, reply);
    this.packer = progressOf(reply).packer ?? request.routeOptions.config?.packer;
    this.#reply = reply;
  }

  get frameworkId(): unknown {
    return uniqueIdOf(this.request);
  }

  logger(): AnyLogger {
    return loggerOf(this.request.log);
  }

  /** Bare data is what a response schema describes. An envelope is never reshaped. */
  serialiser({ plan, data, fallbacks }: Compiled): ((data: unknown) => string) | undefined {
    if (plan.data || (data && !this.request.routeOptions.schema?.response)) return undefined;
    const reply = this.#reply;
    return (payload) => {
      const isChosen = reply.statusCode > 200 && reply.statusCode < 300;
      if (!isChosen) reply.code(fallbacks.ok.status);
      const written = reply.type(jsonType).serialize(payload);
      return typeof written === "string" ? written : JSON.stringify(payload);
    };
  }

  override deliver(answer: Answer, explicit: boolean): void {
    const reply = this.#reply;
    const progress = progressOf(reply);
    if (reply.raw.headersSent) abandon(reply.raw, answer);
    else if (progress.sending) noteTooLate(answer);
    // The hooks have failed on an answer and get no second chance, or the app has hijacked the reply.
    else if (progress.answer || reply.sent) writePastHooks(reply, answer, explicit);
    else send(reply, answer, explicit);
    if (explicit && progress.sending && !reply.sent) markSent(reply, progress.failed);
  }
}

/** Notes that Fastify has turned to its error handlers, so what was being sent will not be. */
export function markFailed(reply: FastifyReply): void {
  const progress = progressOf(reply);
  progress.failed = true;
  progress.sending = false;
  progress.pending = false;
  unmarkSent(reply);
}

/** The error handler. */
export function answerFailure(thrown: unknown, _request: unknown, reply: FastifyReply): void {
  markFailed(reply);
  const lost = reply.raw.headersSent ? undefined : progressOf(reply).answer;
  // The status of a lost answer says nothing about this failure.
  if (lost) reply.code(500);
  if (lost && isRepeat(lost, thrown)) writePastHooks(reply, lost, false);
  else respondToFailure(reply, thrown);
}

/** Reports a failure, and answers it if the reply has not begun. */
export function respondToFailure(reply: FastifyReply, thrown: unknown): void {
  settingsOf(reply.server).fail(new FastifyExchange(reply), thrown);
}

/** A hook that always fails is one failure, which has been reported. */
function isRepeat({ success, thrown: first }: Answer, second: unknown): boolean {
  return !success && second instanceof Error && Object(first).message === second.message;
}

function send(reply: FastifyReply, answer: Answer, explicit: boolean): void {
  const { headers, body } = answer;
  const progress = progressOf(reply);
  if (!answer.success) clearDraft(reply, reply.raw, answer, explicit);
  for (const name in headers) {
    const value = headers[name];
    reply.header(name, name === "vary" ? joinVary(reply.getHeader(name), `${value}`) : value);
  }
  if (progress.failed) handleNextFailure(reply, answerFailure);
  progress.answer = answer;
  progress.sending = true;
  reply.code(answer.status).serializer(null as never);
  // Text is faster than a Buffer, but Fastify would add a charset to a type that has none.
  reply.send(headers["content-type"] === jsonType ? body : Buffer.from(body));
}

function writePastHooks(reply: FastifyReply, answer: Answer, explicit: boolean): void {
  clearDraft(reply, reply.raw, answer, explicit);
  for (const [name, value] of Object.entries(reply.getHeaders())) {
    reply.raw.setHeader(name, value as string);
  }
  writeRaw(reply.raw, answer, explicit);
}
