import { once } from "node:events";
import { Agent, IncomingMessage, ServerResponse } from "node:http";
import { Readable } from "node:stream";
import { createPacker, ep } from "errpack";
import * as forExpress from "errpack/express";
import * as forFastify from "errpack/fastify";
import Fastify from "fastify";
import { pino } from "pino";
import pinoHttp from "pino-http";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import {
  clientOf,
  Errors,
  expressServers,
  fastifyServer,
  servers,
  settle,
  shape,
  start,
  throwing,
} from "../support/servers.ts";

const packer = createPacker(shape);
const other = createPacker(z.object({ other: ep.code() }));
const taken = throwing(() => Errors.Taken());
const crash = throwing(() => new Error("crash"));
const nowhere = { write() {} };

/** Every member of some objects and of their prototypes, by identity. */
function membersOf(objects) {
  const owners = new Set(objects);
  for (const owner of owners) owners.add(Object.getPrototypeOf(owner) ?? owner);
  return [...owners].flatMap((owner) =>
    Reflect.ownKeys(owner).flatMap((key) => {
      const { value, get } = Reflect.getOwnPropertyDescriptor(owner, key);
      return [key, get ?? value];
    }),
  );
}

function expectUnchanged(after, before) {
  expect(after.length).toBe(before.length);
  expect(after.filter((member, index) => !Object.is(member, before[index]))).toEqual([]);
}

async function failTenThousandTimes(client, paths) {
  const agent = new Agent({ keepAlive: true });
  const statuses = new Set();
  const lane = async () => {
    for (let sent = 0; sent < 500; sent++) {
      statuses.add((await client.send(paths[sent % paths.length], { agent })).status);
    }
  };
  await Promise.all(Array.from({ length: 20 }, lane));
  expect([...statuses].sort()).toEqual([404, 409, 500]);
}

describe("after 10,000 failures, what outlives a request is as it was", {
  timeout: 300_000,
}, () => {
  test.each(expressServers)("in $name", async ({ express }) => {
    const logs = pinoHttp({ quietResLogger: true }, nowhere);
    const { middleware, errorHandler } = forExpress.errpack({ packer });
    const router = express.Router().use(forExpress.usePacker(other)).get("/scoped", taken);
    const app = express().use(logs, middleware, router).get("/crash", crash).use(errorHandler);
    const server = app.listen(0, "127.0.0.1");
    await once(server, "listening");
    const stacks = [router.stack, (app._router ?? app.router).stack];
    const lasting = () => [
      ...membersOf([
        logs.logger,
        app,
        app.request,
        app.response,
        router,
        ...stacks,
        IncomingMessage.prototype,
        ServerResponse.prototype,
      ]),
      ...stacks.flat().map(({ handle }) => handle),
    ];
    const before = lasting();
    await failTenThousandTimes(clientOf(server), ["/scoped", "/crash", "/nope"]);
    expectUnchanged(lasting(), before);
  });

  test("in Fastify", async () => {
    const logger = pino({}, nowhere);
    // Every request shares this logger, so a change to one request's would last.
    const app = Fastify({ loggerInstance: logger, childLoggerFactory: () => logger });
    const prototypes = [];
    await app.register(forFastify.errpack, { packer });
    app.get("/taken", taken).get("/crash", crash);
    app.get("/", (...both) => prototypes.push(...both.map(Object.getPrototypeOf)));
    await app.listen({ port: 0, host: "127.0.0.1" });
    const client = clientOf(app.server);
    await client.get();
    const lasting = () => membersOf([logger, app, ...prototypes, ServerResponse.prototype]);
    const before = lasting();
    await failTenThousandTimes(client, ["/taken", "/crash", "/nope"]);
    expectUnchanged(lasting(), before);
  });
});

test.each(servers)("in $name, a success keeps its own send, end and log", async (server) => {
  const seen = [];
  const watching = (reply) => (context) => {
    const { res, raw } = context;
    const own = () => [res.send, raw.end, raw.write, res.log];
    const before = own();
    raw.on("finish", () => seen.push(own().every((member, index) => member === before[index])));
    return reply(context);
  };
  const stream = ({ res }) =>
    server.express ? Readable.from(["a"]).pipe(res) : Readable.from(["a"]);
  const routes = {
    "GET /ok": watching(({ res }) => res.ok({ name: "Ada" })),
    "GET /send": watching(({ res }) => res.send("a")),
    "GET /stream": watching(stream),
    "GET /handle": { handler: watching(() => ({ name: "Ada" })), contract: true },
  };
  const before = (app) => app.addHook?.("onSend", settle);
  const app = await start(server, routes, { before, fastify: { logger: { stream: nowhere } } });
  for (const route of Object.keys(routes)) await app.get(route.slice(4));
  await settle();
  expect(seen).toEqual([true, true, true, true]);
});

test("later onRoute hooks see the route's own handler", async () => {
  const handlers = new Set();
  const before = (app) =>
    app.addHook("onRoute", ({ handler }) => handlers.add(handler)).get("/", taken);
  await start(fastifyServer, {}, { before });
  expect([...handlers]).toEqual([taken]);
});
