// The app of the soak test: `soak-server.mjs FRAMEWORK`.
import type { Server } from "node:http";
import { createRequire } from "node:module";
import { devNull } from "node:os";
import { createPacker, defineErrors, parseInput } from "errpack";
import * as forExpress from "errpack/express";
import * as forFastify from "errpack/fastify";
import Fastify from "fastify";
import createError from "http-errors";
import { destination, pino } from "pino";
import { pinoHttp } from "pino-http";
import * as z from "zod";
import { shape } from "./api.ts";
import { serve } from "./child.ts";

const msg = { en: "en", de: "de", "zh-CN": "zh-CN" };
const errors = defineErrors({
  Unknown: { code: 1, msg },
  Invalid: { status: 400, msg },
  Locked: { status: 403, msg },
});
const logger = pino(destination({ dest: devNull, sync: true }));
const packer = createPacker(shape, {
  fallbacks: { unknown: errors.Unknown, invalid: errors.Invalid },
  logger,
  onError: async () => {},
});
const input = z.object({ name: z.string() });

async function fail(kind: unknown, body: unknown): Promise<never> {
  // Lets other requests in between, so that shared state would show.
  await new Promise(setImmediate);
  if (kind === "input") parseInput(input, body);
  if (kind === "catalog") throw errors.Locked({ details: { big: 1n } });
  if (kind === "foreign") throw createError(429);
  throw kind === "null" ? null : new Error("crash", { cause: new TypeError("cause") });
}

async function fastifyServer(): Promise<Server> {
  const app = Fastify(forFastify.serverOptions({ packer }));
  await app.register(forFastify.errpack, { packer });
  app.post<{ Params: { kind: string } }>("/:kind", ({ params, body }) => fail(params.kind, body));
  await app.listen({ port: 0, host: "127.0.0.1" });
  return app.server;
}

function expressServer(name: string): Server {
  const express: typeof import("express") = createRequire(import.meta.url)(name);
  const { middleware, errorHandler } = forExpress.errpack({ packer });
  const route = forExpress.wrap(({ params, body }) => fail(params.kind, body));
  return express()
    .use(pinoHttp({ logger, quietResLogger: true }), middleware, express.json())
    .post("/:kind", route)
    .use(errorHandler)
    .listen(0, "127.0.0.1");
}

const framework = process.argv[2] as string;
await serve(framework === "fastify" ? await fastifyServer() : expressServer(framework));
