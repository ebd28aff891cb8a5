import { once } from "node:events";
import { createPacker, defineErrors, ep } from "errpack";
import * as forExpress from "errpack/express";
import * as forFastify from "errpack/fastify";
import express5 from "express";
import express4 from "express4";
import Fastify from "fastify";
import { pino } from "pino";
import { onTestFinished } from "vitest";
import * as z from "zod";
import { fetchServers } from "./fetch-servers.ts";
import { send, sendBytes } from "./http.ts";

export const secret = "s3cr3t-9f8e7d";

export const Errors = defineErrors({
  UserNotFound: { code: 20101, status: 404, msg: "User {id} not found" },
  UserLocked: { status: 403, msg: { en: "User is locked", "zh-CN": "用户已锁定" } },
  Taken: { status: 409, msg: "Taken" },
  DbDown: { status: 503, msg: "Try again later" },
});

export const shape = z.object({
  code: ep.code(),
  msg: ep.msg(),
  id: ep.requestId().optional(),
  details: ep.details().optional(),
  issues: ep.issues().optional(),
  data: ep.data(z.object({ name: z.string() })).optional(),
});

/** A real pino logger, and the lines that it wrote. */
export function capture() {
  const lines = [];
  const stream = { write: (text) => lines.push(JSON.parse(text)) };
  return { lines, stream, logger: pino({}, stream) };
}

/** A packer, with its log lines and its calls of `onError`. */
export function observed(options, schema = shape) {
  const { lines, logger } = capture();
  const alerts = [];
  const packer = createPacker(schema, { logger, onError: (f) => alerts.push(f), ...options });
  return { packer, lines, alerts };
}

/** One request as a route of the shared suite sees it, whatever the framework. */
const exchange = (req, res, raw) => ({
  req,
  res,
  raw,
  header: (name, value) => res.header(name, value),
});

function expressServer(name, express) {
  const listen = async ({ routes, adapter, before }) => {
    const app = express();
    const { middleware, errorHandler } = forExpress.errpack(adapter);
    await before?.(app);
    app.use(express.json({ limit: 1000 }), middleware);
    for (const { method, path, handler, packer, contract } of routes) {
      const run = (req, res) => handler(exchange(req, res, res));
      const last = contract ? forExpress.handle(contract, run) : forExpress.wrap(run);
      app[method](path, packer ? [forExpress.usePacker(packer)] : [], last);
    }
    app.use(errorHandler);
    const server = app.listen({ port: 0, host: "127.0.0.1" });
    await once(forExpress.attachClientErrors(server, adapter), "listening");
    return server;
  };
  return { name, express, listen };
}

export const expressServers = [
  expressServer("Express 4", express4),
  expressServer("Express 5", express5),
];

export const fastifyServer = {
  name: "Fastify 5",
  async listen({ routes, adapter, before, fastify }) {
    const app = Fastify({ bodyLimit: 1000, ...forFastify.serverOptions(adapter), ...fastify });
    await app.register(forFastify.errpack, adapter);
    await before?.(app);
    for (const { method, path, handler, packer, contract } of routes) {
      const run = (request, reply) => handler(exchange(request, reply, reply.raw));
      app[method](path, { config: { packer } }, contract ? forFastify.handle(contract, run) : run);
    }
    await app.listen({ port: 0, host: "127.0.0.1" });
    return app.server;
  },
};

export const servers = [...expressServers, fastifyServer];

/** The servers above, and those whose handlers return a `Response`. */
export const allServers = [...servers, ...fetchServers];

/** A client for a listening server, which is closed when the test ends. */
export function clientOf(server) {
  const { port } = server.address();
  onTestFinished(() => {
    server.closeAllConnections?.();
    server.close();
  });
  const json = { "content-type": "application/json" };
  return {
    server,
    port,
    url: `http://127.0.0.1:${port}`,
    send: (path, options) => send(port, path, options),
    get: (path = "/", headers = {}) => send(port, path, { headers }),
    post: (path, body, headers) =>
      send(port, path, {
        method: "POST",
        headers: { ...json, ...headers },
        body: body.constructor === Object ? JSON.stringify(body) : body,
      }),
    bytes: (text) => sendBytes(port, text),
  };
}

/**
 * Starts an app. `routes` is one handler for `GET /`, or handlers by `"METHOD /path"`. A route with
 * a `contract` goes through `handle`: `true` for the app's packer, or a function of that packer.
 */
export async function start(server, routes, { schema = shape, options, adapter, ...rest } = {}) {
  const { packer, lines, alerts } = observed(options, schema);
  const table = Object.entries(typeof routes === "function" ? { "GET /": routes } : routes);
  const listening = await server.listen({
    ...rest,
    adapter: { packer, ...adapter },
    routes: table.map(([key, route]) => {
      const [method, path] = key.split(" ");
      const parts = typeof route === "function" ? { handler: route } : route;
      const contract = parts.contract === true ? packer : parts.contract?.(packer);
      return { method: method.toLowerCase(), path, ...parts, contract };
    }),
  });
  return { ...clientOf(listening), lines, alerts, packer };
}

/** A handler that throws what `make` returns. */
export const throwing = (make) => (context) => {
  throw make(context);
};

/** Gives hooks and late log lines the time to arrive, before a test says that none did. */
export const settle = () => new Promise((resolve) => setTimeout(resolve, 30));
