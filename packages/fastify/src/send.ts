import {
  type Answer,
  abandon,
  answerOk,
  answerThrown,
  type Compiled,
  clearDraft,
  compiledOf,
  conclude,
  factsOf,
  isPlainId,
  joinVary,
  namedLogger,
  noteTooLate,
  orSuccess,
  type PackContext,
  pathOf,
  peek,
  recogniseInRequest,
  type SendOptions,
  type Settings,
  statusFor,
  writeRaw,
} from "@errpack/core/internal-adapter";
import type { FastifyReply } from "fastify";
import { divertLog } from "./divert-log.ts";
import { isLost, isSending, launch, launchedAnswer, seal } from "./in-flight.ts";

/** The request's id. The response header keeps it, so a later call finds the same one. */
export function assignId(settings: Settings, reply: FastifyReply): string | undefined {
  const { idHeader } = settings;
  if (idHeader === undefined) return undefined;
  const echoed = reply.getHeader(idHeader);
  if (isPlainId(echoed)) return echoed;
  const { raw, id } = reply.request;
  // Fastify's own ids count from `req-1` in every process.
  const chosen = settings.chooseId(raw.headers, /^req-\w{1,6}$/.test(id) ? undefined : id);
  reply.header(idHeader, chosen);
  return chosen;
}

/** The packer that answers: the call's, else the route's, else the app's. */
function packerFor(settings: Settings, reply: FastifyReply, given?: SendOptions): Compiled {
  const packer = given?.packer ?? reply.request.routeOptions.config?.packer;
  return packer === undefined ? settings.compiled : compiledOf(packer, "the option packer");
}

/** Answers a thrown value, whatever it is. */
export function sendThrown(
  settings: Settings,
  reply: FastifyReply,
  thrown: unknown,
  options?: SendOptions,
  compiled: Compiled = packerFor(settings, reply, options),
): void {
  const ctx = contextOf(settings, reply, options);
  // The status of an answer that a hook failed on says nothing about the hook's failure.
  if (isLost(reply)) reply.code(500);
  const answer = answerThrown(compiled, thrown, ctx, (value) =>
    recogniseInRequest(value, factsOf(reply.request, reply.request.raw, reply)),
  );
  deliver(settings, compiled, reply, answer);
}

/** Answers `reply.pack`. */
export function sendPacked(
  settings: Settings,
  reply: FastifyReply,
  value: unknown,
  options?: SendOptions,
): void {
  const compiled = packerFor(settings, reply, options);
  sendThrown(settings, reply, orSuccess(compiled, value), options, compiled);
  seal(reply);
}

/** Answers `reply.ok`. Data that does not fit is the server's fault, and becomes a 500. */
export function sendData(
  settings: Settings,
  reply: FastifyReply,
  data: unknown,
  options?: SendOptions,
): void {
  const compiled = packerFor(settings, reply, options);
  try {
    const answer = answerOk(compiled, data, contextOf(settings, reply, options));
    deliver(settings, compiled, reply, answer);
  } catch (failure) {
    sendThrown(settings, reply, failure, options, compiled);
  }
  seal(reply);
}

function contextOf(settings: Settings, reply: FastifyReply, options?: SendOptions): PackContext {
  const { request } = reply;
  return {
    requestId: assignId(settings, reply),
    path: pathOf(request.originalUrl),
    locale: request.raw.headers["accept-language"],
    request,
    fields: options?.fields,
  };
}

function deliver(
  settings: Settings,
  compiled: Compiled,
  reply: FastifyReply,
  answer: Answer,
): void {
  const { raw } = reply;
  const earlier = launchedAnswer(reply);
  // The hooks have failed once, so they get no second chance.
  if (isLost(reply)) writePastHooks(reply, answer);
  else if (raw.headersSent) abandon(raw, answer);
  else if (isSending(reply)) noteTooLate(answer);
  else if (reply.sent) {
    // The app has hijacked the reply, and written nothing yet.
    writePastHooks(reply, answer);
  } else send(settings, reply, answer);

  if (earlier && isRepeat(earlier, answer)) return;
  const exchange = { settings, compiled, request: reply.request.raw, response: raw };
  conclude(exchange, answer, namedLogger(exchange) ?? reply.request.log);
}

/** A hook that always fails, or a handler that rethrows what timed it out, is one failure. */
function isRepeat(first: Answer, second: Answer): boolean {
  const message = peek(first.thrown, "message");
  return !first.success && message !== undefined && message === peek(second.thrown, "message");
}

function send(settings: Settings, reply: FastifyReply, answer: Answer): void {
  if (!answer.success) clearDraft(reply, reply.raw);
  for (const name in answer.headers) {
    const value = answer.headers[name];
    reply.header(name, name === "vary" ? joinVary(reply.getHeader(name), `${value}`) : value);
  }
  reply.code(statusFor(answer, reply));
  // Should a hook fail on it, Fastify's own error handler would log that error whole.
  if (reply.log.error.name !== "noop") divertLog(reply, () => !reply.hasHeader("content-type"));
  launch(reply, answer, (failure) => sendThrown(settings, reply, failure));
}

function writePastHooks(reply: FastifyReply, answer: Answer): void {
  clearDraft(reply, reply.raw);
  if (!reply.raw.headersSent) {
    for (const [name, value] of Object.entries(reply.getHeaders())) {
      reply.raw.setHeader(name, value as string);
    }
  }
  writeRaw(reply.raw, answer);
}
