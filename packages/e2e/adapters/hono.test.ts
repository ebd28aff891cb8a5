import { sValidator } from "@hono/standard-validator";
import { zValidator } from "@hono/zod-validator";
import { createPacker, ep } from "errpack";
import { errpack, handle, validationHook } from "errpack/hono";
import { Hono } from "hono";
import { cors } from "hono/cors";
import { HTTPException } from "hono/http-exception";
import { requestId } from "hono/request-id";
import { timeout } from "hono/timeout";
import { Hono as LowestHono } from "hono-lowest";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { capture, Errors, observed, secret, settle, shape, throwing } from "../support/servers.ts";

function setUp({ App = Hono, schema } = {}) {
  const seen = observed({}, schema);
  const { middleware, errorHandler, notFound } = errpack({ packer: seen.packer });
  return { ...seen, app: new App().use(middleware).onError(errorHandler).notFound(notFound) };
}
const taken = throwing(() => Errors.Taken());
const other = createPacker(z.object({ error: ep.msg() }), { logger: capture().logger });
const post = (body) => ({ method: "POST", headers: { "content-type": "application/json" }, body });

describe.each([
  ["the newest Hono", Hono],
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
