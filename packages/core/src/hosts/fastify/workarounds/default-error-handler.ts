import type { Reply } from "../reply.ts";
import { symbolOf } from "./private-state.ts";

// Fastify's own error handler sends an error's text to the client. It runs when a hook fails on our
// answer, and for routes that were added before the plugin. No public API displaces it, so this
// uses the reply's private link to its next handler. Should that go, Fastify's handler runs.

type Handler = (thrown: unknown) => void;

const link = "fastify.reply.nextErrorHandler";

/** Makes `handler` the next error handler of a reply that has failed. */
export function handleNextFailure(reply: Reply, handler: Handler): void {
  const key = symbolOf(reply, link);
  if (key) (reply as unknown as Record<symbol, object>)[key] = { func: handler };
}

/** Calls `handler` if Fastify's own tries to send this reply. The app's handlers are left alone. */
export function replaceDefaultHandler(reply: Reply, handler: Handler): void {
  const { send } = reply;
  let status = reply.statusCode;
  reply.send = (payload?: unknown) => {
    const key = symbolOf(reply, link);
    // Handlers are a chain of prototypes, and Fastify's is the last.
    if (!key || Reflect.get(reply, key) !== Object.prototype) {
      status = reply.statusCode;
      return send.call(reply, payload);
    }
    // It has already trusted the error's status and headers.
    reply.code(status);
    for (const name in Object(payload).headers) reply.removeHeader(name);
    handler(payload);
    return reply;
  };
}
