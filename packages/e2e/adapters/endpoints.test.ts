import { type } from "arktype";
import { codeMsgData, defineErrors, ep } from "errpack/contract";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { endpointHosts, serve } from "../support/endpoint-hosts.ts";
import { capture, secret } from "../support/servers.ts";

const Errors = defineErrors({
  Invalid: { code: 1, status: 400, msg: { en: "Invalid input", "zh-CN": "输入无效" } },
  NotSignedIn: { code: 2, status: 401, msg: "Sign in" },
});
const packer = codeMsgData({
  logger: capture().logger,
  fallbacks: { invalid: Errors.Invalid },
  extend: (shape) => {
    const issue = z.object({ in: ep.issue.source(), at: ep.issue.path(), msg: ep.issue.msg() });
    return shape
      .omit({ request_id: true })
      .extend({ issues: ep.issues(z.array(issue)).optional() });
  },
});

const update = packer.route({
  method: "PUT",
  path: "/shops/:shop/items/:id",
  params: z.object({ shop: z.string(), id: z.int() }),
  query: z.object({
    page: z.int().default(1),
    size: z.coerce.number().optional(),
    all: z.boolean().optional(),
    tags: z.array(z.int()),
    sort: z.string().optional(),
  }),
  headers: z.strictObject({ "X-Version": z.number(), "x-flags": z.array(z.string()).optional() }),
  body: z.object({ name: z.string().min(3) }),
});
const echo = (input) => input;
const json = { "content-type": "application/json" };
const good = { "x-version": "2", ...json };
const put = (app, path, body, headers = good) => app.send(path, { method: "PUT", headers, body });
const places = ({ json }) => json.issues?.map((issue) => `${issue.in}:${issue.at}`);

const url = "/shops/a/items/7";
const name = '{"name":"Ada"}';
const manyKeys = Array.from({ length: 10_000 }, (_, index) => `k${index}=1`).join("&");
const badRequests = [
  [
    "all four parts",
    [`/shops/a/items/${secret}?page=${secret}`, '{"name":"A"}', json],
    ["params:id", "query:page", "headers:X-Version", "body:name"],
  ],
  ["a missing body", [url, undefined, { "x-version": "2" }], ["body:"]],
  ["an empty JSON body", [`${url}?page=x`, ""], ["query:page", "body:"]],
  ["a text body", [url, name, { ...good, "content-type": "text/plain" }], ["body:"]],
  ["an XML body", [url, "<a/>", { ...good, "content-type": "application/xml" }], ["body:"]],
  [
    "a form for JSON",
    [url, "name=Ada", { ...good, "content-type": "application/x-www-form-urlencoded" }],
    ["body:"],
  ],
  ["a repeated key", [`${url}?sort=a&sort=b&page=1&page=2`, name], ["query:page", "query:sort"]],
  ["blank numbers", [`${url}?page=&size=`, name], ["query:page", "query:size"]],
  [
    "other spellings of a number",
    [`${url}?page=0x10&all=yes&tags=1&tags=%20`, name],
    ["query:page", "query:all", "query:tags.1"],
  ],
  ["__proto__ in the query", [`${url}?__proto__=1`, name], ["query:__proto__"]],
  ["10,000 query keys", [`${url}?${manyKeys}`, name], ["query:"]],
  ["broken JSON", [url, `{"name":"${secret}`], undefined],
];

test.each(badRequests)("%s: the same 400 on every host", async (_, request, expected) => {
  const handler = vi.fn();
  const texts = {};
  for (const host of endpointHosts) {
    const reply = await put(await serve(host, packer, [{ endpoint: update, handler }]), ...request);
    expect([host.name, reply.status, places(reply)]).toEqual([host.name, 400, expected]);
    texts[reply.text] = host.name;
  }
  expect(Object.keys(texts)).toEqual([expect.not.stringContaining(secret)]);
  expect(handler).not.toHaveBeenCalled();
});

