// What endpoints do on Hono and web alone, which read the body themselves.
import { codeMsgData } from "errpack";
import * as forHono from "errpack/hono";
import * as forWeb from "errpack/web";
import { Hono } from "hono";
import { Hono as LowestHono } from "hono-lowest";
import { Hono as Hono5 } from "hono5";
import { getResponse, http } from "msw";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { capture, Errors, secret } from "../support/servers.ts";

const { logger, lines } = capture();
const packer = codeMsgData({ logger });
const echo = (input) => input;
const getUser = packer.route({ method: "GET", path: "/users/:id" });
const withBody = (bodyType) => packer.route({ method: "POST", path: "/", bodyType, body: z.any() });
const post = (body, type = "application/json", headers = {}) => ({
  method: "POST",
  body,
  duplex: "half",
  headers: { ...(type && { "content-type": type }), ...headers },
});
const outcome = async (res) => [res.status, (await res.json()).data];

function honoApp(App, options) {
  const { middleware, errorHandler } = forHono.errpack({ packer, ...options });
  return new App().use(middleware).onError(errorHandler);
}
const onHono = (App) => (route, run, options) => {
  const app = honoApp(App, options);
  forHono.mount(app, route, run);
  return app.fetch;
};

describe.each([
  ["Hono 4.0", onHono(LowestHono)],
  ["Hono 4", onHono(Hono)],
  ["Hono 5", onHono(Hono5)],
  ["web", forWeb.endpoint],
])("%s", (name, host) => {
  const call = (route, path, init, options) =>
    host(route, echo, options)(new Request(`http://localhost${path}`, init));

  test.skipIf(name === "Hono 4.0").each(["%", "%25", "%2F", "a/b?c#d", "a b+", "店", ".a"])(
    "the parameter %s is decoded once",
    async (id) => {
      const res = await call(getUser, `/users/${encodeURIComponent(id)}?a=%zz`);
      expect(await outcome(res)).toEqual([200, { params: { id } }]);
    },
  );

  test.skipIf(name === "Hono 4.0")("a bad escape in a parameter is a 400", async () => {
    expect(await (await call(getUser, "/users/%zz")).json()).toMatchObject({ code: 4006 });
  });

  test("a body over the limit is a 413, and an endless one is not read on", async () => {
    const big = JSON.stringify("a".repeat(2 ** 20));
    const declared = post(big, undefined, { "content-length": `${big.length}` });
    const pull = vi.fn((controller) => controller.enqueue(new Uint8Array(2 ** 18)));
    for (const init of [declared, post(new ReadableStream({ pull }))])
      expect((await call(withBody(), "/", init)).status).toBe(413);
    expect(pull.mock.calls.length).toBeLessThan(10);
    expect(JSON.stringify(lines.at(-1))).toContain("bodyLimit");
    for (const [bodyLimit, status] of [
      [big.length, 200],
      [big.length - 1, 413],
    ])
      expect((await call(withBody(), "/", post(big), { bodyLimit })).status).toBe(status);
  });

  test("an upload may be larger, and a broken one is a 400 that quotes nothing", async () => {
    const form = new FormData();
    form.set("file", new File([new Uint8Array(2 ** 21)], "a"));
    expect((await call(withBody("multipart"), "/", post(form, ""))).status).toBe(200);
    const broken = post(secret, "multipart/form-data; boundary=x");
    expect(await (await call(withBody("multipart"), "/", broken)).json()).toMatchObject({
      code: 4004,
    });
    expect(JSON.stringify(lines)).not.toContain(secret);
  });
});

describe.each([
  ["Hono 4", Hono],
  ["Hono 5", Hono5],
])("mount on %s", (_, App) => {
  test("the limit holds for a body that middleware has read", async () => {
    const app = honoApp(App);
    const readFirst = (c, next) => c.req.text().then(next);
    forHono.mount(app, withBody(), readFirst, ({ body }) => body);
    expect((await app.request("/", post(JSON.stringify("a".repeat(2 ** 20))))).status).toBe(413);
  });

  test("middleware and the handler can read the body too", async () => {
    const app = honoApp(App);
    const readFirst = (c, next) => (c.req.query("first") ? c.req.parseBody().then(next) : next());
    forHono.mount(app, withBody("form"), readFirst, async ({ body }, c) => [
      body,
      await c.req.parseBody(),
    ]);
    for (const path of ["/", "/?first=1"]) {
      const res = await app.request(path, post("a=1", "application/x-www-form-urlencoded"));
      expect(await outcome(res)).toEqual([200, [{ a: "1" }, { a: "1" }]]);
    }
  });

  test("it is an ordinary route, relative to its app", async () => {
    const sub = new App();
    forHono.mount(sub, getUser, function findUser({ params }, c) {
      return [params, c.req.param("org")];
    });
    const app = honoApp(App).route("/:org", sub);
    expect(await outcome(await app.request("/a/users/7"))).toEqual([200, [{ id: "7" }, "a"]]);
    expect(app.routes.at(-1)).toMatchObject({ method: "GET", path: "/:org/users/:id" });
    const { name, length } = app.routes.at(-1).handler;
    expect([name, length]).toEqual(["findUser", 1]);
  });

  test("a HEAD endpoint takes HEAD, and leaves GET alone", async () => {
    const app = honoApp(App);
    const guard = () => Promise.reject(Errors.UserLocked);
    forHono.mount(app, packer.route({ method: "HEAD", path: "/users/:id" }), guard, echo);
    forHono.mount(app, getUser, echo);
    const replies = ["HEAD", "GET"].map((method) => app.request("/users/7", { method }));
    expect((await Promise.all(replies)).map(({ status }) => status)).toEqual([403, 200]);
  });
});

test.each([
  ["/api/v1/users/7", 200],
  ["/users/7/", 200],
  ["/users/", 404],
  ["/users/7/posts", 404],
])("endpoint reads the end of %s, and gives a %i", async (path, status) => {
  const res = await forWeb.endpoint(getUser, echo)(new Request(`http://localhost${path}`));
  expect(await outcome(res)).toEqual([
    status,
    status === 200 ? { params: { id: "7" } } : undefined,
  ]);
});

test("endpoint is a resolver for MSW", async () => {
  const run = ({ body }, { cookies }) => (body ? [body, cookies] : Errors.Taken);
  const handlers = [http.post("*/", forWeb.endpoint(withBody(), run))];
  const send = (body) => getResponse(handlers, new Request("http://localhost/", post(body)));
  expect(await outcome(await send("7"))).toEqual([200, [7, {}]]);
  expect([(await send("0")).status, (await send("{")).status]).toEqual([409, 400]);
});

test("mistakes are named at start-up", () => {
  const app = new Hono();
  forHono.mount(app, getUser, echo);
  expect(() => forHono.mount(app, getUser, echo)).toThrow("already mounted");
  expect(() => forHono.mount(app, packer, echo)).toThrow("needs an endpoint");
  expect(() => forHono.mount(app, withBody())).toThrow("mount takes an app");
  expect(() => forHono.handle(withBody(), echo)).toThrow("Use mount");
  expect(() => forWeb.handle(withBody(), echo)).toThrow("Use endpoint");
  expect(() => forWeb.endpoint(packer, echo)).toThrow("needs an endpoint");
  expect(() => forWeb.endpoint(getUser)).toThrow("a route and a function");
  expect(() => forWeb.endpoint(getUser, echo, { bodyLimit: "1mb" })).toThrow("a number of bytes");
});
