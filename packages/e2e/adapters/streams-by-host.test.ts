// What each framework adds to streams: `handle`, `ok`, its hooks and its error handlers.
import { once } from "node:events";
import { get } from "node:http";
import { Readable } from "node:stream";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { Catch, StreamableFile, UseFilters } from "@nestjs/common";
import { ep } from "errpack";
import * as forExpress from "errpack/express";
import * as forFastify from "errpack/fastify";
import * as forHono from "errpack/hono";
import { Responds } from "errpack/nest";
import * as forWeb from "errpack/web";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import { timeout } from "hono/timeout";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import * as z from "zod";
import { allPlatforms, controllerOf, startNest } from "../nest/apps.ts";
import { hasChromium, launchChromium } from "../support/chromium.ts";
import { endpointHosts, serve } from "../support/endpoint-hosts.ts";
import { clientOf, Errors, observed, secret, servers, settle, start } from "../support/servers.ts";

const events = z.object({ text: z.string() });
const { packer } = observed();
const feed = packer.route({ method: "GET", path: "/", events, errors: Errors });
const whole = 'data: {"text":"a"}\n\nevent: done\ndata: null\n\n';

async function* slowly() {
  await settle();
  yield { text: "a", secret };
}

class AppError extends Error {}
async function* refused() {
  yield Promise.reject(new AppError(secret));
}

describe.each(servers)("on $name", (server) => {
  test.each([
    ["handle", { contract: () => feed, handler: slowly }],
    ["ok under handle", { contract: () => feed, handler: ({ res }) => void res.ok(slowly()) }],
    ["ok in an async handler", async ({ res }) => void res.ok(slowly(), { packer: feed })],
  ])("%s sends events, and nothing else", async (_, route) => {
    const app = await start(server, { "GET /": route });
    expect((await app.get()).text).toBe(whole);
    expect([app.lines, app.alerts]).toEqual([[], []]);
  });

  test("an early failure has the shape that ok was given", async () => {
    const other = observed({}, z.object({ error: ep.code() })).packer.route({ events });
    const app = await start(server, async ({ res }) => void res.ok(refused(), { packer: other }));
    expect(await app.get()).toMatchObject({ status: 500, text: '{"error":5900}' });
  });
});

describe("a source that comes after a timeout's reply is released", () => {
  const csv = packer.route({ file: "text/csv" });

  test.each(servers)("on $name", async (server) => {
    const source = new Readable({ read() {} });
    async function handler({ res }) {
      res.pack(Errors.DbDown());
      await settle();
      return source;
    }
    await (await start(server, { "GET /": { contract: () => csv, handler } })).get();
    await vi.waitFor(() => expect(source.destroyed).toBe(true));
  });

  test("on Hono", async () => {
    const source = new Readable({ read() {} });
    const { middleware, errorHandler } = forHono.errpack({ packer });
    const late = forHono.handle(csv, () => settle().then(() => source));
    const app = new Hono().use(middleware, timeout(1)).onError(errorHandler).get("/", late);
    expect((await app.request("/")).status).toBe(504);
    await vi.waitFor(() => expect(source.destroyed).toBe(true));
  });
});

test.each([
  ["fails after it", (_c, next) => next().then(() => Promise.reject(Errors.Taken())), 409],
  ["times out before it", timeout(1), 504],
])("on Hono, middleware that %s closes a generator", async (_, other, status) => {
  const closed = vi.fn();
  const { middleware, errorHandler } = forHono.errpack({ packer });
  const app = new Hono().use(middleware, other).onError(errorHandler);
  forHono.mount(app, feed, async function* () {
    try {
      yield* slowly();
    } finally {
      closed();
    }
  });
  expect((await app.request("/")).status).toBe(status);
  await vi.waitFor(() => expect(closed).toHaveBeenCalled());
});

test.skipIf(process.env.PEERS === "lowest")(
  "Fastify's handlerTimeout ends the wait for a file's first byte",
  async () => {
    const source = new Readable({ read() {} });
    const { packer, alerts } = observed();
    const app = await Fastify({ handlerTimeout: 20 }).register(forFastify.errpack, { packer });
    app.get(
      "/",
      forFastify.handle(packer.route({ file: "text/csv" }), () => source),
    );
    await app.listen({ port: 0, host: "127.0.0.1" });
    expect((await clientOf(app.server).get()).status).toBe(503);
    await vi.waitFor(() => expect(source.destroyed).toBe(true));
    expect(alerts).toHaveLength(1);
  },
);

