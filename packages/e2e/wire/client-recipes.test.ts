// Runs the recipes of docs/reference/client.md as they are printed, against a real server.
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { QueryClient } from "@tanstack/react-query";
import { createClient } from "errpack/client";
import * as forExpress from "errpack/express";
import * as forFastify from "errpack/fastify";
import * as forHono from "errpack/hono";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import { setupServer } from "msw/node";
import { createFormControl } from "react-hook-form";
import { afterAll, beforeEach, expect, onTestFinished, test } from "vitest";
import { samplesIn } from "../support/project.ts";
import { capture } from "../support/servers.ts";

const app = express();
const server = app.listen(0, "127.0.0.1");
await once(server, "listening");
const baseUrl = `http://127.0.0.1:${server.address().port}`;

const folder = mkdtempSync(join(import.meta.dirname, ".samples-"));
afterAll(() => {
  rmSync(folder, { recursive: true });
  server.close().closeAllConnections();
});
for (const page of ["guide/1-shape-and-errors", "reference/client"]) {
  for (const code of samplesIn(`docs/${page}.md`, "ts")) {
    const [, name] = /^\/\/ (\w+\.ts)\n/.exec(code) ?? [];
    if (name) writeFileSync(join(folder, name), code.replace("http://localhost:3000", baseUrl));
  }
}
const sample = (name) => import(join(folder, `${name}.ts`));
const [api, { Errors }, { packer }] = await Promise.all(
  ["contract", "errors", "packer"].map(sample),
);

const adapter = { packer, logger: capture().logger };
const { middleware, errorHandler } = forExpress.errpack(adapter);
const requests = [];
/** What stands in front of the app, as a proxy does. */
const proxy = { answer: undefined };
beforeEach(() => {
  requests.length = 0;
  proxy.answer = undefined;
});
app.use(middleware, express.json(), (req, res, next) => {
  requests.push(req);
  return proxy.answer && req.path === "/orders" ? proxy.answer(res) : next();
});
forExpress.mount(app, api.listOrders, ({ query: { page } }, _, res) =>
  res.ok([{ id: page, item: "Tea" }], { fields: { next: page < 2 ? page + 1 : null } }),
);
function addOrder({ body }) {
  if (body.item === "Caviar") throw Errors.OutOfStock({ details: { left: 0 } });
  return { id: 1, ...body };
}
forExpress.mount(app, api.addOrder, addOrder);
app.post("/reorder", (await sample("gateway")).reorder);
app.use(errorHandler);

test("the first sample tells a success, a route's error and any other apart", async () => {
  const { order } = await sample("client");
  expect([await order("Tea"), await order("Caviar")]).toEqual(["Ordered Tea", "Only 0 left"]);
  proxy.answer = (res) => res.destroy();
  expect(await order("Tea")).toBe("Please try again");
});

test("a service passes on the route's errors and its request id, and no other failure", async () => {
  const reorder = async (item) => {
    const init = { method: "POST", headers: { "content-type": "application/json" } };
    const reply = await fetch(`${baseUrl}/reorder`, { ...init, body: JSON.stringify({ item }) });
    expect(requests.at(-1).headers["x-request-id"]).toBe(reply.headers.get("x-request-id"));
    return [reply.status, await reply.json()];
  };
  expect(await reorder("Tea")).toMatchObject([200, { data: { name: "Tea" } }]);
  expect(await reorder("Caviar")).toMatchObject([409, { code: 20201, details: { left: 0 } }]);
  for (const answer of [(res) => res.pack(Errors.UserNotFound), (res) => res.destroy()]) {
    proxy.answer = answer;
    expect(await reorder("Tea")).toMatchObject([502, { code: 5301 }]);
  }
});

const fetchPages = async () =>
  new QueryClient().fetchInfiniteQuery({
    ...(await sample("paging")).orderPages,
    pages: 9,
    retryDelay: 0,
  });

test("TanStack Query fetches each page", async () => {
  expect((await fetchPages()).pages.flatMap(({ data }) => data.map(({ id }) => id))).toEqual([
    1, 2,
  ]);
});

test.each([
  ["a proxy's 429", 1, (res) => res.status(429).end("Slow down")],
  ["the API's 403", 1, (res) => res.pack(Errors.UserLocked)],
  ["a proxy's 503", 4, (res) => res.status(503).end("<html>")],
  ["the API's 500", 4, (res) => res.pack(new Error("boom"))],
  ["a lost connection", 4, (res) => res.destroy()],
])("after %s, TanStack Query has asked %i times", async (_, times, answer) => {
  proxy.answer = answer;
  await expect(fetchPages()).rejects.toHaveProperty("kind");
  expect(requests).toHaveLength(times);
});

test("react-hook-form shows an issue at its field, and any other error at the root", async () => {
  const { submit } = await sample("form");
  const errorsFor = async (item) => {
    const form = createFormControl();
    await submit({ item }, form.setError);
    return ["item", "root.server"].map((name) => form.getFieldState(name).error?.message);
  };
  expect(await errorsFor("")).toEqual([expect.stringContaining("Too small"), undefined]);
  expect(await errorsFor("Caviar")).toEqual([undefined, "Sold out"]);
  expect(await errorsFor("Tea")).toEqual([undefined, undefined]);
});

test("MSW answers through `endpoint`, for a client that was made before it listened", async () => {
  const [{ client }, { handlers }] = await Promise.all(["client", "mocks"].map(sample));
  const mock = setupServer(...handlers);
  mock.listen({ onUnhandledRequest: "error" });
  onTestFinished(() => mock.close());
  expect((await client.getOrder({ params: { id: "7" } })).data).toEqual({ id: 7, item: "Tea" });
  expect(requests).toEqual([]);
});

test("Fastify and Hono are called with no socket", async () => {
  const fastify = Fastify();
  await fastify.register(forFastify.errpack, { packer });
  forFastify.mount(fastify, api.addOrder, addOrder);
  const hono = new Hono();
  const { middleware, errorHandler } = forHono.errpack(adapter);
  hono.use(middleware).onError(errorHandler);
  forHono.mount(hono, api.addOrder, addOrder);

  const { clientFor } = await sample("injected");
  for (const client of [clientFor(fastify), createClient(api, { fetch: hono.request })]) {
    expect((await client.addOrder({ body: { item: "Tea" } })).data).toEqual({ id: 1, item: "Tea" });
    expect(api.addOrder.is((await client.addOrder({ body: { item: "Caviar" } })).error)).toBe(true);
  }
});
