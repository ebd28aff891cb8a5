import { isReturnedError } from "../../server/not-data.ts";
import { type OnFailure, progressOf, type Reply } from "./reply.ts";
import { markFailed } from "./reply-exchange.ts";
import { resetOnDestroy } from "./workarounds/http2-clean-close.ts";

const graceMilliseconds = 250;

/** A hook that is given a reply's payload, or its error. */
type Hook = (request: unknown, reply: Reply, payload: unknown, done: CallableFunction) => void;

/** Follows the replies that the app sends itself, so that a later failure does not spoil one. */
export function watchOwnReplies(app: { addHook: CallableFunction }, onFailure: OnFailure): void {
  const addHook = (name: string, hook: Hook): void => app.addHook(name, hook);

  addHook("preSerialization", (_request, reply, payload, done) => {
    progressOf(reply).sending = true;
    // A handler may return an uncalled entry, which would serialise to an empty 200.
    const isEntry = typeof payload === "function" && isReturnedError(payload);
    done(isEntry ? payload : null, payload);
  });

  addHook("onSend", (_request, reply, payload, done) => {
    const progress = progressOf(reply);
    progress.sending = true;
    if (typeof payload === "object" && payload !== null && !ArrayBuffer.isView(payload)) {
      watchStream(reply, payload, onFailure);
    }
    done();
    if (!progress.answered) progress.pending = progress.sending;
  });

  addHook("onError", (_request, reply, _error, done) => {
    const proceed = (): void => {
      markFailed(reply, onFailure);
      done();
    };
    if (progressOf(reply).pending && !reply.raw.headersSent) afterPendingReply(reply, proceed);
    else proceed();
  });
}

/**
 * Either a hook has failed on the pending reply, or the handler threw after sending it. Fastify
 * shows both alike, so the reply is given a moment to prove that it is alive.
 */
function afterPendingReply({ raw }: Reply, proceed: () => void): void {
  const stopWaiting = (): void => {
    clearTimeout(timer);
    raw.off("finish", stopWaiting).off("close", stopWaiting);
    proceed();
  };
  const timer = setTimeout(() => raw.headersSent || stopWaiting(), graceMilliseconds);
  raw.on("finish", stopWaiting).on("close", stopWaiting);
}

function watchStream(
  reply: Reply,
  stream: Partial<NodeJS.ReadableStream>,
  onFailure: OnFailure,
): void {
  if (reply.request.raw.httpVersionMajor === 2) resetOnDestroy(reply);
  if (typeof stream.pipe !== "function") return;
  stream.once?.("error", (failure: unknown) => {
    // Before the first byte Fastify calls the error handler. After it, it calls none.
    if (!reply.raw.headersSent) progressOf(reply).pending = false;
    else if (!reply.sent) onFailure(reply, failure);
  });
}