test("on Hono, a file of any type has its Blob's, with no Node server too", async () => {
  const image = () => new Blob(["a"], { type: "image/png" });
  const app = new Hono().use(forHono.errpack({ packer }).middleware);
  app.get("/", forHono.handle(packer.route({ file: "*/*" }), image));
  expect((await app.request("/")).headers.get("content-type")).toBe("image/png");
});

test("on Express, an app keeps a res.report of its own", async () => {
  const app = express();
  app.response.report = function () {
    this.send("own");
  };
  app.use(forExpress.errpack({ packer }).middleware, (_req, res) => res.report());
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  expect((await clientOf(server).get("/", {})).text).toBe("own");
});

test("on Fastify, an app may decorate reply.report after the plugin", async () => {
  const app = await Fastify().register(forFastify.errpack, { packer });
  app.decorateReply("report", () => "own").get("/", (_request, reply) => reply.report());
  expect((await app.inject("/")).body).toBe("own");
});

describe("an early failure passes through the app's error handler", () => {
  test("on Express", async () => {
    const { middleware, errorHandler } = forExpress.errpack({ packer });
    const app = express().use(middleware).get("/", forExpress.handle(feed, refused));
    const restate = (error, _req, _res, next) => next(error instanceof AppError && Errors.Taken());
    app.use(restate).get("/own", forExpress.handle(feed, refused), restate);
    const server = app.use(errorHandler).listen(0, "127.0.0.1");
    await once(server, "listening");
    const { get } = clientOf(server);
    expect([(await get()).status, (await get("/own")).status]).toEqual([409, 409]);
  });

  test("on Fastify", async () => {
    const app = await Fastify().register(forFastify.errpack, { packer });
    const errorHandler = (error) => Promise.reject(error instanceof AppError && Errors.Taken());
    app.get(
      "/",
      { errorHandler },
      forFastify.handle(feed, async () => refused()),
    );
    expect((await app.inject("/")).statusCode).toBe(409);
  });

  test("on Hono", async () => {
    const { middleware, errorHandler } = forHono.errpack({ packer });
    const app = new Hono().use(middleware).get("/", forHono.handle(feed, refused));
    app.onError((error, c) => errorHandler(error instanceof AppError && Errors.Taken(), c));
    expect((await app.request("/")).status).toBe(409);
  });

  test.each(allPlatforms)("on $name", async (platform) => {
    class Filter {
      catch(_error, host) {
        Object.assign(host.getArgByIndex(1).raw ?? host.getArgByIndex(1), {
          statusCode: 409,
        }).end();
      }
    }
    Catch(AppError)(Filter);
    const controller = controllerOf(refused, Responds(feed), UseFilters(new Filter()));
    expect((await (await startNest(platform, { controllers: [controller] })).get()).status).toBe(
      409,
    );
  });
});

test("Fastify's onSend hooks see a stream, and its preSerialization hooks do not", async () => {
  const app = await Fastify().register(forFastify.errpack, { packer });
  app.addHook("preSerialization", async () => ({ replaced: true }));
  app.addHook("onSend", async (_request, reply) => {
    await settle();
    reply.header("set-cookie", "seen=1");
  });
  forFastify.mount(app, feed, slowly);
  expect(await app.inject("/")).toMatchObject({ body: whole, headers: { "set-cookie": "seen=1" } });
});

describe.each(allPlatforms)("@Responds on $name", (platform) => {
  const call = async (route, run) =>
    (await startNest(platform, { controllers: [controllerOf(run, Responds(route))] })).get();

  test("sends events", async () => {
    expect((await call(feed, slowly)).text).toBe(whole);
  });

  test("sends a StreamableFile with its headers", async () => {
    const file = () => new StreamableFile(Buffer.from("a,b"), { disposition: "inline" });
    expect(await call(packer.route({ file: "text/csv" }), file)).toMatchObject({
      text: "a,b",
      headers: {
        "content-type": "text/csv",
        "content-disposition": "inline",
        "content-length": "3",
      },
    });
  });
});

