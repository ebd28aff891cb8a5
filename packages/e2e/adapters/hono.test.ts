import { sValidator } from "@hono/standard-validator";
import { zValidator } from "@hono/zod-validator";
import { type } from "arktype";
import { createPacker, ep } from "errpack";
import { errpack, handle, validationHook } from "errpack/hono";
import { Hono } from "hono";
import { cors } from "hono/cors";
import { HTTPException } from "hono/http-exception";
import { requestId } from "hono/request-id";
import { timeout } from "hono/timeout";
import { Hono as LowestHono } from "hono-lowest";
import { Hono as Hono5 } from "hono5";
import { defineHandler } from "hono5/handler";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { listenTo } from "../support/fetch-servers.ts";
import {
  capture,
  clientOf,
  Errors,
  observed,
  secret,
  settle,
  shape,
  throwing,
} from "../support/servers.ts";

function setUp({ App = Hono, schema } = {}) {
  const seen = observed({}, schema);
  const { middleware, errorHandler, notFound } = errpack({ packer: seen.packer });
  return { ...seen, app: new App().use(middleware).onError(errorHandler).notFound(notFound) };
}
const taken = throwing(() => Errors.Taken());
const other = createPacker(z.object({ error: ep.msg() }), { logger: capture().logger });
const post = (body) => ({ method: "POST", headers: { "content-type": "application/json" }, body });

