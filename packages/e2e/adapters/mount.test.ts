import { once } from "node:events";
import { createReadStream } from "node:fs";
import { codeMsgData } from "errpack";
import * as forExpress from "errpack/express";
import * as forFastify from "errpack/fastify";
import express from "express";
import Fastify from "fastify";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { capture, clientOf, expressServers, fastifyServer, start } from "../support/servers.ts";

const { logger, lines } = capture();
const packer = codeMsgData({ logger });
const add = packer.route({ method: "POST", path: "/items", body: z.object({ n: z.int() }) });
const form = packer.route({
  method: "POST",
  path: "/form",
  bodyType: "form",
  body: z.object({ n: z.int() }),
});
const formType = { "content-type": "application/x-www-form-urlencoded" };
const echo = (input) => input;

test.each([forExpress, forFastify])("handle refuses input, and mount a plain route", (adapter) => {
  expect(() => adapter.handle(add, echo)).toThrow(
    "declares its body, which handle would not check. Use mount.",
  );
  expect(() => adapter.mount(express(), packer.route(), echo)).toThrow("a method and a path");
  expect(() => adapter.mount(express(), add)).toThrow("and a function");
});

describe.each(expressServers)("$name", ({ express }) => {
  async function listen(build) {
    const { middleware, errorHandler } = forExpress.errpack({ packer });
    const app = express().use(middleware);
    build(app);
    const server = app.use(errorHandler).listen(0, "127.0.0.1");
    await once(server, "listening");
    return clientOf(server);
  }

  test("a path is relative to its router, whose parameters stay out of the input", async () => {
    const router = express.Router({ mergeParams: true });
    forExpress.mount(router, packer.route({ method: "GET", path: "/:id" }), echo);
    const app = await listen((each) => each.use("/v1/:tenant", router));
    expect((await app.get("/v1/acme/7")).json.data).toEqual({ params: { id: "7" } });
  });

  test("a method and path are mounted once", () => {
    const app = express();
    forExpress.mount(app, packer.route({ method: "GET", path: "/:a" }), echo);
    const twin = packer.route({ method: "GET", path: "/:b" });
    expect(() => forExpress.mount(app, twin, echo)).toThrow("GET /:b is already mounted");
  });

  test("JSON that no parser has read is read with Express's own, and a form names the fix", async () => {
    const app = await listen((each) => {
      each.use(express.text());
      for (const endpoint of [add, form]) forExpress.mount(each, endpoint, echo);
    });
    expect((await app.post("/items", { n: 1 })).json.data.body).toEqual({ n: 1 });
    expect((await app.post("/items", { n: "1".repeat(200_000) })).status).toBe(413);
    expect((await app.post("/form", "n=1", formType)).status).toBe(500);
    expect(lines.at(-1).err.message).toContain("Add express.urlencoded()");
  });
});

test("Fastify: prefixes and hooks apply, and a missing parser names the fix", async () => {
  const app = await Fastify().register(forFastify.errpack, { packer });
  const seen = [];
  app.addHook("onRoute", ({ method, url }) => seen.push(`${method} ${url}`));
  const routes = async (scope) => {
    for (const endpoint of [add, form]) forFastify.mount(scope, endpoint, echo);
  };
  await app.register(routes, { prefix: "/v1" });
  const reply = await app.inject({ method: "POST", url: "/v1/items", body: { n: 1 } });
  expect([seen[0], reply.json().data.body]).toEqual(["POST /v1/items", { n: 1 }]);
  await app.inject({ method: "POST", url: "/v1/form", body: "n=1", headers: formType });
  expect(lines.at(-1).err.message).toContain("@fastify/formbody");
});

describe("a stream, a file or a Response under handle is never data", () => {
  const values = {
    stream: () => createReadStream(import.meta.filename),
    response: () => new Response("no", { status: 403 }),
    blob: () => new Blob(["x"]),
    generator: async function* () {},
  };
  const routes = Object.fromEntries(
    Object.entries(values).map(([name, make]) => [
      `GET /${name}`,
      { contract: (each) => each.route({ data: z.any() }), handler: make },
    ]),
  );
  const statuses = async (app) => {
    const replies = await Promise.all(Object.keys(values).map((name) => app.get(`/${name}`)));
    for (const { text } of replies) expect(text).not.toContain(import.meta.dirname);
    return replies.map(({ status }) => status);
  };

  test.each(expressServers)("$name answers 500", async (server) => {
    expect(await statuses(await start(server, routes))).toEqual([500, 500, 500, 500]);
  });

  test("Fastify sends those that it knows", async () => {
    expect(await statuses(await start(fastifyServer, routes))).toEqual([200, 403, 500, 500]);
  });
});
