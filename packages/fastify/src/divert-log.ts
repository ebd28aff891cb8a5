import { peek } from "@errpack/core/internal-adapter";
import type { FastifyReply } from "fastify";

const levels: readonly PropertyKey[] = ["info", "warn", "error"];

/** Offers the error of each line that Fastify writes for a reply, and drops the line if it is taken. */
export function divertLog(reply: FastifyReply, take: (error: unknown) => boolean): void {
  // A proxy, since making each request's logger a prototype is slow.
  reply.log = new Proxy(reply.log, {
    get(log, key) {
      const member = Reflect.get(log, key);
      if (!levels.includes(key)) return member;
      return (fields: unknown, ...rest: unknown[]): void => {
        const isTaken = isFastifysReport(Object(fields), rest[0]) && take(peek(fields, "err"));
        if (!isTaken) Reflect.apply(member, log, [fields, ...rest]);
      };
    },
  });
}

function isFastifysReport(fields: object, msg: unknown): boolean {
  if (!("err" in fields)) return false;
  return "res" in fields || /^(response terminated|Promise errored)/.test(String(msg));
}
