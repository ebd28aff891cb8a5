import auth from "@fastify/auth";
import basicAuth from "@fastify/basic-auth";
import compress from "@fastify/compress";
import cors from "@fastify/cors";
import createError from "@fastify/error";
import jwt from "@fastify/jwt";
import multipart from "@fastify/multipart";
import rateLimit from "@fastify/rate-limit";
import sensible from "@fastify/sensible";
import { expect, test } from "vitest";
import { form } from "../support/form.ts";
import { Errors, fastifyServer, secret, start, throwing } from "../support/servers.ts";

const taken = throwing(() => Errors.Taken());
const using = (plugin, options, routes) =>
  start(fastifyServer, routes, { before: (app) => app.register(plugin, options) });

test.each([
  ["its defaults", {}],
  [
    "a plain object as its error",
    { errorResponseBuilder: () => ({ statusCode: 429, no: secret }) },
  ],
])("@fastify/rate-limit with %s gives a 429 with Retry-After", async (_, options) => {
  const app = await using(rateLimit, { max: 1, timeWindow: 60_000, ...options }, () => "fine");
  await app.get();
  const res = await app.get();
  expect([res.status, res.json.code, res.headers["retry-after"]]).toEqual([429, 4010, "60"]);
});

const token = (header, payload = {}) =>
  `Bearer ${[header, payload].map((part) => Buffer.from(JSON.stringify(part)).toString("base64url")).join(".")}.c2ln`;

test.each([
  ["no token", undefined],
  ["a token of one part", `Bearer ${secret}`],
  ["a token that is not JSON", "Bearer a.b.c"],
  ["a wrong signature", token({ alg: "HS256" })],
  ["another algorithm", token({ alg: "RS256" })],
  ["a payload that is no object", token({ alg: "HS256" }, 1)],
])("@fastify/jwt answers %s with a 401", async (_, authorization) => {
  const app = await using(jwt, { secret: "key" }, ({ req }) => req.jwtVerify());
  const res = await app.get("/", authorization && { authorization });
  expect([res.status, res.json.code]).toEqual([401, 4001]);
});

test.each([
  ["a file that is too large", 413, form.file("file", 100)],
  ["JSON", 406, ["{}", {}]],
  ["no boundary", 400, form.noBoundary],
  ["a form that is cut short", 400, form.cutShort],
])("@fastify/multipart answers %s with a %i", async (_, status, [body, headers]) => {
  const route = async ({ req }) => (await req.file()).toBuffer();
  const app = await using(multipart, { limits: { fileSize: 10 } }, { "POST /": route });
  expect((await app.post("/", body, headers)).status).toBe(status);
});

test("@fastify/cors keeps its headers on errors and unknown routes", async () => {
  const app = await using(cors, { origin: true }, taken);
  for (const path of ["/", "/nope"]) {
    const { headers } = await app.get(path, { origin: "https://a.test" });
    expect(headers["access-control-allow-origin"]).toBe("https://a.test");
  }
});

test("@fastify/sensible's errors keep their status, and only a 4xx its message", async () => {
  const app = await using(
    sensible,
    {},
    {
      "GET /gone": ({ res }) => res.gone("Moved out"),
      "GET /down": ({ res }) => res.badGateway(secret),
    },
  );
  expect(await app.get("/gone")).toMatchObject({ status: 410, json: { msg: "Moved out" } });
  expect(await app.get("/down")).toMatchObject({
    status: 502,
    json: { msg: "service communication error" },
  });
});

test("@fastify/error keeps its status, and only a 4xx its message", async () => {
  const [Gone, Down] = [createError("GONE", "Moved out", 410), createError("DOWN", secret, 503)];
  const app = await start(fastifyServer, {
    "GET /gone": throwing(() => new Gone()),
    "GET /down": throwing(() => new Down()),
  });
  expect(await app.get("/gone")).toMatchObject({ status: 410, json: { msg: "Moved out" } });
  expect(await app.get("/down")).toMatchObject({ status: 503, json: { msg: "unknown error" } });
});

test("@fastify/basic-auth and @fastify/auth refuse with a 401", async () => {
  const refuse = async () => throwing(() => new Error(secret))();
  const before = async (root) => {
    await root.register(auth).register(basicAuth, { validate: refuse, authenticate: true });
    root.get("/basic", { onRequest: root.basicAuth }, taken);
    root.get("/auth", { preHandler: root.auth([refuse]) }, taken);
  };
  const app = await start(fastifyServer, {}, { before });
  for (const headers of [{}, { authorization: `Basic ${btoa("a:b")}` }]) {
    const res = await app.get("/basic", headers);
    expect([res.status, res.headers["www-authenticate"]]).toEqual([
      401,
      expect.stringMatching(/^Basic/),
    ]);
  }
  expect(await app.get("/auth")).toMatchObject({ status: 401, json: { code: 4001 } });
});

test("@fastify/compress compresses the envelope, and a broken gzip body is a 400", async () => {
  const app = await using(compress, { threshold: 0 }, { "GET /": taken, "POST /": taken });
  const res = await app.get("/", { "accept-encoding": "gzip" });
  expect([res.headers["content-encoding"], res.json.code]).toEqual(["gzip", 20103]);
  expect((await app.post("/", "{}", { "content-encoding": "gzip" })).status).toBe(400);
});
