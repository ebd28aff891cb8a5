// An SDK's report of another service's reply is never trusted, however wide `trust` is.
import { once } from "node:events";
import { rmSync } from "node:fs";
import { createServer } from "node:http";
import { Socket } from "node:net";
import { join } from "node:path";
import { createPacker } from "errpack";
import { afterAll, describe, expect, test, vi } from "vitest";
import { installCopyOf } from "../support/pinned.ts";
import { secret, shape } from "../support/servers.ts";

const folder = installCopyOf(join(import.meta.dirname, "sdks"), "--legacy-peer-deps");
afterAll(() => rmSync(folder, { recursive: true }));
const { calls, call } = await import(join(folder, "calls.mjs"));

// A call that ignores its URL must fail here, and not reach the real service.
const connect = Socket.prototype.connect;
const strays = [];
vi.spyOn(Socket.prototype, "connect").mockImplementation(function (...args) {
  const { host } = args.flat()[0];
  if (host === "127.0.0.1") return connect.apply(this, args);
  strays.push(host);
  throw new Error(`${host} is not the test's server`);
});

const refusal = { message: secret, error: { message: secret, code: "no", type: "no" } };
const replies = [
  [401, "application/json", JSON.stringify(refusal)],
  [404, "application/json", JSON.stringify(refusal)],
  [403, "text/html", `<p>${secret}</p>`],
];
const packer = createPacker(shape, { trust: [Error, () => true] });

describe.each(replies)("a %i in %s", async (status, type, body) => {
  let requests = 0;
  const server = createServer((_request, response) => {
    requests++;
    response.writeHead(status, { "content-type": type, "www-authenticate": "Basic" }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  afterAll(() => void server.close().closeAllConnections());

  test.each(Object.keys(calls))("through %s is a hidden 500", async (name) => {
    const before = requests;
    const url = `http://127.0.0.1:${server.address().port}`;
    const thrown = await call(name, url).then(expect.unreachable, (error) => error);
    expect([requests > before, strays]).toEqual([true, []]);

    const hidden = {
      status: 500,
      headers: { "content-type": "application/json; charset=utf-8" },
      body: '{"code":5900,"msg":"unknown error"}',
    };
    expect(packer.render(thrown)).toEqual(hidden);
    // In a bundle, the stack does not say which package made the error.
    Object.defineProperty(thrown, "stack", { value: "Error\n    at /app/bundle.js:1:1" });
    expect(packer.render(thrown)).toEqual(hidden);
  });
});
