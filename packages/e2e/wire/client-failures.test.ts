import { once } from "node:events";
import { createServer } from "node:http";
import { gzipSync } from "node:zlib";
import axios from "axios";
import { codeMsgData, createPacker, defineErrors, ep, google, problem } from "errpack";
import { forward, isClientError, safe, unpack, unwrap } from "errpack/client";
import ky from "ky";
import nodeFetch from "node-fetch";
import { afterAll, describe, expect, test } from "vitest";
import * as z from "zod";

const errors = defineErrors({ NoBook: { code: 7, status: 404, msg: "No such book" } });
const route = codeMsgData().route({ data: z.object({ title: z.string() }), errors });
const json = { "content-type": "application/json" };

const replies = {
  ok: (res) => res.writeHead(200, json).end(JSON.stringify(route.ok({ title: "Emma" }))),
  missing: (res) => res.writeHead(404, json).end(JSON.stringify(route.pack(errors.NoBook))),
  missing200: (res) => res.writeHead(200, json).end(JSON.stringify(route.pack(errors.NoBook))),
  limited: (res) =>
    res.writeHead(429, { "retry-after": "9", "set-cookie": ["a=secret", "b=2"] }).end("Slow down"),
  page: (res) => res.writeHead(502).end("<html>Bad Gateway</html>"),
  foreign: (res) => res.writeHead(503, json).end('{"message":"Network is down"}'),
  blank: (res) => res.writeHead(500).end(),
  empty: (res) => res.writeHead(200, json).end(),
  emptyGzip: (res) =>
    res
      .writeHead(200, { ...json, "content-encoding": "gzip", "content-length": 20 })
      .end(gzipSync("")),
  reset: (res) => res.destroy(),
  garbage: (res) => res.socket.end("not HTTP\r\n\r\n"),
  badGzip: (res) => res.writeHead(200, { ...json, "content-encoding": "gzip" }).end("not gzip"),
  short: (res) => res.writeHead(404, { "content-length": 9 }).write("{", () => res.destroy()),
  loop: (res) => res.writeHead(302, { location: "/loop" }).end(),
  silent: () => {},
};
async function listen() {
  const server = createServer((req, res) => replies[req.url.slice(1)](res)).listen(0, "127.0.0.1");
  await once(server, "listening");
  return [server, `http://127.0.0.1:${server.address().port}`];
}
const [server, base] = await listen();
afterAll(() => server.close().closeAllConnections());
const viaAxios = (url, init) => axios({ url, proxy: false, ...init });

describe.each([
  ["fetch", fetch],
  ["node-fetch", nodeFetch],
  ["ky", (url, init) => ky(url, { retry: 0, ...init })],
  ["axios", viaAxios],
  ["axios over fetch", (url, init) => viaAxios(url, { adapter: "fetch", ...init })],
])("with %s", (_, request) => {
  test("every way in which a connection fails is the network's", async () => {
    const [closed, nobody] = await listen();
    await once(closed.close(), "close");
    const paths = ["reset", "garbage", "badGzip", "short", "loop"];
    const urls = [nobody, base.replace("http", "https"), ...paths.map((path) => `${base}/${path}`)];
    const kinds = {};
    for (const url of urls) kinds[url] = (await safe(route, request(url))).error.kind;
    expect(kinds).toEqual(Object.fromEntries(urls.map((url) => [url, "network"])));
  });

  test("an error has its reply's own status and headers, which no log of it shows", async () => {
    const { error } = await safe(route, request(`${base}/limited`));
    const { status, headers } = error.response;
    expect([error.kind, error.status, status]).toEqual(["unexpected", 502, 429]);
    expect([headers instanceof Headers, headers.get("Retry-After")]).toEqual([true, "9"]);
    expect(Object.keys(error)).not.toContain("response");

    const sent = await unwrap(route, request(`${base}/missing200`)).catch((thrown) => thrown);
    expect([isClientError(sent), sent.status, sent.response.status]).toEqual([true, 404, 200]);
    expect((await safe(route, request(`${base}/reset`))).error.response).toBeUndefined();
  });

  test.each(["empty", "emptyGzip"])("/%s is no success, unless it answers a HEAD", async (path) => {
    expect((await safe(route, request(`${base}/${path}`))).error.kind).toBe("unexpected");
    const head = { method: "HEAD" };
    expect(await safe(route, request(`${base}/${path}`, head), head)).toEqual({});
  });
});

