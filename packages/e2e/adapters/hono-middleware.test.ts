// Hono's built-in middleware, in the same app with and without errpack.
import { errpack } from "errpack/hono";
import { describe, expect, test, vi } from "vitest";
import { listenTo } from "../support/fetch-servers.ts";
import { honos } from "../support/hono.ts";
import { clientOf, observed, secret, settle, shape, throwing } from "../support/servers.ts";

describe.each(honos)("%s", (_, hono) => {
  const { Hono, basicAuth, bearerAuth, bodyLimit, compress, cors, csrf, etag, every, some } = hono;
  const { ipRestriction, jwt, methodNotAllowed, methodOverride, prettyJSON, secureHeaders } = hono;
  const { setCookie, streamSSE, timeout, timing, trimTrailingSlash, validator } = hono;
  const origin = "http://localhost:5173";
  const fine = (c) => c.json({ text: "fine ".repeat(300) });
  const crash = throwing(() => new Error("crash"));
  const cookies = (c, next) => setCookie(c, "a", "1") ?? setCookie(c, "b", "2") ?? next();
  const events = (c) => streamSSE(c, (stream) => stream.writeSSE({ data: "1" }));
  const bearer = (token) => ({ headers: { authorization: `Bearer ${token}` } });
  const post = (body, headers) => ({ method: "POST", body, headers });
  const basic = basicAuth({ username: "a", password: "b" });
  const limit = bodyLimit({ maxSize: 2 });
  const json = { "content-type": "application/json" };

  async function both(handlers, { path = "/a", ...request } = {}) {
    using _ = vi.spyOn(console, "error").mockImplementation(() => {});
    const { packer, lines } = observed();
    const { middleware, errorHandler, notFound } = errpack({ packer });
    const replies = [];
    for (const app of [
      new Hono(),
      new Hono().use(middleware).onError(errorHandler).notFound(notFound),
    ]) {
      app.use("*", ...handlers.slice(0, -1), (_c, next) => next()).all("/a", handlers.at(-1));
      const reply = await clientOf(await listenTo(app.fetch)).send(path, request);
      delete reply.headers.date;
      replies.push(reply);
    }
    const [stock, ours] = replies;
    expect(ours.headers["x-request-id"]).toHaveLength(36);
    delete ours.headers["x-request-id"];
    return { stock, ours, lines };
  }

  test.each([
    ["JSON", 200, [fine]],
    ["text", 200, [(c) => c.text("a")]],
    ["a bare Response", 200, [() => new Response("a")]],
    ["no content", 204, [(c) => c.body(null, 204)]],
    ["HEAD", 200, [fine], { method: "HEAD" }],
    ["a redirect", 302, [(c) => c.redirect("/b")]],
    ["the app's own 404", 404, [(c) => c.text("no", 404)]],
    ["events", 200, [events]],
    ["cookies", 200, [cookies, fine]],
    ["a preflight", 204, [cors({ origin }), fine], { method: "OPTIONS", headers: { origin } }],
    ["compress", 200, [compress(), fine], { headers: { "accept-encoding": "gzip" } }],
    ["etag", 304, [etag(), fine], { headers: { "if-none-match": "*" } }],
    ["prettyJSON", 200, [prettyJSON(), fine], { path: "/a?pretty" }],
    ["secureHeaders", 200, [secureHeaders(), fine]],
    ["timing", 200, [timing({ total: false, crossOrigin: true }), fine]],
    ["some", 200, [some(basic, (_c, next) => next()), fine]],
  ])("%s: the reply is the same", async (_, status, handlers, request) => {
    const { stock, ours, lines } = await both(handlers, request);
    expect(ours).toEqual(stock);
    expect([ours.status, lines]).toEqual([status, []]);
  });

  test("trimTrailingSlash still redirects", async () => {
    const { ours } = await both([trimTrailingSlash(), fine], { path: "/a/" });
    expect([ours.status, ours.headers.location.slice(-2)]).toEqual([301, "/a"]);
  });

  test.each([
    ["basicAuth", 401, [basic, fine]],
    ["bearerAuth", 401, [bearerAuth({ token: "t" }), fine], bearer(secret)],
    ["bearerAuth, malformed", 400, [bearerAuth({ token: "t" }), fine], bearer("a b")],
    ["jwt", 401, [jwt({ secret: "k", alg: "HS256", realm: "api" }), fine], bearer(secret)],
    ["bodyLimit", 413, [limit, fine], post("abc")],
    ["bodyLimit, chunked", 413, [limit, fine], post("abc", { "transfer-encoding": "chunked" })],
    ["csrf", 403, [csrf(), fine], post("a", { origin, "content-type": "text/plain" })],
    ["ipRestriction", 403, [ipRestriction(() => "127.0.0.1", { denyList: ["*"] }), fine]],
    ["timeout", 504, [timeout(1), (c) => settle().then(() => fine(c))]],
    ["validator", 400, [validator("json", (value) => value), fine], post(secret, json)],
    ["cors", 500, [cors({ origin, credentials: true }), crash], { headers: { origin } }],
    ["cors and basicAuth", 401, [cors({ origin }), basic, fine], { headers: { origin } }],
    ["every", 401, [every(cors(), basic), fine]],
    ["some", 401, [some(basic, bearerAuth({ token: "t" })), fine]],
    ["cookies", 500, [cors(), cookies, crash]],
    ["secureHeaders", 404, [secureHeaders(), fine], { path: "/nope" }],
  ])("%s: the %i keeps its headers, in the envelope", async (_, status, handlers, request) => {
    const { stock, ours, lines } = await both(handlers, request);
    const kept = ({ headers }) =>
      Object.entries(headers).filter(([name]) => !/^(content-(type|length)|transfer-)/.test(name));
    expect([stock.status, ours.status]).toEqual([status, status]);
    expect(kept(ours).sort()).toEqual(kept(stock).sort());
    expect(shape.safeParse(ours.json).success).toBe(true);
    expect(lines).toMatchObject([{ status }]);
    expect(ours.text + JSON.stringify(lines)).not.toContain(secret);
  });

  test("methodNotAllowed and methodOverride still find the routes", async () => {
    const { packer } = observed();
    const { middleware, errorHandler, notFound } = errpack({ packer });
    const app = new Hono().use(middleware).onError(errorHandler).notFound(notFound);
    app.use(methodOverride({ app, header: "x-method" }), methodNotAllowed({ app }));
    app.delete("/a", (c) => c.ok({ name: "gone" }));
    const refused = await app.request("/a");
    expect([refused.status, refused.headers.get("allow")]).toEqual([405, "DELETE"]);
    const res = await app.request("/a", { method: "POST", headers: { "x-method": "DELETE" } });
    expect(await res.json()).toMatchObject({
      data: { name: "gone" },
      id: res.headers.get("x-request-id"),
    });
  });
});
