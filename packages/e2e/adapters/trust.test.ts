import { ep } from "errpack";
import createError from "http-errors";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { fastifyServer, secret, servers, start, throwing } from "../support/servers.ts";

const schema = z.object({ msg: ep.msg(), issues: ep.issues().optional() });
const trustingAll = { schema, options: { trust: [Error] } };

describe.each(servers)("$name under trust: [Error]", (server) => {
  test("a 4xx that the handler set before a plain Error sends its message", async () => {
    const route = throwing(({ res }) => res.status(404) && new Error("No user"));
    const app = await start(server, route, trustingAll);
    expect(await app.get()).toMatchObject({ status: 404, json: { msg: "No user" } });
    expect(app.lines).toMatchObject([{ level: 30 }]);
  });

  test.each([
    [500, () => new Error(secret)],
    [503, () => createError(503, secret)],
    [400, () => createError(400, secret, { expose: false })],
  ])("a %i that is private stays so", async (status, make) => {
    const res = await (await start(server, throwing(make), trustingAll)).get();
    expect([res.status, res.text.includes(secret)]).toEqual([status, false]);
  });

  test("a parser's words are sent, and still stay out of the log", async () => {
    const app = await start(server, { "POST /": () => {} }, trustingAll);
    const res = await app.post("/", secret);
    expect([res.status, res.json.msg]).toEqual([400, expect.stringContaining("JSON")]);
    expect(JSON.stringify(app.lines)).not.toContain(secret.slice(0, 6));
  });
});

test("Fastify's validation keeps both its words and its issues", async () => {
  const querystring = { type: "object", properties: { page: { type: "integer" } } };
  const before = (app) => app.get("/list", { schema: { querystring } }, async () => []);
  const app = await start(fastifyServer, {}, { ...trustingAll, before });
  expect((await app.get("/list?page=two")).json).toEqual({
    msg: "querystring/page must be integer",
    issues: [{ path: "page", msg: "must be integer", code: "type" }],
  });
});
