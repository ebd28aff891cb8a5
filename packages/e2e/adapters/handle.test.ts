import { Readable } from "node:stream";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { Errors, secret, servers, settle, start, throwing } from "../support/servers.ts";

const User = z.object({ name: z.string() });
const getUser = (packer) =>
  packer.route({
    data: User,
    errors: [Errors.UserNotFound],
    extend: (shape) => shape.extend({ total: z.number().default(0) }),
  });
const ada = { name: "Ada", password: secret };

describe.each(servers)("handle in $name", (server) => {
  const answer = async (handler, contract = getUser) => {
    const app = await start(
      server,
      { "GET /": { handler, contract } },
      { adapter: { requestId: false } },
    );
    const res = await app.get();
    await settle();
    return { ...res, lines: app.lines };
  };

  test.each([
    ["returned", () => ada],
    ["resolved", async () => ada],
    // biome-ignore lint/suspicious/noThenProperty: as the queries of Knex and Mongoose have.
    ["given by a thenable", () => ({ then: (resolve) => resolve(ada) })],
    ["given to ok", ({ res }) => res.ok(ada)],
    ["given to ok, with no return", async ({ res }) => void res.ok(ada)],
  ])("data that is %s is the route's success", async (_, handler) => {
    const { text, lines } = await answer(handler);
    expect([text, lines]).toEqual([
      '{"code":2000,"msg":"success","data":{"name":"Ada"},"total":0}',
      [],
    ]);
  });

  test.each([
    ["thrown", throwing(() => Errors.UserNotFound({ params: { id: 1 } })), 404],
    ["returned", async () => Errors.UserNotFound({ params: { id: 1 } }), 404],
    ["returned uncalled", () => Errors.Taken, 409],
    ["a rejection with no value", () => Promise.reject(), 500],
    ["data that breaks the contract", () => ({ name: [secret] }), 500],
    ["no data", () => {}, 500],
  ])("a failure that is %s has the route's shape", async (_, handler, status) => {
    const res = await answer(handler);
    expect([res.status, res.json.total, res.lines.length]).toEqual([status, 0, 1]);
    expect(JSON.stringify(res)).not.toContain(secret);
  });

  test("ok takes a message and fields", async () => {
    const { json } = await answer(({ res }) => res.ok(ada, { msg: "Found", fields: { total: 9 } }));
    expect(json).toMatchObject({ msg: "Found", total: 9 });
  });

  test("the route's status is sent, unless the handler sets another", async () => {
    const withStatus = (successStatus) => (packer) => packer.route({ successStatus });
    expect((await answer(() => ada, withStatus(201))).status).toBe(201);
    expect((await answer(({ res }) => res.status(202) && ada, withStatus(201))).status).toBe(202);
    expect((await answer(({ res }) => res.status(200) && ada, withStatus(201))).status).toBe(200);
    for (const status of [204, 205]) {
      expect(await answer(() => {}, withStatus(status))).toMatchObject({ status, text: "" });
    }
  });

  test.each([
    ["sends", ({ res }) => void res.send("own")],
    ["sends later", ({ res }) => setTimeout(() => res.send("own")) && res],
    [
      "streams",
      async ({ res }) =>
        void (server.express ? Readable.from(["own"]).pipe(res) : res.send(Readable.from(["own"]))),
    ],
  ])("a function that %s its own reply is left alone", async (_, handler) => {
    expect(await answer(handler)).toMatchObject({ status: 200, text: "own", lines: [] });
  });

  test("anything but a packer and a function fails at start-up", async () => {
    await expect(
      answer(
        () => ada,
        () => User,
      ),
    ).rejects.toThrow("handle needs a packer");
  });
});
