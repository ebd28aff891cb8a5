// What Hono and web share, and Node's own response has no use for.
import { Readable } from "node:stream";
import { defineErrors, problem } from "errpack";
import * as forHono from "errpack/hono";
import { errorResponses } from "errpack/openapi";
import * as forWeb from "errpack/web";
import { Hono } from "hono";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { fetchServers } from "../support/fetch-servers.ts";
import { capture, Errors, observed, secret, start, throwing } from "../support/servers.ts";

const hosts = {
  Hono(route, run) {
    const { middleware, errorHandler } = forHono.errpack({ packer: route });
    const handler = forHono.handle(route, (c) => run(c.req.raw));
    return new Hono().use(middleware).onError(errorHandler).all("*", handler).fetch;
  },
  web: forWeb.handle,
};

describe.each(Object.entries(hosts))("%s", (_, host) => {
  function setUp(run, { route, options } = {}) {
    const seen = observed(options);
    const fetch = host(seen.packer.route({ ...route }), run);
    const call = (init, ...rest) => fetch(new Request("http://localhost/a", init), ...rest);
    return { ...seen, call };
  }
  const withId = (id) => ({ headers: { "x-request-id": id } });

  test("returned data is filtered, with the route's status and message", async () => {
    const route = { data: z.object({ n: z.number() }), successStatus: 201, successMsg: "Made" };
    const res = await setUp(() => ({ n: 1, secret }), { route }).call(withId("r"));
    expect(res.status).toBe(201);
    expect(await res.text()).toBe('{"code":2000,"msg":"Made","id":"r","data":{"n":1}}');
  });

  test("data that does not fit is a 500, and a returned error is that error", async () => {
    const app = setUp(() => ({ name: 7 }));
    expect((await app.call()).status).toBe(500);
    expect([app.lines.length, app.alerts.length]).toEqual([1, 1]);
    expect((await setUp(() => Errors.Taken).call()).status).toBe(409);
  });

  test("a 204 and a HEAD have no body", async () => {
    const empty = await setUp(() => {}, { route: { successStatus: 204 } }).call();
    expect([empty.status, empty.body]).toEqual([204, null]);
    const head = await setUp(throwing(() => Errors.UserLocked())).call({ method: "HEAD" });
    expect([head.status, head.body]).toEqual([403, null]);
    expect(head.headers.get("content-language")).toBe("en");
  });

  test("broken JSON is a 400 that quotes nothing", async () => {
    const app = setUp((request) => request.json());
    for (const body of [`{"pw":${secret}}`, ""]) {
      const res = await app.call({ method: "POST", body, ...withId("r") });
      expect(res.status).toBe(400);
      expect(await res.json()).toEqual({ code: 4004, msg: "input body error", id: "r" });
    }
    expect(JSON.stringify(app.lines)).not.toContain(secret.slice(0, 6));
  });

  test.each([
    ["JSON.parse", () => JSON.parse("{")],
    ["another service's reply", () => new Response("{").json()],
    ["a second read", (request) => request.json()],
  ])("a failure of %s stays a 500, also after broken JSON", async (_, fail) => {
    const app = setUp((request) => request.json().catch(() => fail(request)));
    expect((await app.call({ method: "POST", body: "{" })).status).toBe(500);
  });

  test("a returned Response is the same one, with the request id", async () => {
    const own = new Response("a,b", { status: 418, headers: { "content-type": "text/csv" } });
    const app = setUp(() => own);
    expect(await app.call(withId("r"))).toBe(own);
    expect([own.headers.get("x-request-id"), await own.text()]).toEqual(["r", "a,b"]);
    expect(app.lines).toEqual([]);
  });

  test.each([
    ["a redirect", () => Response.redirect("http://localhost/b", 307), 307, ""],
    ["a fetched one", () => fetch("data:text/plain,hello"), 200, "hello"],
  ])("%s, whose headers are immutable, gets the id too", async (_, make, status, text) => {
    const res = await setUp(make).call(withId("r"));
    const got = [res.status, res.headers.get("x-request-id"), await res.text()];
    expect(got).toEqual([status, "r", text]);
  });

  test.each([
    ["a web stream", () => new Blob([secret]).stream()],
    ["a Node stream", () => Readable.from([secret])],
    ["a File", () => new File([secret], secret)],
    [
      "an async generator",
      async function* () {
        yield secret;
      },
    ],
  ])("%s is never sent as data", async (_, make) => {
    const app = setUp(make, { route: { data: z.unknown() } });
    const res = await app.call();
    expect([res.status, app.alerts.length]).toEqual([500, 1]);
    expect(await res.text()).not.toContain(secret);
  });

  test("contentType holds for a bare success, unless it names a problem", async () => {
    async function typesOf(packer) {
      const replies = [() => 1, () => Errors.Taken].map((run) =>
        host(packer, run)(new Request("http://localhost")),
      );
      const documented = Object.keys(errorResponses(packer.route({}))[200].content);
      return [
        ...(await Promise.all(replies)).map((res) => res.headers.get("content-type")),
        ...documented,
      ];
    }
    const { logger } = capture();
    for (const contentType of ["application/json", "application/vnd.shop+json"])
      expect(await typesOf(problem({ logger, contentType }))).toEqual(Array(3).fill(contentType));
    expect(await typesOf(problem({ logger }))).toEqual([
      "application/json; charset=utf-8",
      "application/problem+json",
      "application/json",
    ]);
  });

  test("a Response that serves many requests is not altered", async () => {
    const shared = new Response(null, { status: 204 });
    const { call } = setUp(() => shared);
    for (const id of ["a", "b"]) {
      expect((await call(withId(id))).headers.get("x-request-id")).toBe(id);
    }
    expect([...shared.headers]).toEqual([]);
  });

  test("onError goes to waitUntil, and the reply does not wait for it", async () => {
    const waiting = [];
    const onError = () => new Promise((resolve) => waiting.push(resolve));
    const context = {
      pending: [],
      waitUntil(promise) {
        this.pending.push(promise.then(() => "settled"));
      },
    };
    const app = setUp(
      throwing(() => Errors.DbDown()),
      { options: { onError } },
    );
    expect((await app.call({}, {}, context)).status).toBe(503);
    expect(await Promise.race([...context.pending, "waiting"])).toBe("waiting");
    waiting[0]();
    expect(await Promise.all(context.pending)).toEqual(["settled"]);
    expect(app.lines).toHaveLength(1);
  });

  const abortError = new DOMException("aborted", "AbortError");
  const timeout = new DOMException("too slow", "TimeoutError");
  test.each([
    ["the signal's own reason", "gone", "gone", 400],
    ["an AbortError after the signal", "gone", abortError, 400],
    ["an AbortError with no signal", undefined, abortError, 500],
    ["a bug after the signal", "gone", new TypeError("x is undefined"), 500],
    ["a deadline of the host", timeout, timeout, 500],
  ])("%s is an alert only if it is our fault", async (_, reason, thrown, status) => {
    const app = setUp(() => Promise.reject(thrown));
    const res = await app.call({ signal: reason && AbortSignal.abort(reason) });
    expect([res.status, app.alerts.length]).toEqual([status, status === 500 ? 1 : 0]);
  });
});

test.each(fetchServers)("$name: fallbacks replace the built-in codes", async (server) => {
  const own = defineErrors({ Server: { code: 1, msg: "a" }, Bad: { msg: "b" }, No: { msg: "c" } });
  const options = { fallbacks: { unknown: own.Server, invalid: own.Bad, 404: own.No } };
  const app = await start(server, { "POST /": throwing(() => "x") }, { options });
  const replies = [await app.post("/", {}), await app.post("/", "{"), await app.get("/nope")];
  expect(replies.map(({ status, json }) => `${status} ${json.code}`)).toEqual([
    "500 1",
    "400 2",
    "404 3",
  ]);
});
