import { peek } from "@errpack/core/internal";
import type { FastifyBaseLogger, FastifyReply } from "fastify";

/** Offers the error of each line that Fastify writes for a reply, and drops the line if it is taken. */
export function divertLog(reply: FastifyReply, take: (error: unknown) => boolean): void {
  const { log } = reply;
  const diverted: FastifyBaseLogger = Object.create(log);
  for (const level of ["info", "warn", "error"] as const) {
    diverted[level] = (fields: unknown, ...rest: unknown[]): void => {
      const has = (key: string): boolean => Object.hasOwn(Object(fields), key);
      const isFastifys =
        has("res") || /^(response terminated|Promise errored)/.test(String(rest[0]));
      const isTaken = has("err") && isFastifys && take(peek(fields, "err"));
      if (!isTaken) Reflect.apply(log[level], log, [fields, ...rest]);
    };
  }
  reply.log = diverted;
}