test.each([json, { ...json, "content-length": "20" }])(
  "an empty 200 that was made by hand with %j is no success",
  async (headers) => {
    const empty = () => new Response(null, { headers });
    expect((await safe(route, empty())).error.kind).toBe("unexpected");
    expect(await safe(route, empty(), { method: "head" })).toEqual({});
  },
);

describe("under an interceptor of axios", () => {
  class ApiError extends Error {
    status = 404;
  }
  const under = (onFailure, onSuccess) => {
    const api = axios.create({ baseURL: base, proxy: false });
    api.interceptors.response.use(onSuccess, (failure) => Promise.reject(onFailure(failure)));
    return api;
  };
  const kindOf = async (request, options) => (await safe(route, request, options)).error.kind;

  test.each([
    ["the response", ({ response }) => response],
    ["the body", ({ response }) => response.data],
    ["an error of its own with a cause", (cause) => new Error("Failed", { cause })],
    ["the decoded error", ({ response }) => unpack(route, response.data, response)],
  ])("a rejection with %s is the server's error", async (_, pick) => {
    const { error } = await safe(route, under(pick).get("/missing"));
    expect(error).toMatchObject({ kind: "api", name: "NoBook", status: 404 });
    for (const path of ["/page", "/foreign", "/blank"]) {
      expect(await kindOf(under(pick).get(path))).toBe("unexpected");
    }
  });

  test.each([
    ["a bare error", () => new Error("Something went wrong")],
    ["its own class", () => new ApiError("No such book")],
    ["the message", ({ message }) => message],
    ["an object", () => ({ failed: true })],
  ])("a rejection with %s is no abort", async (_, pick) => {
    expect(await kindOf(under(pick).get("/missing"))).toBe("unexpected");
  });

  test("unwrap decodes a rejected response, and leaves any other rejection as it is", async () => {
    const rejection = (pick) => expect(unwrap(route, under(pick).get("/missing"))).rejects;
    await rejection(({ response }) => response).toSatisfy(route.is);
    await rejection(() => "mine").toBe("mine");
  });

  test("text is known to be no abort once the request is said to have no signal", async () => {
    const request = under(({ response }) => response.data).get("/limited");
    expect(await kindOf(request, { signal: null })).toBe("unexpected");
  });

  test.each([
    ["a missing response", ({ response }) => response],
    ["a read of a missing response", ({ response }) => response.data],
    ["the message", ({ message }) => message],
    ["a plain copy", ({ code, message }) => ({ code, message })],
    ["a wrapper", (cause) => new Error("Failed", { cause })],
  ])("a lost connection behind %s is the network's", async (_, pick) => {
    expect(await kindOf(under(pick).get("/reset"))).toBe("network");
  });

  test("a timeout and an abort are known through a wrapper", async () => {
    const api = under((cause) => new Error("Failed", { cause }));
    expect(await kindOf(api.get("/silent", { timeout: 10 }))).toBe("timeout");
    expect(await kindOf(api.get("/silent", { signal: AbortSignal.abort() }))).toBe("abort");
  });

  test.each([(response) => response, ({ data }) => data])(
    "a 200 that it rejects is a failure, and never a success",
    async (pick) => {
      const api = under(Error, (response) => Promise.reject(pick(response)));
      expect(await kindOf(api.get("/missing200"))).toBe("api");
      expect(await kindOf(api.get("/ok"))).toBe("unexpected");
    },
  );
});

test("a URL that cannot be parsed is the caller's mistake", async () => {
  expect((await safe(route, fetch("/books"))).error.kind).toBe("usage");
});

test("isClientError takes only what the client made", async () => {
  const { error } = await safe(route, fetch(`${base}/missing`));
  const values = [error, forward(error), errors.NoBook(), { kind: "api", remote: true }, null];
  expect(values.map(isClientError)).toEqual([true, false, false, false, false]);
});

