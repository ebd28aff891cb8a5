import { ep, problem } from "errpack";
import { errpack, handle } from "errpack/fastify";
import Fastify from "fastify";
import OtherFastify from "fastify-lowest";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { observed, secret, settle, shape } from "../support/servers.ts";

const User = z.object({ name: z.string(), hash: z.string().optional() });
const ada = { name: "Ada", hash: secret };

async function ask(preSerialization, route, more) {
  const { packer, lines } = observed({}, shape.extend({ data: ep.data(z.unknown()).optional() }));
  const app = Fastify();
  await app.register(errpack, { packer, requestId: false });
  app.get("/", { preSerialization, ...more }, route(packer));
  const { statusCode: status, body } = await app.inject("/");
  return { status, body, lines };
}

const strip = ({ hash: _, ...rest }) => rest;

describe.each([
  ["a plain hook", (change) => (_request, _reply, payload, done) => done(null, change(payload))],
  ["a slow hook", (change) => (_request, _reply, payload) => settle().then(() => change(payload))],
])("%s", (_, hook) => {
  test.each([
    ["handle", (packer) => handle(packer, () => ada)],
    ["handle with a contract", (packer) => handle(packer.route({ data: User }), async () => ada)],
    ["ok", () => async (_request, reply) => void reply.ok(ada)],
  ])("filters the data of %s", async (_, route) => {
    expect(await ask(hook(strip), route)).toEqual({
      status: 200,
      body: '{"code":2000,"msg":"success","data":{"name":"Ada"}}',
      lines: [],
    });
  });

  test("adds nothing that the contract does not declare, and cannot break it", async () => {
    const route = (packer) => handle(packer.route({ data: User }), () => ({ name: "Ada" }));
    const added = await ask(
      hook((payload) => ({ ...payload, token: secret })),
      route,
    );
    expect(JSON.parse(added.body).data).toEqual({ name: "Ada" });
    expect(
      await ask(
        hook(() => ({})),
        route,
      ),
    ).toMatchObject({ status: 500, lines: { length: 1 } });
  });

  test("that fails is a 500, or what the route's own error handler sends", async () => {
    const failsOnData = hook((payload) => (payload.hash ? JSON.parse("{") : payload));
    const route = (packer) => handle(packer, () => ada);
    const usual = await ask(failsOnData, route);
    expect([usual.status, JSON.parse(usual.body).code, usual.lines.length]).toEqual([500, 5900, 1]);
    const errorHandler = (_error, _request, reply) => reply.code(418).send({ own: true });
    expect(await ask(failsOnData, route, { errorHandler })).toMatchObject({
      status: 418,
      body: '{"own":true}',
    });
  });

  test("leaves bare data to the reply's own serialiser", async () => {
    const serialise = (payload) => JSON.stringify(Object.keys(payload));
    const route = () => (_request, reply) =>
      reply.serializer(serialise).ok(ada, { packer: problem() });
    expect((await ask(hook(strip), route)).body).toBe('["name"]');
  });
});

test("each of two copies of Fastify in one process keeps a reply's own serialiser", async () => {
  const serialise = (payload) => JSON.stringify(Object.keys(payload));
  for (const create of [Fastify, OtherFastify]) {
    const app = create();
    await app.register(errpack, { packer: problem() });
    app.get(
      "/",
      { preSerialization: async (_request, _reply, payload) => strip(payload) },
      (_request, reply) => reply.serializer(serialise).ok(ada),
    );
    expect((await app.inject("/")).body).toBe('["name"]');
  }
});

test("stock Fastify still keeps hooks, a serialiser and a chosen status under private symbols", async () => {
  const read = (owner, name) =>
    owner[Object.getOwnPropertySymbols(owner).find(({ description }) => description === name)];
  const app = Fastify().get("/", { preSerialization: settle }, (request, reply) =>
    [
      read(request, "fastify.context").preSerialization.length,
      read(reply.serializer(String), "fastify.reply.serializer") === String,
      read(reply, "fastify.reply.hasStatusCode"),
      read(reply.code(200), "fastify.reply.hasStatusCode"),
    ].join(),
  );
  expect((await app.inject("/")).body).toBe("1,true,false,true");
});
