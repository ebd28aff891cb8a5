// Each test shows the stock behaviour that the workaround of its name answers. When one fails,
// that workaround can go.
import { once } from "node:events";
import { Readable } from "node:stream";
import compression from "compression";
import Fastify from "fastify";
import { describe, expect, test, vi } from "vitest";
import { overHttp2 } from "../differential/transports.ts";
import { clientOf, expressServers, secret, settle, throwing } from "../support/servers.ts";

const crash = throwing(() => new Error(secret));

describe.each(expressServers)("stock $name", ({ express }) => {
  async function serve(app) {
    const server = app.listen(0, "127.0.0.1");
    await once(server, "listening");
    return clientOf(server);
  }

  test("delayed-end: under compression, a finished reply does not look ended", async () => {
    const seen = [];
    const app = express().use(compression({ threshold: 0 }));
    app.get("/", (_req, res) => seen.push(res.send("a").writableEnded));
    await (await serve(app)).get("/", { "accept-encoding": "gzip" });
    expect(seen).toEqual([false]);
  });

  test("express-404-page: the last handler cannot tell an Allow reply from a 404", async () => {
    const last = vi.fn((_req, _res, next) => next());
    const app = await serve(express().get("/", crash).use(last));
    const options = (path) => app.send(path, { method: "OPTIONS" });
    const [known, unknown] = [await options("/"), await options("/nope")];
    expect([known.status, unknown.status, last.mock.calls.length]).toEqual([200, 404, 2]);
    expect(unknown.headers["content-security-policy"]).toBe("default-src 'none'");
  });

  test("silent-router-exit: an error from inside a router looks like one from after it", async () => {
    const guard = (place) => (req, _res, next) => next(req.query.in === place && place);
    const app = express().use(express.Router().use(guard("inner")), guard("app"));
    app.use((_error, req, res, _next) => res.json([req.baseUrl, req.params, req.route]));
    const client = await serve(app);
    expect((await client.get("/?in=inner")).json).toEqual((await client.get("/?in=app")).json);
  });

  test("swapped-prototypes: each request gets a new prototype", async () => {
    const client = await serve(express().use((_req, res) => res.end()));
    const seen = [];
    const note = (req) => seen.push(Object.getPrototypeOf(req));
    client.server.prependListener("request", note).on("request", note);
    await client.get();
    expect(new Set(seen).size).toBe(2);
  });
});

describe("stock Fastify", () => {
  test("default-error-handler: it answers for an earlier route, and after a failed hook", async () => {
    const app = Fastify();
    await app.register(async (scope) => scope.get("/earlier", crash));
    app.setErrorHandler(() => "hidden");
    app.get("/hook", { onSend: async () => crash() }, () => "fine");
    for (const path of ["/earlier", "/hook"])
      expect((await app.inject(path)).body).toContain(secret);
  });

  test("unsent-during-hooks: the route runs after a guard has sent, behind a slow hook", async () => {
    const route = vi.fn();
    const preHandler = async (_request, reply) => void reply.send("no");
    await Fastify().get("/", { preHandler, onSend: settle }, route).inject("/");
    expect(route).toHaveBeenCalled();
  });

  test("forgotten-after-hijack: no hook and no handler hears of the route's failure", async () => {
    const heard = vi.fn(async () => {});
    const app = Fastify().addHook("onError", heard).setErrorHandler(heard);
    app.get("/", async (_request, reply) => {
      setTimeout(() => reply.raw.end("late"), 20);
      reply.hijack();
      crash();
    });
    expect([(await app.inject("/")).body, heard.mock.calls]).toEqual(["late", []]);
  });

  test("http2-clean-close: half a body looks whole", async () => {
    const app = Fastify(overHttp2.options).get("/", () => {
      const rows = new Readable({ read() {} });
      rows.push("a");
      setTimeout(() => rows.destroy(new Error("disk")), 20);
      return rows;
    });
    const send = await overHttp2.open(app);
    expect(await send({ method: "GET", path: "/" })).toMatchObject({ status: 200, body: "a" });
  });
});
