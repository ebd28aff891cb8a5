import * as kit from "@sveltejs/kit";
import { handle, ok, unknownRoute } from "errpack/web";
import * as router from "react-router";
import { expect, test, vi } from "vitest";
import * as z from "zod";
import { listenTo } from "../support/fetch-servers.ts";
import { clientOf, Errors, observed, secret, throwing } from "../support/servers.ts";

const request = (init) => new Request(`http://localhost/a?token=${secret}`, init);

test("the function gets the host's own arguments, and its this", async () => {
  const run = vi.fn();
  const [host, given, env] = [{ fetch: handle(observed().packer, run) }, request(), {}];
  await host.fetch(given, env, 3);
  expect(run).toHaveBeenCalledWith(given, env, 3);
  expect(run.mock.calls[0][0]).toBe(given);
  expect(run.mock.contexts[0]).toBe(host);
});

test("ok gives a success its message, fields, status and headers", async () => {
  const route = observed().packer.route({ extend: (s) => s.extend({ n: z.number().optional() }) });
  const headers = [
    ["location", "/users/1"],
    ["set-cookie", "a=1"],
    ["set-cookie", "b=2"],
  ];
  const options = { msg: "Made", fields: { n: 1 }, status: 201, headers };
  const res = await handle(route, () => ok({ name: "Ada" }, options))(request());
  expect([res.status, res.headers.get("location")]).toEqual([201, "/users/1"]);
  expect(res.headers.getSetCookie()).toEqual(["a=1", "b=2"]);
  expect(await res.json()).toMatchObject({ msg: "Made", n: 1, data: { name: "Ada" } });
});

test("a success that fails keeps no header that lets it be cached", async () => {
  const headers = { "cache-control": "private, max-age=60", etag: '"1"' };
  const res = await handle(observed().packer, () => ok({ name: 7 }, { headers }))(request());
  expect([res.status, res.headers.get("etag")]).toEqual([500, null]);
  expect(res.headers.get("cache-control")).toBe("private");
});

test("HEAD tells the length of the body in bytes", async () => {
  const locked = handle(observed().packer, () => Errors.UserLocked);
  const headers = { "accept-language": "zh" };
  const body = await (await locked(request({ headers }))).arrayBuffer();
  const head = await locked(request({ headers, method: "HEAD" }));
  expect(head.headers.get("content-length")).toBe(`${body.byteLength}`);
});

test.each([
  "NEXT_REDIRECT;replace;/login;307;",
  "NEXT_HTTP_ERROR_FALLBACK;404",
  "NEXT_NOT_FOUND",
  "DYNAMIC_SERVER_USAGE",
  "HANGING_PROMISE_REJECTION",
])("Next.js's %s is rethrown, also from a cause, and not reported", async (digest) => {
  const { packer, lines, alerts } = observed();
  const signal = Object.assign(new Error("x"), { digest });
  for (const thrown of [signal, Errors.Taken({ cause: signal })]) {
    await expect(handle(packer, () => Promise.reject(thrown))(request())).rejects.toBe(signal);
  }
  expect([lines, alerts]).toEqual([[], []]);
});

test("an error with any other digest, or that is its own cause, is a 500", async () => {
  const error = Object.assign(new Error("x"), { digest: "2380731" });
  error.cause = error;
  const crash = throwing(() => error);
  expect((await handle(observed().packer, crash)(request())).status).toBe(500);
});

test("a status of 200 in ok wins over the route's successStatus", async () => {
  const add = observed().packer.route({ successStatus: 201 });
  const statusOf = async (init) => (await handle(add, () => ok(undefined, init))(request())).status;
  expect([await statusOf({ status: 200 }), await statusOf({ headers: {} })]).toEqual([200, 201]);
});

test("{ request } is taken as a request, and passed on whole", async () => {
  const { packer } = observed();
  const event = {
    request: request({ method: "POST", body: "{", headers: { "x-request-id": "r" } }),
  };
  const run = vi.fn((given) => given.request.json());
  expect(await (await handle(packer, run)(event)).json()).toMatchObject({ code: 4004, id: "r" });
  expect(run.mock.calls[0][0]).toBe(event);
  expect(unknownRoute(packer)(event).status).toBe(404);
});

