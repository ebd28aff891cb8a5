// `GET /events/:pace` as server-sent events: by errpack, by hand or by oRPC, on one framework.
import { once } from "node:events";
import type { Server } from "node:http";
import { setImmediate as nextTurn } from "node:timers/promises";
import { serve } from "@hono/node-server";
import { eventIterator, os } from "@orpc/server";
import { RPCHandler as FetchHandler } from "@orpc/server/fetch";
import { RPCHandler as NodeHandler } from "@orpc/server/node";
import * as forExpress from "errpack/express";
import * as forFastify from "errpack/fastify";
import * as forHono from "errpack/hono";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import type * as z from "zod";
import { eventsPerStream, withData as packer, Row } from "../api.ts";

const [kind, framework] = process.argv.slice(3);
const feed = packer.route({ method: "GET", path: "/events/:pace", events: Row });
const headers = { "content-type": "text/event-stream", "cache-control": "no-cache" };
const done = "event: done\ndata: null\n\n";

async function* rows(pace: unknown): AsyncGenerator<z.infer<typeof Row>> {
  for (let id = 0; id < eventsPerStream; id++) {
    if (pace === "paced") await nextTurn();
    yield { id, name: "Ada Lovelace", tags: ["one", "two"] };
  }
}

const procedure = (pace: string): object =>
  os
    .route({ method: "GET" })
    .output(eventIterator(Row))
    .handler(() => rows(pace));
const router = { events: { burst: procedure("burst"), paced: procedure("paced") } } as never;

type Outgoing = import("node:http").ServerResponse;

async function writeByHand(response: Outgoing, pace: unknown): Promise<void> {
  response.writeHead(200, headers);
  for await (const row of rows(pace)) {
    if (!response.write(`data: ${JSON.stringify(row)}\n\n`)) await once(response, "drain");
  }
  response.end(done);
}

function streamByHand(pace: unknown): Response {
  const [items, encoder] = [rows(pace), new TextEncoder()];
  const body = new ReadableStream({
    async pull(controller) {
      const next = await items.next();
      controller.enqueue(
        encoder.encode(next.done ? done : `data: ${JSON.stringify(next.value)}\n\n`),
      );
      if (next.done) controller.close();
    },
  });
  return new Response(body, { headers });
}

function onExpress(): Server {
  const app = express();
  const orpc = new NodeHandler(router);
  if (kind === "hand") app.get("/events/:pace", (req, res) => writeByHand(res, req.params.pace));
  else if (kind === "peer") app.use((req, res) => orpc.handle(req, res));
  else {
    app.use(forExpress.errpack({ packer }).middleware);
    forExpress.mount(app, feed, ({ params }) => rows(params.pace));
  }
  return app.listen(0, "127.0.0.1");
}

async function onFastify(): Promise<Server> {
  const app = Fastify();
  const orpc = new NodeHandler(router);
  if (kind === "errpack") {
    await app.register(forFastify.errpack, { packer });
    forFastify.mount(app, feed, ({ params }) => rows(params.pace));
  } else {
    app.get<{ Params: { pace: string } }>("/events/:pace", async ({ raw, params }, reply) => {
      reply.hijack();
      await (kind === "hand" ? writeByHand(reply.raw, params.pace) : orpc.handle(raw, reply.raw));
    });
  }
  await app.listen({ port: 0, host: "127.0.0.1" });
  return app.server;
}

function onHono(): Server {
  const app = new Hono();
  const orpc = new FetchHandler(router);
  if (kind === "hand") app.get("/events/:pace", (c) => streamByHand(c.req.param("pace")));
  else if (kind === "peer") app.use(async (c) => (await orpc.handle(c.req.raw)).response);
  else {
    app.use(forHono.errpack({ packer }).middleware);
    forHono.mount(app, feed, ({ params }) => rows(params.pace));
  }
  return serve({ fetch: app.fetch, port: 0, hostname: "127.0.0.1" }) as Server;
}

/** Starts the contender that the process's arguments name. */
export function listen(): Server | Promise<Server> {
  return framework === "Express" ? onExpress() : framework === "Fastify" ? onFastify() : onHono();
}