describe("on web", () => {
  const request = (init) => new Request("http://localhost/", init);

  test("report needs a packer outside a handler, and keeps one id for a request", () => {
    const { packer, alerts } = observed();
    expect(() => forWeb.report(request(), Errors.Taken())).toThrow("needs a packer");
    const one = request();
    const [first, second] = [1, 2].map(() => forWeb.report(one, Errors.Taken(), { packer }));
    expect(first).toEqual({ code: 20103, msg: "Taken", id: second.id });
    expect(alerts).toHaveLength(2);
  });

  test("report has the id of a Response that the handler made", async () => {
    const one = request();
    const { headers } = await forWeb.handle(packer, () => new Response("own"))(one);
    expect(forWeb.report({ request: one }, Errors.Taken()).id).toBe(headers.get("x-request-id"));
  });

  test("a host's deadline does not make half a file look whole", async () => {
    const deadline = new AbortController();
    const source = new Readable({ read() {} });
    source.push("a");
    const handler = forWeb.handle(packer.route({ file: "text/csv" }), () => source);
    const text = (await handler(request({ signal: deadline.signal }))).text();
    deadline.abort(new DOMException("too slow", "TimeoutError"));
    await expect(text).rejects.toThrow("too slow");
    expect(source.destroyed).toBe(true);
  });

  test("the host is kept alive until the source of a client that left has closed", async () => {
    const [kept, steps] = [[], []];
    async function* run() {
      try {
        yield* [{ text: "a" }, { text: "b" }];
      } finally {
        await settle();
        steps.push("closed");
      }
    }
    const { body } = await forWeb.handle(feed, run)(request(), {
      waitUntil: (it) => kept.push(it),
    });
    await body.cancel();
    await Promise.all(kept);
    expect(steps).toEqual(["closed"]);
  });

  test("a quiet stream gets a comment now and then, and leaves no timer", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => vi.useRealTimers());
    const source = new ReadableStream({ start: (queue) => queue.enqueue({ text: "a" }) });
    const reader = (await forWeb.handle(feed, () => source)(request())).body.getReader();
    await reader.read();
    for (let count = 0; count < 2; count++) {
      const next = reader.read();
      await vi.advanceTimersByTimeAsync(15_000);
      expect(Buffer.from((await next).value).toString()).toBe(":\n\n");
    }
    const last = reader.read();
    await vi.advanceTimersByTimeAsync(1);
    await Promise.all([reader.cancel(), last]);
    expect(vi.getTimerCount()).toBe(0);
  });
});

test("memory stays flat over a million events", async () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const used = [];
  const app = await start(servers[1], {
    "GET /": {
      contract: () => feed,
      async *handler() {
        for (let count = 1; count <= 1_000_000; count++) {
          if (count === 100_000 || count === 1_000_000) {
            collect();
            const { heapUsed, arrayBuffers } = process.memoryUsage();
            used.push(heapUsed + arrayBuffers);
          }
          yield { text: "a" };
        }
      },
    },
  });
  let length = 0;
  for await (const chunk of (await once(get(app.url), "response"))[0]) length += chunk.length;
  expect(length).toBe(20 * 999_999 + whole.length);
  expect(used[1] - used[0]).toBeLessThan(8 * 2 ** 20);
}, 60_000);

test.skipIf(!hasChromium)(
  "Chromium's EventSource reads every host",
  { timeout: 60_000 },
  async () => {
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const text = "a\n\nevent: done\r\n\u2028😀";
    const query = z.object({ fails: z.boolean() });
    const endpoint = packer.route({ method: "GET", path: "/feed", query, events, errors: Errors });
    async function* handler({ query }) {
      yield { text };
      if (query.fails) throw Errors.Taken();
    }
    const read = (url) =>
      new Promise((resolve) => {
        const [source, seen] = [new EventSource(url), []];
        for (const type of ["message", "done", "error"]) {
          source.addEventListener(type, ({ data }) => {
            seen.push([type, data && JSON.parse(data)]);
            if (type !== "message") resolve(source.close() ?? seen);
          });
        }
      });
    const home = { endpoint: packer.route({ method: "GET", path: "/" }), handler() {} };
    for (const host of endpointHosts) {
      await page.goto((await serve(host, packer, [home, { endpoint, handler }])).url);
      const first = ["message", { text }];
      expect(await page.evaluate(read, "/feed?fails=false")).toEqual([first, ["done", null]]);
      expect(await page.evaluate(read, "/feed?fails=true")).toMatchObject([
        first,
        ["error", { code: 20103 }],
      ]);
    }
  },
);