test.each([
  ["SvelteKit's redirect", () => kit.redirect(303, "/login"), kit.isRedirect],
  ["SvelteKit's error", () => kit.error(404, "No such post"), kit.isHttpError],
  ["SvelteKit's error with a body", () => kit.error(503, { retry: true }), kit.isHttpError],
  [
    "React Router's redirect",
    throwing(() => router.redirect("/a")),
    ({ status }) => status === 302,
  ],
  ["React Router's data", throwing(() => router.data("gone", 410)), ({ data }) => data === "gone"],
])("%s is passed on, and not reported", async (_, steer, isItself) => {
  const { packer, lines, alerts } = observed();
  for (const first of [request(), { request: request() }])
    await expect(handle(packer, steer)(first)).rejects.toSatisfy(isItself);
  expect([lines, alerts]).toEqual([[], []]);
});

test("what only looks like a host's own throw is a 500", async () => {
  class ApiError {
    status = 401;
    body = { message: secret };
  }
  const headers = { location: "/a" };
  const upstream = clientOf(await listenTo(() => new Response(null, { status: 302, headers })));
  const lookalikes = [
    new ApiError(),
    { status: 302, location: "/a" },
    { type: "DataWithResponseInit", data: secret, init: null },
    await fetch(upstream.url, { redirect: "manual" }),
    Response.error(),
  ];
  const statusOf = async (thrown, first) =>
    (await handle(observed().packer, () => Promise.reject(thrown))(first)).status;
  for (const thrown of lookalikes) expect(await statusOf(thrown, { request: request() })).toBe(500);
  // No host that passes a bare request would send it.
  expect(await statusOf(new Response(secret, { status: 403 }), request())).toBe(500);
});

test("React Router's data with a 2xx is the route's success, filtered", async () => {
  const made = () => router.data({ name: "Ada", secret }, { status: 201, headers: { a: "1" } });
  const res = await handle(observed().packer, made)({ request: request() });
  expect([res.status, res.headers.get("a"), (await res.json()).data]).toEqual([
    201,
    "1",
    { name: "Ada" },
  ]);
});

test("in a prerender, a server error is reported and thrown on, and a 4xx is sent", async () => {
  const { packer, alerts } = observed({ status: 200 });
  const prerender = (run) => handle(packer, run)({ request: request(), isPrerendered: true });
  await expect(prerender(throwing(() => Errors.DbDown()))).rejects.toMatchObject({ status: 503 });
  await expect(prerender(() => ({ name: 7 }))).rejects.toThrow(TypeError);
  expect(await (await prerender(() => Errors.Taken)).json()).toMatchObject({ code: 20103 });
  expect(alerts).toHaveLength(3);
});

test("the option waitUntil is given what onError returns", async () => {
  const { packer } = observed({ onError: async () => {} });
  const waitUntil = vi.fn();
  expect((await unknownRoute(packer, { waitUntil })(request())).status).toBe(404);
  expect(waitUntil.mock.calls).toEqual([[expect.any(Promise)]]);
});

test("a query that onError returns runs once", async () => {
  // Knex's builders run their statement at each call of `then`.
  const then = vi.fn((resolve) => resolve());
  const { packer } = observed({ onError: () => ({ then }) });
  const kept = [];
  await unknownRoute(packer, { waitUntil: (pending) => kept.push(pending) })(request());
  await Promise.all(kept);
  expect(then).toHaveBeenCalledOnce();
});

test("mistakes are named", async () => {
  const { packer } = observed();
  expect(() => handle(() => {})).toThrow("handle needs a packer");
  expect(() => handle(packer)).toThrow("a route and a function");
  expect(() => handle(packer, () => {}, { waitUntil: 1 })).toThrow("waitUntil");
  expect(() => ok({}, { status: 404 })).toThrow("from 200 to 299");
  await expect(handle(packer, () => {})({ headers: {} })).rejects.toThrow("takes a Request");
});
