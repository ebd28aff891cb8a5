import { jsonType } from "../../contract/wire.ts";
import type { Answer } from "../../server/answer.ts";
import type { Compiled } from "../../server/compiled.ts";
import { joinVary } from "../../server/headers.ts";
import { NodeExchange, uniqueIdOf } from "../node/node-exchange.ts";
import { abandon, clearDraft, noteTooLate, writeRaw } from "../node/write.ts";
import { progressOf } from "./progress.ts";
import { asInputFailure } from "./refused-body.ts";
import type { OnFailure, Reply, ReplyRequest } from "./reply.ts";
import { handleNextFailure } from "./workarounds/default-error-handler.ts";
import { markSent, unmarkSent } from "./workarounds/unsent-during-hooks.ts";

/** A Fastify request and its reply, as the responder sees them. */
export class ReplyExchange extends NodeExchange {
  declare readonly request: ReplyRequest;
  readonly packer: unknown;
  readonly #reply: Reply;

  constructor(reply: Reply) {
    const { request } = reply;
    super(request.raw, reply.raw, request, reply);
    this.packer = progressOf(reply).packer ?? request.routeOptions.config?.packer;
    this.#reply = reply;
  }

  get frameworkId(): unknown {
    return uniqueIdOf(this.request);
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

  restate(thrown: unknown, compiled: Compiled): unknown {
    return asInputFailure(thrown, compiled, this.request);
  }

  override deliver(answer: Answer, explicit: boolean): void {
    const reply = this.#reply;
    const progress = progressOf(reply);
    if (reply.raw.headersSent) abandon(reply.raw, answer);
    else if (progress.sending) noteTooLate(answer);
    // The hooks have failed on an answer and get no second chance, or the app has hijacked the reply.
    else if (progress.answered || reply.sent) writePastHooks(reply, answer, explicit);
    else reply.send(prepareReply(reply, answer, explicit));
    if (explicit && progress.sending && !reply.sent) markSent(reply, !!progress.onFailure);
  }
}

/** Notes that Fastify has turned to its error handlers, so what was being sent will not be. */
export function markFailed(reply: Reply, onFailure: OnFailure): void {
  const progress = progressOf(reply);
  progress.onFailure = onFailure;
  progress.sending = false;
  progress.pending = false;
  unmarkSent(reply);
}

/** What an error handler does. The failure may be that of a hook, on an answer of ours. */
export function handleFailure(reply: Reply, thrown: unknown, onFailure: OnFailure): void {
  markFailed(reply, onFailure);
  const { answered, failure } = progressOf(reply);
  const isLost = answered && !reply.raw.headersSent;
  // The status of a lost answer says nothing about this failure.
  if (isLost) reply.code(500);
  if (isLost && failure && isRepeat(failure.thrown, thrown)) writePastHooks(reply, failure, false);
  else onFailure(reply, thrown);
}

/** A hook that always fails is one failure, which has been reported. */
function isRepeat(first: unknown, second: unknown): boolean {
  return second instanceof Error && Object(first).message === second.message;
}

/** Sets an answer's status and headers, and gives the body for `reply.send`. */
export function prepareReply(reply: Reply, answer: Answer, explicit: boolean): string | Uint8Array {
  const { headers, body } = answer;
  const progress = progressOf(reply);
  if (!answer.success) clearDraft(reply, reply.raw, answer, explicit);
  for (const name in headers) {
    const value = headers[name];
    reply.header(name, name === "vary" ? joinVary(reply.getHeader(name), `${value}`) : value);
  }
  const { onFailure } = progress;
  if (onFailure) handleNextFailure(reply, (thrown) => handleFailure(reply, thrown, onFailure));
  progress.answered = true;
  progress.failure = answer.success ? undefined : answer;
  progress.sending = true;
  reply.code(answer.status).serializer(null as never);
  // Text is faster than a Buffer, but Fastify would add a charset to a type that has none.
  return headers["content-type"] === jsonType ? body : Buffer.from(body);
}

function writePastHooks(reply: Reply, answer: Answer, explicit: boolean): void {
  clearDraft(reply, reply.raw, answer, explicit);
  for (const [name, value] of Object.entries(reply.getHeaders())) {
    reply.raw.setHeader(name, value as string);
  }
  writeRaw(reply.raw, answer, explicit);
}