describe.each([
  ["Hono 5", Hono5],
  ["the newest Hono 4", Hono],
  ["Hono 4.0", LowestHono],
])("%s", (_, App) => {
  const stale = {
    "cache-control": "private, max-age=600",
    "content-encoding": "br",
    "content-length": "2",
    "content-type": "text/csv",
    etag: '"1"',
    "set-cookie": "a=1",
    vary: "Origin",
  };
  const failure = () => Errors.UserLocked({ headers: { "set-cookie": "b=2" } });
  const setAll = (set) => Object.entries(stale).map(([name, value]) => set(name, value));
  const own = () => new Response("ab", { headers: stale });

  test.each([
    ["c.header", [(c) => setAll(c.header) && Promise.reject(failure())]],
    ["c.header, then c.pack", [(c) => setAll(c.header) && c.pack(failure())]],
    ["c.header behind cors", [cors(), (c) => setAll(c.header) && Promise.reject(failure())]],
    ["a finished response", [(_c, next) => next().then(throwing(failure)), own]],
    [
      "a response that c.pack replaces",
      [(c, next) => next().then(() => void Object.assign(c, { res: c.pack(failure()) })), own],
    ],
  ])("of the headers from %s, a failure keeps those that still hold", async (_, handlers) => {
    const res = await setUp({ App })
      .app.get("/", ...handlers)
      .request("/");
    const { "x-request-id": id, ...headers } = Object.fromEntries(res.headers);
    expect([res.status, await res.json()]).toMatchObject([403, { code: 20102, id }]);
    expect(res.headers.getSetCookie()).toEqual(["a=1", "b=2"]);
    delete headers["access-control-allow-origin"];
    expect(headers).toEqual({
      "cache-control": "private",
      "content-language": "en",
      "content-type": "application/json; charset=utf-8",
      "set-cookie": "b=2",
      vary: "Origin, Accept-Language",
    });
  });

  test("c.ok keeps the handler's status and headers", async () => {
    const { app } = setUp({ App });
    app.get("/:status", (c) => {
      c.status(Number(c.req.param("status")));
      c.header("cache-control", "max-age=60");
      return c.ok({ name: "Ada" });
    });
    const res = await app.request("/201");
    expect([res.status, res.headers.get("cache-control")]).toEqual([201, "max-age=60"]);
    expect(await app.request("/204")).toMatchObject({ status: 204, body: null });
  });

  test("c.status(200) wins over the route's successStatus", async () => {
    const { app, packer } = setUp({ App });
    const add = packer.route({ successStatus: 201 });
    const upsert = (c) => void (c.req.query("old") && c.status(200));
    app
      .get("/a", handle(add, upsert))
      .get("/b", (c) => upsert(c) ?? c.ok(undefined, { packer: add }));
    const replies = await Promise.all(
      ["/a", "/a?old=1", "/b", "/b?old=1"].map((path) => app.request(path)),
    );
    expect(replies.map(({ status }) => status)).toEqual([201, 200, 201, 200]);
  });

  test.each([
    [{ kind: "quota" }],
    ["text"],
    [""],
    [0],
    [null],
    [undefined],
    [new Error("a", { cause: "b" })],
  ])("map and onError get the very %o that was thrown", async (thrown) => {
    const seen = [];
    const { packer, alerts } = observed({ map: [(value) => void seen.push(value)] });
    const { middleware, errorHandler } = errpack({ packer });
    const fail = () => Promise.reject(thrown);
    const app = new App().use(middleware).onError(errorHandler);
    app.get("/a", fail).get("/b", handle(packer, fail)).route("/c", new App().get("/", fail));
    for (const path of ["/a", "/b", "/c"]) expect((await app.request(path)).status).toBe(500);
    expect([...seen, ...alerts.map((alert) => alert.thrown)]).toStrictEqual(Array(6).fill(thrown));
  });

  describe("a sub-app's shape ends with the sub-app", () => {
    const routes = (app, base) =>
      app
        .get(`${base}/ok`, (c) => c.ok({ name: "Ada" }))
        .get(`${base}/pack`, (c) => c.pack(Errors.Taken))
        .get(`${base}/thrown`, taken)
        .get(`${base}/uncalled`, () => Promise.reject(Errors.Taken))
        .get(`${base}/missing`, (c) => c.notFound());
    function subApp(packer, base) {
      const { middleware, errorHandler } = errpack({ packer });
      return routes(new App().use(middleware).onError(errorHandler), base);
    }
    const keyed = (key) =>
      createPacker(z.object({ [key]: ep.msg(), data: ep.data(z.unknown()).optional() }), {
        logger: capture().logger,
      });
    const keyAt = async (app, path) => Object.keys(await (await app.request(path)).json())[0];
    async function keysUnder(app, base) {
      const paths = ["ok", "pack", "thrown", "uncalled", "missing"];
      return [...new Set(await Promise.all(paths.map((path) => keyAt(app, `${base}/${path}`))))];
    }

    test.each([
      ["/", "", "code"],
      ["/v2", "/v2", "sub"],
    ])("at %s", async (mountPath, base, ofUnknownRoute) => {
      const { app } = setUp({ App });
      app.route(mountPath, subApp(keyed("sub"), "/own")).use((_c, next) => next());
      routes(app, `${base}/later`).route(mountPath, routes(new App(), "/plain"));
      expect(await keysUnder(app, `${base}/own`)).toEqual(["sub"]);
      expect(await keysUnder(app, `${base}/later`)).toEqual(["code"]);
      expect(await keysUnder(app, `${base}/plain`)).toEqual(["code"]);
      expect(await keyAt(app, `${base}/nope`)).toBe(ofUnknownRoute);
    });

    test("nested, and side by side", async () => {
      const { app } = setUp({ App });
      const outer = routes(
        subApp(keyed("outer"), "/a").route("/", subApp(keyed("inner"), "/b")),
        "/c",
      );
      routes(app.route("/", outer).route("/", subApp(keyed("next"), "/d")), "/e");
      const keys = await Promise.all(
        ["/a", "/b", "/c", "/d", "/e"].map((base) => keysUnder(app, base)),
      );
      expect(keys).toEqual([["outer"], ["inner"], ["outer"], ["next"], ["code"]]);
    });
  });

  test("an uncalled entry, broken JSON and an unknown route are answered", async () => {
    const { app } = setUp({ App });
    app.get("/", () => Promise.reject(Errors.Taken)).post("/", (c) => c.req.json());
    const replies = [app.request("/"), app.request("/", post("{")), app.request("/nope")];
    expect((await Promise.all(replies)).map(({ status }) => status)).toEqual([409, 400, 404]);
  });
});

test("a failure replaces a response whose headers are immutable", async () => {
  const { app } = setUp();
  app.use((_c, next) => next().then(taken)).get("/", (c) => Response.redirect(c.req.url));
  const res = await app.request("/");
  expect([res.status, res.headers.get("location")]).toEqual([409, null]);
});

test("cors survives whatever is thrown under handle, and c.error is set", async () => {
  const { app, packer, alerts } = setUp();
  const origin = "http://localhost:5173";
  const seen = [];
  app.use(cors({ origin }), (c, next) => next().then(() => void seen.push(c.error)));
  const uncalled = throwing(() => Errors.Taken);
  app.get("/", handle(packer, uncalled));
  const { headers } = await app.request("/", { headers: { origin } });
  expect(headers.get("access-control-allow-origin")).toBe(origin);
  expect(headers.get("vary")).toBe("Origin");
  expect([seen[0].cause, alerts[0].thrown]).toEqual([Errors.Taken, Errors.Taken]);
});

