import { BadRequestException, NotFoundException } from "@nestjs/common";
import { defineErrors, ep } from "errpack";
import { safe } from "errpack/client";
import { HTTPException } from "hono/http-exception";
import createError from "http-errors";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import {
  allServers,
  fastifyServer,
  observed,
  secret,
  servers,
  start,
  throwing,
} from "../support/servers.ts";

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

test.each(allServers)("$name sends a listed class's 200 as a failure", async (server) => {
  class Refusal extends Error {
    statusCode = 200;
    errorCode = 77;
  }
  const refuse = throwing(() => new Refusal("Out of credit"));
  const app = await start(server, refuse, { options: { trust: [Refusal] } });
  const failure = { code: 77, msg: "Out of credit" };
  expect(await app.get()).toMatchObject({ status: 200, json: failure });
  expect(app.lines).toMatchObject([{ ...failure, status: 200 }]);
  expect(app.alerts).toMatchObject([{ status: 200, error: failure }]);
  expect((await safe(observed().packer, fetch(app.url))).error).toMatchObject(failure);
});

describe.each([[[]], [[Error]]])("beside the app's own fallback, under trust: %o", (trust) => {
  class UserNotFoundException extends NotFoundException {}
  const fallbacks = defineErrors({ invalid: { code: 1, status: 400, msg: "Ours" } });

  test.each([
    ["Ours", new BadRequestException(["name must be a string"])],
    ["Ours", new UserNotFoundException({ id: 7 })],
    ["Ours", new NotFoundException()],
    ["Ours", createError(422)],
    ["User not found", new UserNotFoundException("User not found")],
    ["用户不存在", new HTTPException(404, { message: "用户不存在" })],
    ["Пользователь не найден", createError(404, "Пользователь не найден")],
    ["Not Found：用户", createError(404, "Not Found：用户")],
  ])("%s is sent and logged (%#)", async (msg, thrown) => {
    const { packer, lines } = observed({ trust, fallbacks });
    expect(await packer.toResponse(thrown).json()).toMatchObject({ msg });
    expect(lines).toMatchObject([{ code: 1, msg }]);
  });
});
