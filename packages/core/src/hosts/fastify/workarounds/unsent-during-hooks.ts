import type { Reply } from "../reply.ts";

/**
 * While a slow `onSend` hook runs, `reply.sent` is still false. Fastify would run the route after
 * a guard's `reply.pack`, or send again when an async handler returns. `reply.hijack()` would
 * prevent both, but cannot be undone if a hook then fails. This also applies to `reply.ok`, since
 * a route must not run after that either.
 */
export function markSent(reply: Reply, hasFailed: boolean): void {
  if (!hasFailed) {
    Object.defineProperty(reply, "sent", { value: true, configurable: true });
    return;
  }
  // Fastify discards the reply to a handler's timeout if it looks sent.
  const { send } = reply;
  reply.send = (payload?: unknown) => (payload === undefined ? reply : send.call(reply, payload));
}

/** Frees a reply for the error handlers, after a hook has failed on it. */
export function unmarkSent(reply: Reply): void {
  if (Object.hasOwn(reply, "sent")) Reflect.deleteProperty(reply, "sent");
}