test("an HTTPException gives its status, message and challenge; a redirect passes", async () => {
  const { app, lines } = setUp();
  const exception = (status, headers) => () =>
    Promise.reject(
      new HTTPException(status, { message: "Log in", res: new Response(secret, { headers }) }),
    );
  app.get("/401", exception(401, { "www-authenticate": "Bearer" }));
  app.get("/302", exception(302, { location: "/login" }));
  const [denied, moved] = [await app.request("/401"), await app.request("/302")];
  expect([denied.status, denied.headers.get("www-authenticate")]).toEqual([401, "Bearer"]);
  expect(await denied.json()).toMatchObject({ code: 4001, msg: "Log in" });
  expect([moved.status, moved.headers.get("location")]).toEqual([302, "/login"]);
  expect(lines).toHaveLength(1);
});

test("a sub-app answers in its parent's shape, or in its own", async () => {
  const { app, lines } = setUp();
  const { middleware, errorHandler } = errpack({ packer: other });
  const routes = (sub) => sub.get("/a", taken).get("/b", () => Promise.reject(Errors.Taken));
  app.route("/v1", routes(new Hono()));
  app.route("/v2", routes(new Hono().use(middleware).onError(errorHandler)));
  const bodies = (base) =>
    Promise.all(["/a", "/b", "/c"].map(async (path) => (await app.request(base + path)).json()));
  expect(await bodies("/v1")).toMatchObject([{ code: 20103 }, { code: 20103 }, { code: 4005 }]);
  expect(await bodies("/v2")).toEqual([
    { error: "Taken" },
    { error: "Taken" },
    { error: "not found error" },
  ]);
  expect(lines).toHaveLength(3);
});

test("a route's shape holds for c.notFound, and ends with next", async () => {
  const { app } = setUp();
  const missing = handle(other, (c) => c.notFound());
  const passOn = handle(other, (_c, next) => next());
  app.get("/a", missing).get("/b", passOn, taken);
  expect(await (await app.request("/a")).json()).toEqual({ error: "not found error" });
  expect(await (await app.request("/b")).json()).toMatchObject({ code: 20103 });
});

const [ofZod, ofValibot] = [z.object({ n: z.number() }), v.object({ n: v.number() })];
test.each([
  ["zValidator", (target) => zValidator(target, ofZod, validationHook)],
  ["sValidator with Zod", (target) => sValidator(target, ofZod, validationHook)],
  ["sValidator with Valibot", (target) => sValidator(target, ofValibot, validationHook)],
])("%s names the field, and never its value", async (_, validate) => {
  const { app, lines, alerts } = setUp();
  app.post("/", validate("json"), (c) => c.json(c.req.valid("json")));
  app.get("/:n", validate("param"), taken);
  expect(await (await app.request("/", post('{"n":1}'))).text()).toBe('{"n":1}');
  for (const res of [
    await app.request("/", post(`{"n":"${secret}"}`)),
    await app.request("/text"),
  ]) {
    const text = await res.text();
    expect(text + JSON.stringify(lines)).not.toContain(secret);
    expect([res.status, JSON.parse(text)]).toMatchObject([400, { issues: [{ path: "n" }] }]);
  }
  expect(alerts.map(({ error }) => error.issues[0].source)).toEqual(["body", "params"]);
  expect((await (await app.request("/", post("{"))).json()).code).toBe(4004);
});

test.each([
  ["Zod", z.object({ a: ofZod })],
  ["Valibot", v.object({ a: ofValibot })],
  ["ArkType", type({ a: { n: "'yes'" } })],
])("Hono 5's defineHandler with %s names the field, and never its value", async (_, json) => {
  const { app, lines, alerts } = setUp({ App: Hono5 });
  app.post(
    "/",
    defineHandler({ json })(() => ({})),
  );
  const res = await app.request("/", post(`{"a":{"n":"${secret}"}}`));
  const text = await res.text();
  expect([res.status, JSON.parse(text)]).toMatchObject([400, { issues: [{ path: "a.n" }] }]);
  expect(text + JSON.stringify(lines)).not.toMatch(/s3cr3t|undefined/);
  expect(alerts[0].error.issues[0].source).toBe("body");
});

