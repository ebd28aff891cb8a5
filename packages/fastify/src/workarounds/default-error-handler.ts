// A route that was added before the plugin keeps Fastify's own error handler, which sends an error's
// text to the client. No public API displaces it, so its call of `reply.send` is taken over.
import { nextErrorHandler } from "@errpack/core/internal-adapter";
import type { FastifyReply } from "fastify";

/** Calls `handler` if Fastify's own tries to send this reply. The app's handlers are left alone. */
export function replaceDefaultHandler(
  reply: FastifyReply,
  handler: (thrown: unknown) => void,
): void {
  const { send } = reply;
  let status = reply.statusCode;
  reply.send = (payload?: unknown) => {
    // Handlers are a chain of prototypes, and Fastify's is the last.
    if (nextErrorHandler(reply) !== Object.prototype) {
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