describe.each(endpointHosts)("$name", (host) => {
  const one = (options, handler = echo, more = {}) =>
    serve(host, packer, [{ endpoint: packer.route(options), handler, ...more }]);

  test("text becomes what the schema declares", async () => {
    const app = await serve(host, packer, [{ endpoint: update, handler: echo }]);
    const path = "/shops/a%2Fb%20%E5%BA%97/items/7?all=false&tags=3&sort=a+b&x[y]=1";
    const reply = await put(app, path, '{"name":"Ada","admin":true}', {
      ...good,
      "x-flags": "a, b",
    });
    expect(reply.json.data).toEqual({
      params: { shop: "a/b 店", id: 7 },
      query: { page: 1, all: false, tags: [3], sort: "a b" },
      headers: { "X-Version": 2, "x-flags": ["a", "b"] },
      body: { name: "Ada" },
    });
    expect((await put(app, url, name)).json.data.query).toEqual({ page: 1, tags: [] });
  });

  test("parameters with no schema are text, in a path of any script", async () => {
    const app = await one({ method: "GET", path: "/用户/:id" });
    expect((await app.get(encodeURI("/用户/7"))).json.data).toEqual({ params: { id: "7" } });
  });

  test("an empty parameter is an unknown route", async () => {
    const app = await one({ method: "GET", path: "/users/:id" });
    expect((await app.get("/users/")).status).toBe(404);
  });

  test("__proto__ in a body is refused", async () => {
    const app = await one({ method: "POST", path: "/", body: z.any() });
    expect((await app.post("/", '{"a":[{"__proto__":{}}]}')).status).toBe(400);
  });

  test("issues are in the request's language", async () => {
    const app = await serve(host, packer, [{ endpoint: update, handler: echo }]);
    const headers = { ...good, "accept-language": "zh-CN" };
    for (const reply of [
      await put(app, `${url}?__proto__=1`, "{}", headers),
      await put(app, url, "x", { ...headers, "content-type": "text/plain" }),
    ]) {
      expect(reply.json.issues[0].msg).toMatch(/\p{Script=Han}/u);
    }
  });

  test("an optional body may be absent", async () => {
    const app = await one({ method: "POST", path: "/", body: z.object({ a: z.int() }).optional() });
    expect((await app.send("/", { method: "POST" })).json.data).toEqual({ params: {} });
  });

  test("an async check runs once, and its crash is a 500", async () => {
    const isFree = vi.fn(async (text) =>
      text === "boom" ? Promise.reject(new Error(secret)) : text !== "Ada",
    );
    const app = await one({
      method: "POST",
      path: "/",
      body: z.object({ name: z.string().refine(isFree) }),
    });
    expect(places(await app.post("/", { name: "Ada" }))).toEqual(["body:name"]);
    expect((await app.post("/", { name: "Bob" })).json.data.body).toEqual({ name: "Bob" });
    expect((await app.post("/", { name: "boom" })).status).toBe(500);
    expect(isFree).toHaveBeenCalledTimes(3);
  });

  test("Valibot and ArkType", async () => {
    const app = await one({
      method: "POST",
      path: "/:id",
      params: type({ id: "string.integer.parse" }),
      query: v.objectAsync({
        q: v.pipeAsync(
          v.string(),
          v.checkAsync(async (q) => q !== secret),
        ),
      }),
      body: type({ age: "number" }),
    });
    expect((await app.post("/7?q=a", { age: 3 })).json.data).toEqual({
      params: { id: 7 },
      query: { q: "a" },
      body: { age: 3 },
    });
    const bad = await app.post(`/${secret}?q=${secret}`, { age: secret });
    expect(places(bad)).toEqual(["params:id", "query:q", "body:age"]);
    expect(bad.text).not.toContain(secret);
  });

  test("a form", async () => {
    const body = z.object({
      n: z.int(),
      blank: z.int().optional(),
      note: z.string(),
      on: z.boolean(),
      tags: z.array(z.string()),
    });
    const app = await one({ method: "POST", path: "/", bodyType: "form", body });
    const headers = { "content-type": "application/x-www-form-urlencoded" };
    const reply = await app.post("/", "n=3&blank=&note=&on=on&tags=a", headers);
    expect(reply.json.data.body).toEqual({ n: 3, note: "", on: true, tags: ["a"] });
    expect(places(await app.post("/", "n=x&note=&on=on", headers))).toEqual(["body:n"]);
    expect(places(await app.post("/", { n: 3 }))).toEqual(["body:"]);
  });

  test("an upload", async () => {
    const body = z.strictObject({
      width: z.int(),
      meta: z.object({ a: z.int() }),
      photo: z.file(),
    });
    const handler = async ({ body: { photo, ...rest } }, { req }) => ({
      ...rest,
      text: host.leavesFiles ? String(req.file?.buffer ?? req.body.photo) : await photo.text(),
    });
    const app = await one({ method: "POST", path: "/", bodyType: "multipart", body }, handler, {
      upload: "photo",
    });
    const upload = async (width) => {
      const form = new FormData();
      form.set("width", width);
      form.set("meta", '{"a":1}');
      form.set("photo", new File(["pixels"], "a.png"));
      return { json: await (await fetch(app.url, { method: "POST", body: form })).json() };
    };
    expect((await upload("3")).json.data).toEqual({ width: 3, meta: { a: 1 }, text: "pixels" });
    expect(places(await upload("wide"))).toEqual(["body:width"]);
  });

  test("middleware runs first, and fails in the route's shape", async () => {
    const extend = (shape) => shape.extend({ v: ep.default(z.int(), 2) });
    const guard = () => Promise.reject(Errors.NotSignedIn());
    const app = await one({ method: "POST", path: "/", body: z.int(), extend }, echo, { guard });
    expect((await app.post("/", {})).json).toEqual({ code: 2, msg: "Sign in", v: 2 });
  });

  test("fields stand beside the data of a success, and only there", async () => {
    const options = {
      method: "GET",
      path: "/:total",
      data: z.array(z.int()),
      fields: { total: z.int() },
    };
    const app = await one(options, ({ params }, { ok }) =>
      params.total === "none" ? [1] : ok([1], { fields: { total: JSON.parse(params.total) } }),
    );
    expect((await app.get("/5")).text).toBe('{"code":2000,"msg":"success","data":[1],"total":5}');
    for (const path of ["/true", "/none"]) {
      expect((await app.get(path)).json).toEqual({ code: 5900, msg: "unknown error" });
    }
    expect(app.alerts.map(({ thrown }) => thrown.message)).toEqual(
      Array(2).fill(expect.stringContaining("fields.total")),
    );
  });

  test("the adapter's map, trust and debug serve a route of errpack/contract", async () => {
    class AppError extends Error {
      status = 409;
    }
    const thrown = {
      own: new AppError("Taken"),
      mapped: new RangeError("x"),
      crash: new Error("why"),
    };
    const handler = ({ params }) => Promise.reject(thrown[params.kind]);
    const map = [(error) => (error instanceof RangeError ? Errors.NotSignedIn() : undefined)];
    const endpoint = packer.route({ method: "GET", path: "/:kind" });
    const app = await serve(host, packer, [{ endpoint, handler }], {
      trust: [AppError],
      map,
      debug: true,
    });
    const replies = await Promise.all(Object.keys(thrown).map((kind) => app.get(`/${kind}`)));
    expect(replies.map(({ status, json }) => [status, json.msg])).toEqual([
      [409, "Taken"],
      [401, "Sign in"],
      [500, "why"],
    ]);
    expect(app.alerts).toHaveLength(3);
  });
});