describe("a failure that is sent with a 200 is no success", () => {
  class Refusal extends Error {}
  const data = ep.data(z.unknown()).optional();
  const bare = z.object({ code: ep.code(z.string()), msg: ep.msg() });
  const refusal = { code: "E-7", msg: "Out of credit" };
  const shaped = (fields) => createPacker(z.object(fields));
  test.each([
    ["a flag", shaped({ ok: ep.ok(), code: ep.code() }), { ok: false, code: 2000 }],
    ["a status", shaped({ code: ep.code(), status: ep.status(), data }), { code: 0, status: 500 }],
    ["a name", shaped({ name: ep.name(), data }), { name: "Refusal" }],
    ["a code", codeMsgData(), refusal],
    ["a packer that trusts a class", createPacker(bare, { trust: [Refusal] }), refusal],
    ["a route's data", createPacker(bare).route({ data: z.object({ id: z.int() }) }), refusal],
    ["data that takes anything", createPacker(bare).route({ data: z.object({}) }), refusal],
    ["a known code", google({ errors }), google().pack(errors.NoBook)],
  ])("as %s tells", async (_, packer, body) => {
    expect((await safe(packer, Response.json(body))).error.kind).toBe("api");
  });

  test("as the media type of a problem tells", async () => {
    const headers = { "content-type": "application/problem+json" };
    const reply = Response.json({ title: "OK", status: 200, code: "E-7" }, { headers });
    expect((await safe(problem(), reply)).error).toMatchObject({ kind: "api", code: "E-7" });
  });

  test("but data that the route declares stays data, whatever its keys", async () => {
    const coupon = z.object({ code: z.enum(["A"]), msg: z.string() });
    const route = createPacker(bare, { trust: [Refusal] }).route({ data: coupon });
    for (const code of ["A", "NEW"]) {
      expect(await unwrap(route, Response.json({ code, msg: "" }))).toEqual({ code, msg: "" });
    }
  });
});

describe("details", () => {
  const shape = z.object({ code: ep.code(), msg: ep.msg(), details: ep.details().optional() });
  const decoded = (schema, details) => {
    const errors = defineErrors({ No: { code: 1, status: 402, msg: "No", details: schema } });
    return unpack(createPacker(shape, { errors }), { code: 1, msg: "No", details });
  };
  const sentOn = (error) => createPacker(shape).pack(forward(error)).details;
  const card = z.object({ last4: z.string() });
  const leaky = { last4: "4242", secret: 1 };
  const clean = { last4: "4242" };

  test.each([undefined, null, "text", {}, { card: 1, tried: {} }])(
    "can be read at any depth when %j was sent",
    (sent) => {
      const either = z.union([card, z.object({ iban: z.string() })]);
      const schema = z.object({
        left: z.int(),
        card,
        tried: z.array(card),
        either,
        old: card.optional(),
        next: card.nullable(),
      });
      expect(decoded(schema, sent).details).toEqual({
        card: {},
        tried: [],
        either: {},
        next: null,
      });
    },
  );

  test("can be read after `is`, though the packer does not know the entry", () => {
    const { No } = defineErrors({ No: { code: 1, msg: "No", details: card } });
    const error = unpack(createPacker(shape), { code: 1, msg: "No" });
    expect([No.is(error), error.details.last4, sentOn(error)]).toEqual([
      true,
      undefined,
      undefined,
    ]);
  });

  test("that were not sent are not sent on", () => {
    expect(sentOn(decoded(z.object({ card }), undefined))).toBeUndefined();
    expect(sentOn(decoded(z.object({ card, n: z.int() }), { n: 1 }))).toEqual({ n: 1 });
  });

  test.each([
    ["an object", card, leaky, clean],
    ["a list", z.array(card.nullable()), [leaky, null], [clean, null]],
    ["a tuple", z.tuple([card]), [leaky, "secret"], [clean]],
    ["a record", z.partialRecord(z.enum(["a"]), card), { a: leaky, b: leaky }, { a: clean }],
    ["a union", z.union([z.object({ iban: z.string() }), card]), leaky, clean],
    ["a union that nothing fits", z.union([card, z.string()]), { secret: 1 }, undefined],
    ["an intersection", card.and(z.object({ n: z.int() })), { ...leaky, n: 1 }, { ...clean, n: 1 }],
    ["a catchall", z.object({}).catchall(card), { a: leaky }, { a: clean }],
    ["a strict object", z.strictObject(card.shape), leaky, clean],
    ["a loose object", z.looseObject(card.shape), leaky, leaky],
    ["a lazy default", z.lazy(() => card.default(clean)), leaky, clean],
    ["a transform", card.transform((value) => value), leaky, clean],
    ["a number that is transformed once", z.int().transform((n) => n * 100), 100, 100],
    ["a new value of an enum", z.enum(["a"]), "b", "b"],
  ])("are sent on as declared in %s", (_, part, sent, kept) => {
    expect(sentOn(decoded(z.object({ part }), { part: sent, secret: 1 }))).toEqual({ part: kept });
  });
});
