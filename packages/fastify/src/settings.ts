import type { AnyLogger, Responder } from "@errpack/core/internal-adapter";
import type { FastifyBaseLogger, FastifyInstance } from "fastify";

/** The key under which an instance keeps its responder. Its plugins inherit it. */
export const settingsKey: unique symbol = Symbol.for("errpack.settings");

/** The responder of the nearest registration. */
export function settingsOf(app: FastifyInstance): Responder {
  return (app as FastifyInstance & { [settingsKey]: Responder })[settingsKey];
}

function noop(): void {}

/** Fastify's logger. Under `logger: false` that drops everything, and a 5xx must still be seen. */
export function loggerOf(log: FastifyBaseLogger): AnyLogger {
  if (log.level !== undefined || log.error.name !== "noop") return log;
  const error = (fields: object, msg: string): void => {
    // An app's tests may be watching this method.
    log.error(fields, msg);
    console.error("%s", JSON.stringify({ level: "error", ...fields, msg }));
  };
  return { info: noop, warn: noop, error };
}