test("any error with getResponse keeps that status and its headers, unless it was fetched", async () => {
  const { app } = setUp();
  const failWith = (response) => () =>
    Promise.reject(Object.assign(new Error(secret), { getResponse: () => response }));
  app.get("/own", failWith(new Response(secret, { status: 429, headers: { "retry-after": "5" } })));
  app.get("/moved", failWith(Response.redirect("http://localhost/a", 303)));
  const upstream = clientOf(await listenTo(() => new Response(secret, { status: 401 })));
  app.get("/fetched", failWith(await fetch(upstream.url)));
  const own = await app.request("/own");
  expect([own.status, own.headers.get("retry-after")]).toEqual([429, "5"]);
  expect(await own.text()).not.toContain(secret);
  expect([(await app.request("/moved")).status, (await app.request("/fetched")).status]).toEqual([
    303, 500,
  ]);
});

test.each(["before", "after"])("hono/request-id %s the middleware gives the id", async (place) => {
  const { middleware, errorHandler } = errpack({ packer: other });
  const both = [requestId({ generator: () => "theirs" }), middleware];
  const app = new Hono().use(...(place === "before" ? both : both.reverse()));
  app.onError(errorHandler).get("/a", taken);
  app.get("/b", () => new Response("b"));
  for (const path of ["/a", "/b"]) {
    expect((await app.request(path)).headers.get("x-request-id")).toBe("theirs");
  }
});

test("a handler can read the request id, and ep.from gets the context", async () => {
  const schema = shape.extend({
    user: ep.from(z.string(), (_, { request }) => request.get("user")),
  });
  const { app } = setUp({ schema });
  app.get("/", (c) => c.set("user", "ada") ?? c.ok({ name: c.get("requestId") }));
  const body = await (await app.request("/")).json();
  expect(body).toMatchObject({ user: "ada", data: { name: body.id } });
});

test("a success that comes after a timeout changes nothing", async () => {
  const { app, packer, lines } = setUp();
  const slow = handle(packer, () => settle().then(() => ({ name: "late" })));
  app.use((_c, next) => next().then(settle).then(settle), timeout(1)).get("/", slow);
  expect((await app.request("/")).status).toBe(504);
  expect(lines).toHaveLength(1);
});

test("errorHandler works alone, and logs to the context's logger", async () => {
  const { lines, logger } = capture();
  const { errorHandler } = errpack({ packer: createPacker(shape) });
  const app = new Hono().onError(errorHandler).get("/", (c) => c.set("logger", logger) ?? taken());
  const res = await app.request("/");
  expect(lines).toMatchObject([{ status: 409, requestId: res.headers.get("x-request-id") }]);
});

test("handle without the middleware says so", async () => {
  const app = new Hono().onError((error, c) => c.text(error.message));
  const res = await app.get("/", handle(other, taken)).request("/");
  expect(await res.text()).toContain("needs app.use(middleware)");
});

describe("stock Hono still needs the workarounds", () => {
  test("it gives onError nothing but an Error", async () => {
    const app = new Hono().get("/", () => Promise.reject("text"));
    await expect(app.request("/")).rejects.toBe("text");
  });

  test("Hono 5 wraps any other value in an Error with no mark", async () => {
    const seen = [];
    const app = new Hono5().onError((error, c) => seen.push(error) && c.text(""));
    await app.get("/", () => Promise.reject(7)).request("/");
    expect(seen).toStrictEqual([new Error("", { cause: 7 })]);
  });

  test.each([Hono, Hono5])(
    "it runs a sub-app's middleware for its parent's later routes",
    async (App) => {
      const sub = new App().use((c, next) => c.set("from", "sub") ?? next());
      const app = new App().route("/", sub).get("/", (c) => c.text(c.get("from")));
      expect(await (await app.request("/")).text()).toBe("sub");
    },
  );

  test("it hides the draft's status, and copies old headers onto a new response", async () => {
    const app = new Hono().get("/", (c) => {
      c.status(201);
      c.res.headers.set("etag", `${c.res.status}`);
      return new Response("a", { headers: { etag: "new" } });
    });
    app.use((_c, next) => next());
    expect((await app.request("/")).headers.get("etag")).toBe("200");
  });
});
