import { once } from "node:events";
import { createServer } from "node:http";
import axios from "axios";
import { builtin, codeMsgData, defineErrors, problem } from "errpack";
import { forward, safe, unpack, unwrap } from "errpack/client";
import ky from "ky";
import ky2 from "ky2";
import nodeFetch from "node-fetch";
import nodeFetch2 from "node-fetch2";
import { afterAll, describe, expect, test } from "vitest";
import { Response as NativeResponse } from "whatwg-fetch";
import * as z from "zod";

const errors = defineErrors({
  Sold: {
    code: 7,
    status: 409,
    msg: "售罄",
    details: z.object({ left: z.number() }),
    headers: { "Retry-After": 3 },
  },
});
const route = codeMsgData().route({ data: z.object({ name: z.string() }), errors: [errors.Sold] });
const bare = problem().route({ data: z.string(), errors: [errors.Sold] });

const json = { "content-type": "application/json" };
const html = { "content-type": "text/html" };
const whole = (status, headers, body) => (res) =>
  res.writeHead(status, { ...headers, "content-length": Buffer.byteLength(body) }).end(body);
const rendered = ({ status, headers, body }) => whole(status, headers, body);
const replies = {
  ok: whole(200, json, JSON.stringify(route.ok({ name: "Ada" }))),
  text: whole(200, json, '"pong"'),
  sold: rendered(bare.render(errors.Sold({ details: { left: 0 } }), { requestId: "r1" })),
  empty: (res) => res.writeHead(204).end(),
  proxy: whole(502, html, "<html>Bad Gateway</html>"),
  portal: whole(200, html, "<html>Sign in</html>"),
  reset: (res) => res.destroy(),
  half: (res) => res.writeHead(200, json).write("{", () => res.destroy()),
  silent: () => {},
  stalled: (res) => res.writeHead(200, json).write("{"),
};
const server = createServer((req, res) => replies[req.url.slice(1)](res)).listen(0, "127.0.0.1");
await once(server, "listening");
afterAll(() => {
  server.closeAllConnections();
  server.close();
});
const urlOf = (path) => `http://127.0.0.1:${server.address().port}/${path}`;

/** React Native's fetch is whatwg-fetch: a response with no stream, and a bare TypeError. */
async function nativeFetch(url, init) {
  try {
    const response = await fetch(url, init);
    return new NativeResponse(await response.text(), {
      status: response.status,
      headers: [...response.headers],
    });
  } catch {
    if (init?.signal?.aborted) throw new DOMException("Aborted", "AbortError");
    throw new TypeError("Network request failed");
  }
}

const viaAxios = (options) => (url, init) => axios({ url, proxy: false, ...options, ...init });

