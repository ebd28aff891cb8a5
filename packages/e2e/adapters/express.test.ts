import { once } from "node:events";
import { tmpdir } from "node:os";
import compression from "compression";
import timeout from "connect-timeout";
import cors from "cors";
import { createPacker, ep } from "errpack";
import { attachClientErrors, errpack, handle, usePacker, wrap } from "errpack/express";
import { expressjwt } from "express-jwt";
import multer from "multer";
import passport from "passport";
import LocalStrategy from "passport-local";
import pinoHttp from "pino-http";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { form } from "../support/form.ts";
import {
  capture,
  clientOf,
  Errors,
  expressServers,
  secret,
  settle,
  shape,
  start,
  throwing,
} from "../support/servers.ts";

const crash = throwing(() => new Error("real error"));
const taken = throwing(() => Errors.Taken());
const other = createPacker(z.object({ other: ep.code() }));

describe.each(expressServers)("$name", (server) => {
  const { express } = server;
  const using = (middleware, routes = { "POST /": ({ res }) => res.ok() }, options = {}) =>
    start(server, routes, { options, before: (app) => app.use(middleware) });

  /** An app with the error handler alone. */
  async function bare(build, options = { logger: capture().logger }) {
    const app = express();
    build(app);
    app.use(errpack({ packer: createPacker(shape), ...options }).errorHandler);
    const listening = app.listen(0, "127.0.0.1");
    await once(listening, "listening");
    return clientOf(listening);
  }

  test("the error handler needs nothing from the middleware, in a sub-app too", async () => {
    const app = await bare((root) => root.use("/sub", express().get("/x", taken)));
    const res = await app.get("/sub/x");
    expect(res.json).toEqual({ code: 20103, msg: "Taken", id: res.headers["x-request-id"] });
  });

  test("a wrapped guard that throws undefined keeps the route from running", async () => {
    const route = vi.fn();
    const app = await bare((root) => root.get("/", wrap(throwing(() => undefined)), route));
    expect((await app.get()).status).toBe(500);
    expect(route).not.toHaveBeenCalled();
  });

  test("wrap takes an error handler too", async () => {
    const handler = wrap(async (_error, _req, _res, _next) => taken());
    expect((await (await bare((root) => root.get("/", crash).use(handler))).get()).status).toBe(
      409,
    );
  });

  test("OPTIONS on a route keeps its Allow reply", async () => {
    const res = await (await start(server, taken)).send("/", { method: "OPTIONS" });
    expect([res.status, res.headers.allow.replace(" ", "")]).toEqual([200, "GET,HEAD"]);
  });

  test("app settings cannot reshape the envelope", async () => {
    const before = (app) => app.set("json replacer", () => "x").set("json spaces", 2);
    const routes = { "GET /": taken, "GET /ok": ({ res }) => res.ok({ name: "Ada" }) };
    const app = await start(server, routes, { before, adapter: { requestId: false } });
    expect((await app.get()).text).toBe('{"code":20103,"msg":"Taken"}');
    expect((await app.get("/ok")).text).toBe('{"code":2000,"msg":"success","data":"x"}');
  });

  test("the data of res.ok passes the app's json replacer, and json escape holds", async () => {
    const before = (app) =>
      app.set("json escape", true).set("json replacer", (key, value) => {
        if (key !== "password") return typeof value === "bigint" ? `<${value}>` : value;
      });
    const schema = z.object({ code: ep.code(), data: ep.data(z.unknown()).optional() });
    const app = await start(server, ({ res }) => res.ok({ id: 1n, password: secret }), {
      before,
      schema,
    });
    expect((await app.get()).text).toBe('{"code":2000,"data":{"id":"\\u003c1\\u003e"}}');
  });

  test("middleware that wraps res.end is given a Buffer", async () => {
    const bodies = [];
    const audit = (_req, res, next) => {
      const { end } = res;
      res.end = (chunk) => bodies.push(String(Buffer.concat([chunk]))) && end.call(res, chunk);
      next();
    };
    expect([(await (await using(audit, taken)).get()).text]).toEqual(bodies);
  });

  test.each([
    ["wrap", wrap],
    ["handle", (run) => handle(other, run)],
  ])("under %s, a rejection after a timeout is one redacted line", async (_, guard) => {
    using printed = vi.spyOn(console, "error");
    const slow = () => settle().then(throwing(() => new Error(`db://u:${secret}@host`)));
    const before = (app) =>
      app
        .set("env", "production")
        .use(errpack({ packer: other }).middleware)
        .get("/", timeout(1), guard(slow));
    const app = await start(server, {}, { before });
    expect((await app.get()).status).toBe(503);
    await vi.waitFor(() => expect(app.lines).toMatchObject([{ status: 503 }, { status: 500 }]));
    expect([JSON.stringify(app.lines).includes(secret), printed.mock.calls]).toEqual([false, []]);
  });

  test("with no logger at all, a failure is a JSON line on stdout", async () => {
    using printed = vi.spyOn(console, "log").mockImplementation(() => {});
    await (await bare((root) => root.get("/", crash), {})).get();
    expect(printed.mock.calls.map((call) => JSON.parse(call[1]))).toMatchObject([
      { level: 50, pid: process.pid, msg: "real error" },
    ]);
  });

  test("a guard's failure has the shape of the router that the request was going to", async () => {
    const router = (...first) => express.Router().use(...first, express.json());
    const refuse = (name) => (req, _res, next) => (req.query.by === name ? taken() : next());
    const app = await bare((root) => {
      for (const prefix of ["/api", "/"]) {
        root.use(
          prefix,
          router(usePacker(other), refuse("old")).get("/old/:id", crash).use("/graph", taken),
        );
        root.use(prefix, router(refuse("new")).get("/new/:id", crash));
      }
      root.use(taken);
    });
    const isOther = async (path) => "other" in (await app.get(path)).json;
    for (const prefix of ["/api", ""]) {
      const paths = ["/old/1?by=old", "/old/1", "/graph", "/new/1?by=new", "/new/1"];
      const shapes = await Promise.all(paths.map((path) => isOther(prefix + path)));
      expect(shapes, prefix).toEqual([true, true, true, false, false]);
    }
    expect([await isOther("/api/nope"), await isOther("/nope")]).toEqual([true, false]);
  });

  test("usePacker covers a router and a route that are added after the first request", async () => {
    const [area, scoped] = [express.Router(), usePacker(other)];
    const first = express.Router().use(scoped).get("/a", taken);
    const app = await bare((root) => root.use(first, area).get("/after", taken));
    await app.get("/a");
    first.get("/b", taken);
    area.use("/late", express.Router().use(usePacker(other)).get("/c", taken));
    const replies = await Promise.all(["/b", "/late/c", "/after"].map((path) => app.get(path)));
    expect(replies.map(({ json }) => "other" in json)).toEqual([true, true, false]);
  });

  test("usePacker holds below it, and ends with its router", async () => {
    const app = await bare((root) => {
      const inner = express.Router().get("/nested", taken);
      root.use(express.Router().use(usePacker(other)).get("/inside", taken).use(inner));
      root.get("/after", taken);
      root.use("/v1", usePacker(other));
      root.get("/v1/x", taken);
      root.get("/skip", usePacker(other), (_req, _res, next) => next("route"));
      root.get("/skip", taken);
      root.all("/all", usePacker(other)).get("/all", taken);
      root.use("/sub", express().use(usePacker(other)).get("/x", taken));
      root.get("/sub/of-parent", taken);
      root.use("/wrapped", usePacker(other), wrap(express.Router().get("/x", taken)));
      root.use("/later", taken);
    });
    const isOther = async (path) => "other" in (await app.get(path)).json;
    for (const path of [
      "/inside",
      "/nested",
      "/v1/x",
      "/v1/nope",
      "/all",
      "/sub/x",
      "/wrapped/x",
    ]) {
      expect(await isOther(path), path).toBe(true);
    }
    for (const path of ["/after", "/skip", "/nope", "/sub/of-parent", "/later"]) {
      expect(await isOther(path), path).toBe(false);
    }
  });

  test.each([
    ["an unknown charset", 415, { "content-type": `application/json; charset=${secret}` }],
    ["an unknown encoding", 415, { "content-encoding": secret }],
    ["a broken gzip body", 400, { "content-encoding": "gzip" }],
  ])("%s gives %i with a fixed message", async (_, status, headers) => {
    const app = await start(server, { "POST /": ({ res }) => res.ok() });
    const res = await app.post("/", { a: 1 }, headers);
    expect([res.status, res.json.code]).toEqual([status, status === 415 ? 4009 : 4004]);
    expect((res.text + JSON.stringify(app.lines)).toLowerCase()).not.toContain(secret);
  });

  test("sendFile's errors keep their status and hide the path", async () => {
    const app = await start(server, {
      "GET /": ({ res }) => res.sendFile(`${secret}.txt`, { root: tmpdir() }),
      "GET /me": ({ res }) => res.sendFile(import.meta.filename, { dotfiles: "allow" }),
    });
    const missing = await app.get();
    expect([missing.status, missing.json.msg]).toEqual([404, "not found error"]);
    const range = await app.get("/me", { range: "bytes=999999-" });
    expect([range.status, range.headers["content-range"]]).toEqual([
      416,
      expect.stringMatching("^bytes"),
    ]);
  });

  test("works with compression", async () => {
    const route = ({ header }) => header("content-encoding", "br") && taken();
    const app = await using(compression({ threshold: 0 }), route);
    const res = await app.get("/", { "accept-encoding": "gzip" });
    expect([res.headers["content-encoding"], res.json.code]).toEqual(["gzip", 20103]);
  });

  test("under compression, a late failure leaves a whole reply whole and cuts an unfinished one", async () => {
    const app = await using(compression({ threshold: 0 }), {
      "GET /whole": ({ res }) => res.send("x".repeat(5000)) && crash(),
      "GET /part": ({ res }) => res.type("text").write("x") && crash(),
    });
    const headers = { "accept-encoding": "gzip" };
    expect((await app.get("/whole", headers)).text).toHaveLength(5000);
    await expect(app.get("/part", headers)).rejects.toThrow(/aborted|hang up/);
  });

  test("passport answers a wrong password with a 401", async () => {
    const own = new passport.Passport().use(
      new LocalStrategy((_name, _password, done) => done(null, false)),
    );
    const app = await using([express.json(), own.authenticate("local", { failWithError: true })]);
    expect((await app.post("/", { username: "a", password: "b" })).status).toBe(401);
  });

  test("cors keeps its headers, and a refused origin is a 403", async () => {
    const origin = (name, done) =>
      name === "https://a.test" ? done(null, true) : done(new Error("Not allowed by CORS"));
    const app = await using(cors({ origin }), taken);
    const res = await app.get("/", { origin: "https://a.test" });
    expect([res.status, res.headers["access-control-allow-origin"]]).toEqual([
      409,
      "https://a.test",
    ]);
    expect((await app.get("/", { origin: "https://b.test" })).status).toBe(403);
  });

  test.each([undefined, "Basic abc", `Bearer ${secret}`, "Bearer e30.e30.e30"])(
    "express-jwt answers the header %s with a 401",
    async (authorization) => {
      const app = await using(expressjwt({ secret: "key", algorithms: ["HS256"] }));
      const res = await app.post("/", {}, authorization && { authorization });
      expect([res.status, res.json.code]).toEqual([401, 4001]);
      expect(JSON.stringify(app.lines)).not.toContain(secret);
    },
  );

  test.each([
    ["a file that is too large", 413, form.file("file", 100)],
    ["an unexpected field", 400, form.file("other", 1)],
    ["no boundary", 400, form.noBoundary],
    ["a form that is cut short", 400, form.cutShort],
    ["a broken part header", 400, form.brokenHeader],
  ])("multer answers %s with a %i", async (_, status, [body, headers]) => {
    const app = await using(multer({ limits: { fileSize: 10 } }).single("file"));
    expect((await app.post("/", body, headers)).status).toBe(status);
  });

  describe("with pino-http", () => {
    test.each([
      ["its defaults", {}],
      [
        "a level by status",
        { customLogLevel: (_req, res) => (res.statusCode >= 500 ? "error" : "info") },
      ],
      ["custom properties", { customProps: (_req, res) => ({ late: res.statusCode }) }],
      ["a custom error object", { customErrorObject: (_req, _res, err) => ({ err }) }],
      ["no automatic line", { autoLogging: false }],
      ["a level that is off", { useLevel: "debug" }],
    ])("and %s, a failure's line has the real error", async (_, options) => {
      const { lines, logger } = capture();
      const app = await using(pinoHttp({ logger, ...options }), crash, { logger: undefined });
      const res = await app.get();
      await settle();
      expect(lines.filter(({ code }) => code)).toMatchObject([
        { level: 50, code: 5900, requestId: res.json.id, err: { message: "real error" } },
      ]);
    });
  });

  test("the adapter's logger comes before the packer's", async () => {
    const { lines, logger } = capture();
    const app = await start(server, crash, { adapter: { logger } });
    await app.get();
    expect([lines.length, app.lines.length]).toEqual([1, 0]);
  });

  test("attachClientErrors refuses an app in place of its server", () => {
    expect(() => attachClientErrors(express(), { packer: other })).toThrow("app.listen()");
  });
});
