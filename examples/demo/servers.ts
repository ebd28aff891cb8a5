import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import { getRequestListener } from "@hono/node-server";
import * as forExpress from "errpack/express";
import * as forFastify from "errpack/fastify";
import * as forHono from "errpack/hono";
import * as forWeb from "errpack/web";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import { onNest } from "./nest.ts";
import { addUser, findUser, packer } from "./users.ts";

function onExpress(): RequestListener {
  const { middleware, errorHandler } = forExpress.errpack({ packer });
  return express()
    .use(middleware, express.json())
    .get("/users/:id", (req, res) => res.ok(findUser(req.params.id)))
    .post("/users", (req, res) => res.ok(addUser(req.body)))
    .use(errorHandler);
}

async function onFastify(): Promise<RequestListener> {
  const app = Fastify(forFastify.serverOptions({ packer }));
  await app.register(forFastify.errpack, { packer });
  app.get<{ Params: { id: string } }>("/users/:id", (req, reply) =>
    reply.ok(findUser(req.params.id)),
  );
  app.post("/users", (req, reply) => reply.ok(addUser(req.body)));
  await app.ready();
  return app.routing;
}

function onHono(): RequestListener {
  const { middleware, errorHandler, notFound } = forHono.errpack({ packer });
  const app = new Hono()
    .use(middleware)
    .get("/users/:id", (c) => c.ok(findUser(c.req.param("id"))))
    .post("/users", async (c) => c.ok(addUser(await c.req.json())))
    .onError(errorHandler)
    .notFound(notFound);
  return getRequestListener(app.fetch);
}

function onWeb(): RequestListener {
  const get = forWeb.handle(packer, ({ url }) => findUser(url.slice(url.lastIndexOf("/") + 1)));
  const post = forWeb.handle(packer, async (request) => addUser(await request.json()));
  const unknown = forWeb.unknownRoute(packer);
  return getRequestListener((request) => {
    if (!new URL(request.url).pathname.startsWith("/users")) return unknown(request);
    return request.method === "POST" ? post(request) : get(request);
  });
}

async function listen(listener: RequestListener): Promise<Server> {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  return server;
}

/** The same service on each framework, listening on loopback. */
export const servers: Readonly<Record<string, Server>> = {
  Express: await listen(onExpress()),
  Fastify: await listen(await onFastify()),
  NestJS: await listen(await onNest()),
  Hono: await listen(onHono()),
  web: await listen(onWeb()),
};
