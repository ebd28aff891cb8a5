import { isStatus } from "../../catalog/status.ts";
import { isEndpoint } from "../../contract/api.ts";
import { jsonType } from "../../contract/contract.ts";
import type { Answer } from "../../server/answer.ts";
import { type Compiled, compiledOf } from "../../server/compiled.ts";
import type { Exchange } from "../../server/exchange.ts";
import { joinVary } from "../../server/headers.ts";
import { readInput, wrongMediaType } from "../../server/input/read-input.ts";
import { isError } from "../../server/known/recognition.ts";
import { isStreamed } from "../../server/stream/body.ts";
import { catchAsync, peek } from "../../unknown-values.ts";
import { nodeInput } from "../node/input.ts";
import { NodeExchange, uniqueIdOf } from "../node/node-exchange.ts";
import { abandon, clearDraft, noteTooLate, writeRaw } from "../node/write.ts";
import { isResponse } from "../web/response.ts";
import { type OnFailure, progressOf, type Reply, type ReplyRequest } from "./reply.ts";
import {
  handleNextFailure,
  hasOwnStatus,
  hasPayloadHooks,
  ownSerialiser,
} from "./workarounds/private-state.ts";
import { markSent, unmarkSent } from "./workarounds/unsent-during-hooks.ts";

/** A Fastify request and its reply, as the responder sees them. */
export class ReplyExchange extends NodeExchange {
  declare readonly request: ReplyRequest;
  readonly packer: unknown;
  protected readonly reply: Reply;

  constructor(reply: Reply) {
    const { request } = reply;
    super(request.raw, reply.raw, request, reply);
    this.packer = progressOf(reply).packer ?? request.routeOptions.config?.packer;
    this.reply = reply;
  }

  get frameworkId(): unknown {
    return uniqueIdOf(this.request);
  }

  override chosenStatus(): number | undefined {
    return hasOwnStatus(this.reply) ? this.draftStatus() : undefined;
  }

  /** A success as the argument for `reply.send`. The app's `preSerialization` hooks get its data first. */
  prepareOk(
    data: unknown,
    respond: (exchange: Exchange<unknown>, payload: unknown) => unknown,
  ): unknown {
    const { reply } = this;
    const deliver = (answer: Answer, explicit: boolean): unknown =>
      prepareReply(reply, answer, explicit);
    const exchange = Object.assign(this, { deliver });
    if (!isForHooks(reply, data, this.packer)) return respond(exchange, data);
    const progress = progressOf(reply);
    const own = ownSerialiser(reply);
    progress.sending = true;
    progress.withdraw = () => reply.serializer(own);
    reply.type(jsonType).serializer((payload: unknown) => {
      reply.serializer(own);
      return respond(exchange, payload);
    });
    return data;
  }

  /** Bare data is what a response schema describes. An envelope is never reshaped. */
  serialiser({ plan, data, fallbacks }: Compiled): ((data: unknown) => string) | undefined {
    if (plan.data || (data && !this.request.routeOptions.schema?.response)) return undefined;
    const { reply } = this;
    return (payload) => {
      if (!isStatus(this.chosenStatus(), 200, 299)) reply.code(fallbacks.ok.status);
      const written = reply.type(jsonType).serialize(payload);
      return typeof written === "string" ? written : JSON.stringify(payload);
    };
  }

  /**
   * Fastify refuses an empty body, and one that it has no parser for, before any handler. On an
   * endpoint, this gives the error that every other host has for them.
   */
  restate(thrown: unknown, compiled: Compiled): unknown {
    // NestJS passes on a copy, with the original as its cause.
    const code = peek(thrown, "code") ?? peek(peek(thrown, "cause"), "code");
    const isEmpty = code === "FST_ERR_CTP_EMPTY_JSON_BODY";
    if (!isEmpty && code !== "FST_ERR_CTP_INVALID_MEDIA_TYPE") return thrown;
    if (!isEndpoint(compiled) || !compiled.route.input.body) return thrown;
    const { route } = compiled;
    if (!isEmpty && route.bodyType === "json") return wrongMediaType(route);
    try {
      const input = { ...nodeInput(this.request), ...(isEmpty && { body: undefined }) };
      // An error handler cannot wait, so under an async schema Fastify's own refusal stands.
      catchAsync(readInput(route, input));
      return thrown;
    } catch (failure) {
      return failure;
    }
  }

  override deliver(answer: Answer, explicit: boolean): void {
    const { reply } = this;
    const progress = progressOf(reply);
    if (reply.raw.headersSent) abandon(reply.raw, answer);
    else if (progress.sending) noteTooLate(answer);
    // The hooks have failed on an answer and get no second chance, or the app has hijacked the reply.
    else if (progress.answered || reply.sent) writePastHooks(reply, answer, explicit);
    else reply.send(prepareReply(reply, answer, explicit));
    if (explicit && progress.sending && !reply.sent) markSent(reply, !!progress.onFailure);
  }
}

/** Whether the app has hooks for a payload, and Fastify would take this data for one. */
export function isForHooks(reply: Reply, data: unknown, packer: unknown): boolean {
  if (typeof data !== "object" || data === null || !hasPayloadHooks(reply)) return false;
  if (packer && isStreamed(compiledOf(packer, "the option packer"))) return false;
  const { pipe, getReader, buffer } = data as Record<string, unknown>;
  const isBytes =
    [pipe, getReader].some((each) => typeof each === "function") || buffer instanceof ArrayBuffer;
  return !isBytes && !isError(data) && !isResponse(data);
}

/** Notes that Fastify has turned to its error handlers, so what was being sent will not be. */
export function markFailed(reply: Reply, onFailure: OnFailure): void {
  const progress = progressOf(reply);
  progress.onFailure = onFailure;
  progress.sending = false;
  progress.pending = false;
  progress.withdraw?.();
  progress.withdraw = undefined;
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
function prepareReply(reply: Reply, answer: Answer, explicit: boolean): unknown {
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
  reply.code(answer.status).serializer(null);
  if (answer.stream) return answer.stream;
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
