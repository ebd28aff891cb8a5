import { peek } from "@errpack/core/internal";
import type { FastifyBaseLogger, FastifyInstance, FastifyReply, RouteHandlerMethod } from "fastify";
import { sendThrown } from "./send.ts";
import { settingsOf } from "./settings.ts";

/**
 * Reports the failures that come after a reply has begun. Fastify shows these to no error
 * handler: it loses them, or logs them whole, with whatever secrets they hold.
 */
export function watchLateFailures(app: FastifyInstance): void {
  const report = (reply: FastifyReply, thrown: unknown): void => {
    sendThrown(settingsOf(reply.server), reply, thrown);
    keepFromLog(reply, thrown);
  };
  app.addHook("onRoute", (route) => {
    route.handler = watched(route.handler, report);
  });
  app.addHook("onSend", (_request, reply, payload, done) => {
    if (typeof payload === "object" && typeof peek(payload, "pipe") === "function") {
      (payload as NodeJS.ReadableStream).once("error", (failure) => {
        if (reply.raw.headersSent) report(reply, failure);
      });
    }
    done();
  });
}

function watched(
  handler: RouteHandlerMethod,
  report: (reply: FastifyReply, thrown: unknown) => void,
): RouteHandlerMethod {
  const watcher: RouteHandlerMethod = function (request, reply) {
    try {
      const result = handler.call(this, request, reply);
      // This listener runs just before Fastify's, and changes nothing for it.
      if (result instanceof Promise) result.catch((thrown) => reply.sent && report(reply, thrown));
      return result;
    } catch (thrown) {
      if (!reply.sent) throw thrown;
      return report(reply, thrown);
    }
  };
  return Object.defineProperty(watcher, "name", { value: handler.name });
}

/** Drops the line that Fastify itself is about to write for an error. */
export function keepFromLog(reply: FastifyReply, thrown: unknown): void {
  const { log } = reply;
  const quiet: FastifyBaseLogger = Object.create(log);
  for (const level of ["info", "warn", "error"] as const) {
    quiet[level] = (fields: unknown, ...rest: unknown[]): void => {
      const isIt = Object.hasOwn(Object(fields), "err") && peek(fields, "err") === thrown;
      if (!isIt) Reflect.apply(log[level], log, [fields, ...rest]);
    };
  }
  reply.log = quiet;
}
