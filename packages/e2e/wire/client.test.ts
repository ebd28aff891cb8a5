import {
  builtin,
  codeMsgData,
  createPacker,
  defineErrors,
  ep,
  google,
  jsonApi,
  jsonRpc,
  problem,
} from "errpack";
import { forward, unpack, unwrap } from "errpack/client";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { expressServers, fastifyServer, start, throwing } from "../support/servers.ts";

const errors = defineErrors(
  {
    OutOfStock: {
      code: 301,
      status: 409,
      msg: "Only {left} left",
      details: z.object({ left: z.number(), since: z.date().optional() }),
    },
    NoAccess: { status: 401, msg: "No access" },
  },
  { reference: "https://docs.example.com/errors#{code}" },
);
const details = { left: 2, since: new Date(0) };
const outOfStock = () => errors.OutOfStock({ params: { left: 2 }, details });
const shape = z.object({
  code: ep.code(),
  msg: ep.msg(),
  id: ep.requestId(),
  details: ep.details().optional(),
  data: ep.data(z.object({ name: z.string() })).optional(),
});
const packer = createPacker(shape, { errors });
const rejection = (promise) => promise.then(expect.unreachable, (error) => error);

describe.each([
  ["a plain shape", packer],
  ["always-200", createPacker(shape, { errors, status: 200 })],
  ["always-200 with bare data", createPacker(shape.omit({ data: true }), { errors, status: 200 })],
  [
    "a name in place of the code",
    createPacker(z.object({ error: ep.name(), message: ep.msg() }).catchall(ep.details()), {
      errors,
    }),
  ],
  ["problem", problem({ errors })],
  ["problem with no code", problem({ errors, extend: (schema) => schema.omit({ code: true }) })],
  ["jsonApi", jsonApi({ errors })],
  ["google", google({ errors })],
  ["jsonRpc", jsonRpc({ errors })],
  [
    "codeMsgData",
    codeMsgData({
      errors,
      extend: (schema) => schema.extend({ details: ep.details().optional() }),
    }),
  ],
])("through %s", (_, each) => {
  test("an error comes back as its entry, with typed details", async () => {
    const { body, ...init } = each.render(outOfStock());
    const error = await rejection(unwrap(each, new Response(body, init)));
    expect([errors.OutOfStock.is(error), errors.NoAccess.is(error)]).toEqual([true, false]);
    expect(error).toMatchObject({
      name: "OutOfStock",
      code: 301,
      status: 409,
      msg: "Only 2 left",
      details,
      remote: true,
    });
    expect(each.render(forward(error)).body).toBe(body);
  });

  test("a success comes back as its data", async () => {
    const body = each.ok({ name: "Ada" });
    expect(await unwrap(each, Response.json(body))).toEqual({ name: "Ada" });
    expect(unpack(each, body)).toBeUndefined();
  });

  test.each([
    [502, "<html>Bad Gateway</html>"],
    [200, "<html>Sign in</html>"],
    [500, ""],
    [200, ""],
    [401, "[]"],
    [503, '{"upstream":"down"}'],
  ])("a %i of %j is not the envelope", async (status, text) => {
    const error = await rejection(unwrap(each, new Response(text, { status })));
    expect([builtin.ServiceConn.is(error), error.status]).toEqual([true, 502]);
    expect(error.internal).toBe(`HTTP ${status}: ${text || "an empty body"}`);
  });
});

test("unknown codes and fields pass, and a member of the wrong type is ignored", () => {
  expect(unpack(packer, { code: 9, msg: "New {x}", more: 1 }, { status: 402 })).toMatchObject({
    code: 9,
    msg: "New {x}",
    status: 402,
  });
  const odd = unpack(packer, { code: 301, msg: 5, id: [], details: { left: "many", since: 0 } });
  expect([odd.msg, odd.requestId, odd.details]).toEqual(["Only {left} left", undefined, {}]);
  const wrong = { type: 1, title: {}, status: "teapot", detail: "Kept", code: null };
  expect(unpack(problem(), wrong, { status: 403 })).toMatchObject({
    msg: "Kept",
    status: 403,
    title: "Forbidden",
  });
});

test("a code is enough for is(), with no catalog on the packer", () => {
  const own = defineErrors({ Mine: { code: 4004, msg: "Mine" } });
  expect(own.Mine.is(unpack(createPacker(shape), { code: 4004, msg: "Mine" }))).toBe(true);
});

test("bare data with a code of its own is a success, and code 0 is one", () => {
  const bare = createPacker(z.object({ code: ep.code(), message: ep.msg() }));
  expect(unpack(bare, { code: 12, message: "A coupon" }, { status: 200 })).toBeUndefined();
  expect(
    unpack(createPacker(shape, { status: 200 }), { code: 0, msg: "ok" }, { status: 200 }),
  ).toBeUndefined();
});

test("data of another type is refused, and a 204 has none", async () => {
  const error = await rejection(unwrap(packer, Response.json({ code: 2000, data: { name: 1 } })));
  expect(error.internal).toContain("data.name");
  expect(await unwrap(packer, new Response(null, { status: 204 }))).toBeUndefined();
});

test.each([
  [500, {}, 2 ** 20],
  [200, { maxBytes: 5000 }, 5000],
])("an endless %i is read only so far", async (status, options, bound) => {
  let sent = 0;
  const pull = (stream) => {
    sent += 1000;
    stream.enqueue(new Uint8Array(1000).fill(120));
  };
  const error = await rejection(
    unwrap(packer, new Response(new ReadableStream({ pull }), { status }), options),
  );
  expect([builtin.ServiceConn.is(error), sent < bound + 5000, error.internal.length < 600]).toEqual(
    [true, true, true],
  );
});

test("an error and its request id pass from a Fastify service through an Express one", async () => {
  const settings = { schema: shape, options: { errors } };
  const stock = await start(
    fastifyServer,
    { "GET /stock": throwing(outOfStock), "GET /auth": throwing(errors.NoAccess) },
    settings,
  );
  const route = async ({ req, res }) => {
    const headers = { "x-request-id": res.get("x-request-id") };
    try {
      await unwrap(packer, fetch(`${stock.url}/${req.params.to}`, { headers }));
    } catch (error) {
      throw errors.OutOfStock.is(error) ? forward(error) : error;
    }
  };
  const shop = await start(expressServers[1], { "GET /:to": route }, settings);

  const passed = await shop.get("/stock");
  expect(passed).toMatchObject({
    status: 409,
    json: { code: 301, msg: "Only 2 left", details: { left: 2 } },
  });
  expect([stock.lines[0].requestId, shop.lines[0].requestId]).toEqual([
    passed.json.id,
    passed.json.id,
  ]);

  expect(await shop.get("/auth")).toMatchObject({ status: 502, json: { code: 5301 } });
  expect(shop.lines[1]).toMatchObject({ level: 50, err: { code: 302, status: 401 } });
});
