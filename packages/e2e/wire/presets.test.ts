// What each preset's specification asks, from a real server to the client.
import { builtin, defineErrors, google, jsonApi, jsonRpc } from "errpack";
import { unpack } from "errpack/client";
import createError from "http-errors";
import { describe, expect, test } from "vitest";
import { capture, servers, start, throwing } from "../support/servers.ts";

describe.each(servers)("JSON-RPC on $name", (server) => {
  const startRpc = (handler, options) => {
    const packer = jsonRpc({ logger: capture().logger, ...options });
    return start(server, { "POST /rpc": handler }, { adapter: { packer } });
  };
  const call = { jsonrpc: "2.0", id: 1, method: "pay" };

  test("keeps its reserved codes for broken JSON and an unknown route", async () => {
    const app = await startRpc(() => {});
    expect((await app.post("/rpc", '{"id":')).json.error.code).toBe(-32700);
    expect((await app.post("/other", call)).json.error.code).toBe(-32601);
  });

  test.each([400, 404, 409, 451])("the app's own %i is -32600, with its text", async (status) => {
    const app = await startRpc(throwing(() => createError(status, "Not so")));
    expect((await app.post("/rpc", call)).json).toEqual({
      jsonrpc: "2.0",
      id: 1,
      error: { code: -32600, message: "Not so" },
    });
  });

  test("a 422, which many validators send, is -32602", async () => {
    const app = await startRpc(throwing(() => createError(422)));
    expect((await app.post("/rpc", call)).json.error.code).toBe(-32602);
  });

  test("a fallback of the app's takes every error with its status", async () => {
    const { Missing } = defineErrors({ Missing: { code: 7, status: 404, msg: "Missing" } });
    const app = await startRpc(
      throwing(() => createError(404)),
      { fallbacks: { 404: Missing } },
    );
    expect((await app.post("/rpc", call)).json.error.code).toBe(7);
  });
});

test("Google translates LocalizedMessage alone, and the client reads that one", () => {
  const errors = defineErrors({
    SoldOut: { status: 409, msg: { en: "{sku} is sold out", de: "{sku} ist ausverkauft" } },
  });
  const packer = google({ errors });
  const body = packer.pack(errors.SoldOut({ params: { sku: "A1" } }), { locale: "de" });
  expect(body.error.message).toBe("A1 is sold out");
  expect(body.error.details[1]).toMatchObject({ locale: "de", message: "A1 ist ausverkauft" });
  expect(unpack(packer, body).msg).toBe("A1 ist ausverkauft");
  body.error.details.pop();
  expect(unpack(packer, body).msg).toBe("A1 is sold out");
});

test.each([
  ["Google", google(), { path: ["items", 0, "qty"] }],
  ["JSON:API", jsonApi(), { path: ["filter", "author.name", 0], source: "query" }],
])("the client reads back a path as %s spells it", (_, packer, place) => {
  const body = packer.pack(builtin.InputBody({ issues: [{ ...place, msg: "Bad" }] }));
  expect(unpack(packer, body).issues).toMatchObject([place]);
});
