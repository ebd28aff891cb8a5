import { isReturnedError, type OnFailure } from "@errpack/core/internal-adapter";
import type { FastifyReply } from "fastify";

/**
 * Fastify calls no hook and no handler when a route fails after `reply.hijack()`, and the client
 * waits for ever. The failure shows only in a call of `reply.send`, or of `reply.log.error` for a
 * rejection. Clients rely on an answer, so those two are watched once a reply is hijacked.
 */
export function watchHijack(reply: FastifyReply, onFailure: OnFailure): void {
  const { hijack } = reply;
  reply.hijack = () => {
    reply.hijack = hijack;
    watchSendAndLog(reply, onFailure);
    return hijack.call(reply);
  };
}

function watchSendAndLog(reply: FastifyReply, onFailure: OnFailure): void {
  const { send, log } = reply;
  reply.send = (payload?: unknown) => {
    if (!isReturnedError(payload)) return send.call(reply, payload);
    onFailure(reply, payload);
    return reply;
  };
  // The logger may be shared, so it is not changed, and every call reaches it as its own `this`.
  reply.log = new Proxy(log, {
    set: (_, key, value) => Reflect.set(log, key, value),
    get(_, key) {
      const member: unknown = Reflect.get(log, key);
      if (typeof member !== "function") return member;
      return (...args: unknown[]): unknown =>
        key === "error" && args[1] === "Promise errored, but reply.sent = true was set"
          ? onFailure(reply, Object(args[0]).err)
          : member.apply(log, args);
    },
  });
}