describe.each([
  ["fetch", fetch],
  ["node-fetch 2", nodeFetch2],
  ["node-fetch 3", nodeFetch],
  ["React Native's fetch", nativeFetch],
  ["ky 1", (url, init) => ky(url, { retry: 0, ...init })],
  ["ky 2", (url, init) => ky2(url, { retry: 0, ...init })],
  ["axios", viaAxios()],
  ["axios over fetch", viaAxios({ adapter: "fetch" })],
  ["axios that takes any status", viaAxios({ validateStatus: null })],
  ["axios that gives text", viaAxios({ responseType: "text" })],
  ["axios that gives bytes", viaAxios({ responseType: "arraybuffer" })],
])("with %s", (_, request) => {
  const get = (path, init) => request(urlOf(path), init);

  test("a success is its data, from a response or a promise of one", async () => {
    const data = { name: "Ada" };
    expect(await safe(route, get("ok"))).toEqual({ data, error: undefined, body: route.ok(data) });
    expect(await unwrap(route, await get("ok"))).toEqual(data);
    expect(await unwrap(bare, get("text"))).toBe("pong");
    expect(await safe(route, get("empty"))).toEqual({});
  });

  test("an error is its entry, with its details, headers and request id", async () => {
    const { data, error, body } = await safe(bare, get("sold"));
    expect([data, bare.is(error), body.code]).toEqual([undefined, true, 7]);
    expect(error).toMatchObject({
      kind: "api",
      name: "Sold",
      msg: "售罄",
      details: { left: 0 },
      headers: { "retry-after": "3" },
      requestId: "r1",
    });
    await expect(unwrap(bare, get("sold"))).rejects.toSatisfy(bare.is);
  });

  test("a HEAD has its status and no data", async () => {
    expect(await safe(route, get("ok", { method: "HEAD" }))).toEqual({});
    const { error } = await safe(bare, get("sold", { method: "HEAD" }));
    expect(error).toMatchObject({ kind: "api", status: 409 });
  });

  test.each([
    ["proxy", "unexpected"],
    ["portal", "unexpected"],
    ["reset", "network"],
    ["half", "network"],
  ])("/%s is an error of the kind %s", async (path, kind) => {
    for (const each of [route, bare]) {
      const { error, body } = await safe(each, get(path));
      expect([error.kind, builtin.ServiceConn.is(error), each.is(error)]).toEqual([
        kind,
        true,
        false,
      ]);
      expect(body).toEqual(kind === "unexpected" ? expect.stringContaining("<html>") : undefined);
      expect(forward(error)).toBe(error);
    }
  });

  test.each(["silent", "stalled"])("an abort of /%s is no fault of the service", async (path) => {
    for (const reason of [undefined, new Error("left the page"), "left"]) {
      const controller = new AbortController();
      setTimeout(() => controller.abort(reason), 15);
      const { error } = await safe(route, get(path, { signal: controller.signal }));
      expect([error.kind, builtin.ServiceConn.is(error)]).toEqual(["abort", false]);
    }
  });

  test("with the signal, a timeout is known and keeps its reason", async () => {
    const signal = AbortSignal.timeout(15);
    const { error } = await safe(route, get("stalled", { signal }), { signal });
    expect([error.kind, error.cause]).toEqual(["timeout", signal.reason]);
  });
});

test.each([
  ["fetch", (url) => fetch(url, { signal: AbortSignal.timeout(15) })],
  ["node-fetch 2", (url) => nodeFetch2(url, { timeout: 15 })],
  ["ky", (url) => ky(url, { timeout: 15, retry: 0 })],
  ["axios", viaAxios({ timeout: 15 })],
])("the timeout of %s is one", async (_, request) => {
  expect((await safe(route, request(urlOf("silent")))).error.kind).toBe("timeout");
});

test("unwrap rejects as the transport does", async () => {
  const [controller, reason] = [new AbortController(), new Error("left the page")];
  const response = await fetch(urlOf("stalled"), { signal: controller.signal });
  setTimeout(() => controller.abort(reason), 15);
  await expect(unwrap(route, response)).rejects.toBe(reason);
  await expect(unwrap(route, fetch(urlOf("reset")))).rejects.toThrow(TypeError);
});

test("safe does not reject even when it is misused", async () => {
  const used = Response.json({});
  await used.text();
  for (const args of [[route, used], [route, { code: 0 }], [route], [{}, Response.json({})]]) {
    const { error } = await safe(...args);
    expect([error.kind, error.msg]).toEqual(["usage", expect.stringMatching(/^errpack: safe/)]);
  }
});

test("node-fetch is read only so far", async () => {
  const { error } = await safe(route, nodeFetch(urlOf("ok")), { maxBytes: 5 });
  expect([error.kind, error.internal]).toEqual(["unexpected", expect.stringContaining("5 bytes")]);
});

test("unpack takes bare text that is parsed already, but no page", () => {
  expect(unpack(bare, "pong", { status: 200 })).toBeUndefined();
  expect(unpack(bare, "<html>", { status: 200 }).kind).toBe("unexpected");
});
