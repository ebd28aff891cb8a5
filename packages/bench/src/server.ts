// One contender of the HTTP rows, in a process of its own: `server.mjs FRAMEWORK KIND STYLE`.
import { randomUUID } from "node:crypto";
import type { IncomingHttpHeaders, Server } from "node:http";
import { devNull } from "node:os";
import * as forExpress from "errpack/express";
import * as forFastify from "errpack/fastify";
import express, { type ErrorRequestHandler, type Response } from "express";
import Fastify, { type FastifyError, type FastifyReply, type FastifyRequest } from "fastify";
import createError from "http-errors";
import { destination, pino } from "pino";
import { Errors, envelope, FastifyNotFound, packer } from "./api.ts";
import { serve } from "./child.ts";

const [framework, kind, style] = process.argv.slice(2);
const logging = style === "pino";
const logger = pino(
  { level: logging ? "info" : "silent" },
  destination({ dest: devNull, sync: true }),
);
const { code } = Errors.UserNotFound;
const idOf = (headers: IncomingHttpHeaders): string => `${headers["x-request-id"] ?? randomUUID()}`;

function expressServer(): Server {
  // An ETag costs the hand-written reply a hash, and errpack sends none on an error.
  const app = express().set("etag", false);
  const byHand = (res: Response, status: number, msg: string): void => {
    const requestId = res.getHeader("x-request-id");
    logger.info({ code, status, requestId, method: res.req.method, path: res.req.path }, msg);
    res.status(status).json(envelope(code, msg, requestId));
  };
  const ours = forExpress.errpack({ packer, logger });
  if (kind === "errpack") app.use(ours.middleware);
  else {
    app.use((req, res, next) => {
      res.setHeader("x-request-id", idOf(req.headers));
      next();
    });
  }
  app.get("/ok/:id", (req, res) => void res.json({ id: req.params.id }));
  app.get("/users/:id", ({ params: { id } }, res) => {
    if (kind === "errpack") throw Errors.UserNotFound({ params: { id } });
    if (kind === "peer") throw createError(404, `User ${id} not found`);
    byHand(res, 404, `User ${id} not found`);
  });
  const handler: ErrorRequestHandler = (error, _req, res, _next) =>
    byHand(res, error.status, error.message);
  app.use(kind === "errpack" ? ours.errorHandler : handler);
  return app.listen(0, "127.0.0.1");
}

async function fastifyServer(): Promise<Server> {
  const app = Fastify({
    ...(kind === "errpack" && forFastify.serverOptions({ packer })),
    ...(logging && { logger: { stream: destination({ dest: devNull, sync: true }) } }),
  });
  const byHand = (reply: FastifyReply, status: number, msg: string): object => {
    const requestId = reply.getHeader("x-request-id");
    const { log, method, url: path } = reply.request;
    log.info({ code, status, requestId, method, path }, msg);
    reply.code(status);
    return envelope(code, msg, requestId);
  };
  if (kind === "errpack") await app.register(forFastify.errpack, { packer });
  else {
    app.addHook("onRequest", (request, reply, done) => {
      reply.header("x-request-id", idOf(request.headers));
      done();
    });
    app.setErrorHandler((error: FastifyError, _request, reply) =>
      byHand(reply, error.statusCode ?? 500, error.message),
    );
  }
  type WithId = FastifyRequest<{ Params: { id: string } }>;
  const find = ({ params: { id } }: WithId, reply: FastifyReply): object => {
    if (kind === "errpack") throw Errors.UserNotFound({ params: { id } });
    if (kind === "peer") throw new FastifyNotFound(id);
    // The least that any library could do: Fastify's own cost of a throw.
    if (kind === "floor") throw { statusCode: 404, message: `User ${id} not found` };
    return byHand(reply, 404, `User ${id} not found`);
  };
  app.get("/ok/:id", async ({ params }: WithId) => ({ id: params.id }));
  app.get(
    "/users/:id",
    style === "sync" ? find : async (request: WithId, reply) => find(request, reply),
  );
  await app.listen({ port: 0, host: "127.0.0.1" });
  return app.server;
}

await serve(framework === "express" ? expressServer() : await fastifyServer());
