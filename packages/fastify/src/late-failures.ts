import { peek } from "@errpack/core/internal-adapter";
import type { FastifyInstance, FastifyReply, RouteHandlerMethod } from "fastify";
import { divertLog } from "./divert-log.ts";
import { isSending, markSending, seal } from "./in-flight.ts";
import { sendThrown } from "./send.ts";
import { settingsOf } from "./settings.ts";

/**
 * Reports the failures that come after a reply has begun. Fastify shows these to no error
 * handler: it loses them, or logs them whole, with whatever secrets they hold.
 */
export function watchLateFailures(app: FastifyInstance): void {
  app.addHook("onRoute", (route) => {
    route.handler = watched(route.handler);
  });
  app.addHook("onSend", (_request, reply, payload, done) => {
    markSending(reply);
    if (typeof payload === "object" && payload !== null && !ArrayBuffer.isView(payload)) {
      watchStream(reply, payload);
    }
    done();
  });
}

function watched(handler: RouteHandlerMethod): RouteHandlerMethod {
  const watcher: RouteHandlerMethod = function (request, reply) {
    try {
      const result = handler.call(this, request, reply);
      // This listener runs just before Fastify's.
      if (result instanceof Promise) result.catch((thrown) => reportIfLate(reply, thrown));
      return result;
    } catch (thrown) {
      if (!reportIfLate(reply, thrown)) throw thrown;
      return undefined;
    }
  };
  return Object.defineProperty(watcher, "name", { value: handler.name });
}

function reportIfLate(reply: FastifyReply, thrown: unknown): boolean {
  if (!reply.sent && !isSending(reply)) return false;
  seal(reply);
  sendThrown(settingsOf(reply.server), reply, thrown);
  divertLog(reply, (error) => error === thrown);
  return true;
}

function watchStream(reply: FastifyReply, stream: object): void {
  let reported = false;
  const report = (failure: unknown): boolean => {
    if (!reply.raw.headersSent || reply.raw.writableEnded) return false;
    if (!reported) sendThrown(settingsOf(reply.server), reply, failure);
    reported = true;
    return true;
  };
  if (typeof peek(stream, "pipe") === "function")
    (stream as NodeJS.ReadableStream).once("error", report);
  // Of a web stream's failure, Fastify's log line is the only sign.
  divertLog(reply, report);
}
