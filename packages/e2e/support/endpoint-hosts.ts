import { once } from "node:events";
import { createServer } from "node:http2";
import { contractOf } from "@errpack/core/internal-plan";
import formbody from "@fastify/formbody";
import multipart from "@fastify/multipart";
import * as forExpress from "errpack/express";
import * as forFastify from "errpack/fastify";
import * as forHono from "errpack/hono";
import * as forWeb from "errpack/web";
import express5 from "express";
import express4 from "express4";
import Fastify from "fastify";
import { Hono } from "hono";
import { Hono as Hono5 } from "hono5";
import multer from "multer";
import { listenTo } from "./fetch-servers.ts";
import { nestEndpointHosts } from "./nest-servers.ts";
import { clientOf } from "./servers.ts";

// A host serves `routes`, each `{ endpoint, handler, guard?, upload? }`. The handler gets the input
// and `{ ok, req }`, and returns what `ok` gives. `guard` is async middleware, and `upload` names
// a file field for the host's upload middleware. The handler also gets `report`, and `header` where
// the host has one. `setup` may hold `http2`, and a function for each framework that adds plugins.

// Room for a query of 10,000 keys.
const maxHeaderSize = 200_000;

const methodsOf = (reply) =>
  Object.fromEntries(
    ["ok", "report", "header"].map((name) => [name, (...args) => reply[name](...args)]),
  );

function expressHost(name, express) {
  const listen = async ({ routes, adapter, setup }) => {
    const app = express();
    const { middleware, errorHandler } = forExpress.errpack(adapter);
    setup.express?.(app);
    app.use(middleware, express.json(), express.urlencoded({ extended: false }));
    for (const { endpoint, handler, guard, upload } of routes) {
      const before = [
        guard && ((_req, _res, next) => guard().then(() => next())),
        upload && multer().single(upload),
      ];
      forExpress.mount(app, endpoint, before.filter(Boolean), (input, req, res) =>
        handler(input, { req, ...methodsOf(res) }),
      );
    }
    app.use(errorHandler);
    const server = Object.assign(app.listen(0, "127.0.0.1"), { maxHeaderSize });
    await once(server, "listening");
    return server;
  };
  return { name, listen, leavesFiles: true };
}

const fastifyHost = {
  name: "Fastify 5",
  hasHttp2: true,
  leavesFiles: true,
  async listen({ routes, adapter, setup }) {
    const app = Fastify({ http: { maxHeaderSize }, http2: setup.http2 });
    await setup.fastify?.(app);
    await app.register(forFastify.errpack, adapter);
    await app.register(formbody);
    await app.register(multipart, { attachFieldsToBody: "keyValues" });
    for (const { endpoint, handler, guard } of routes) {
      forFastify.mount(app, endpoint, { preHandler: guard }, (input, req, reply) =>
        handler(input, { req, ...methodsOf(reply) }),
      );
    }
    await app.listen({ port: 0, host: "127.0.0.1" });
    return app.server;
  },
};

const listenWithRoom = (fetch, { http2 }) =>
  listenTo(fetch, http2 ? { createServer } : { serverOptions: { maxHeaderSize } });

const honoHost = (name, App) => ({
  name,
  hasHttp2: true,
  listen({ routes, adapter, setup }) {
    const { middleware, errorHandler } = forHono.errpack(adapter);
    const app = new App().use(middleware).onError(errorHandler);
    setup.hono?.(app);
    for (const { endpoint, handler, guard } of routes) {
      const before = guard ? [(_c, next) => guard().then(next)] : [];
      forHono.mount(app, endpoint, ...before, (input, c) =>
        handler(input, { req: c.req, ...methodsOf(c) }),
      );
    }
    return listenWithRoom(app.fetch, setup);
  },
});

/** It has no router and no middleware, so Hono routes for it, and `handle` holds the guard. */
const webHost = {
  name: "web",
  hasHttp2: true,
  listen({ routes, adapter: { packer: _, ...options }, setup }) {
    const app = new Hono();
    setup.hono?.(app);
    for (const { endpoint, handler, guard } of routes) {
      const run = (input, req) =>
        handler(input, { req, ok: forWeb.ok, report: (...args) => forWeb.report(req, ...args) });
      const answer = forWeb.endpoint(endpoint, run, options);
      const guarded = (request) => guard().then(() => answer(request));
      const serve = guard ? forWeb.handle(endpoint.route(), guarded, options) : answer;
      const { method, path } = contractOf(endpoint, "web").route.endpoint;
      app.on(method, path, (c) => serve(c.req.raw, c.env));
    }
    return listenWithRoom(app.fetch, setup);
  },
};

/** Every host that serves endpoints. */
export const endpointHosts = [
  expressHost("Express 4", express4),
  expressHost("Express 5", express5),
  fastifyHost,
  honoHost("Hono 4", Hono),
  honoHost("Hono 5", Hono5),
  webHost,
  // NestJS 10 comes with Fastify 4, which the plugins refuse.
  ...nestEndpointHosts(maxHeaderSize, [multipart, { attachFieldsToBody: "keyValues" }]).filter(
    ({ name }) => process.env.PEERS !== "lowest" || name === "Nest on Express",
  ),
];

/** Starts a host, with the adapter's calls of `onError`. */
export async function serve(host, packer, routes, options = {}, setup = {}) {
  const alerts = [];
  const adapter = { packer, onError: (failure) => alerts.push(failure), ...options };
  return { ...clientOf(await host.listen({ routes, adapter, setup })), alerts };
}
