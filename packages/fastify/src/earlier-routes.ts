import type { FastifyInstance } from "fastify";
import { divertLog } from "./divert-log.ts";
import { isSending, launchedAnswer, ownSend } from "./in-flight.ts";
import { sendThrown } from "./send.ts";
import { settingsOf } from "./settings.ts";

/**
 * Covers routes that were added before the plugin. They keep Fastify's error handler for good, but
 * they do run later hooks, so its attempt to send the error can be taken over.
 */
export function coverEarlierRoutes(app: FastifyInstance): void {
  if (app.printRoutes().startsWith("(empty tree)")) return;
  app.addHook("onError", (_request, reply, thrown, done) => {
    // A hook has failed on an answer of ours, which has its own way to recover.
    if (launchedAnswer(reply)) return done();
    const { statusCode } = reply;
    const before = new Set(Object.keys(reply.getHeaders()));
    // Fastify's handler logs the error whole, just before it sends.
    divertLog(reply, () => !isSending(reply) && !reply.sent);
    reply.send = (payload?: unknown) => {
      if (payload !== thrown && !(payload instanceof Error)) return ownSend(reply, payload);
      // That handler has already trusted the error's status and headers.
      reply.code(statusCode);
      const added = Object.keys(reply.getHeaders()).filter((name) => !before.has(name));
      for (const name of added) reply.removeHeader(name);
      sendThrown(settingsOf(reply.server), reply, payload);
      return reply;
    };
    done();
  });
}
