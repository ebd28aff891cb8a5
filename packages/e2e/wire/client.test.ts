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

describe("success and failure are told apart", () => {
  const data = ep.data(z.unknown()).nullable();
  const always200 = (fields) => createPacker(z.object(fields), { status: 200 });
  const graphql = always200({ errors: z.array(z.object({ message: ep.msg() })).optional(), data });
  const computed = always200({ code: ep.from(z.string(), ({ code }) => `E${code}`), data });
  const ownOk = defineErrors({ Fine: { code: 200, status: 200, msg: "Fine" } }).Fine;
  test.each([
    ["errors beside partial data", graphql, { errors: [{ message: "No price" }], data: {} }, 200],
    ["a computed code", computed, { code: "E77", data: null }, 200],
    ["an error part with code 0", jsonRpc(), { id: 1, error: { code: 0, message: "No" } }, 200],
    ["an error part of the wrong type", jsonRpc(), { id: 1, error: "No" }, 200],
    ["code 0 under a 401", packer, { code: 0, msg: "No" }, 401],
    [
      "code 0 where success is 200",
      createPacker(shape, { fallbacks: { ok: ownOk } }),
      { code: 0 },
      200,
    ],
  ])("%s is a failure", (_, each, body, status) => {
    const error = unpack(each, body, { status });
    expect([error.remote, builtin.ServiceConn.is(error)]).toEqual([true, false]);
  });

  test.each([
    ["a computed code", computed],
    ["a status phrase", always200({ status: ep.statusText(), data })],
    ["a message", always200({ message: ep.msg(), data })],
    [
      "an error with the code 2000",
      createPacker(shape, { errors: defineErrors({ A: { code: 2000, msg: "A" } }) }),
    ],
  ])("with %s, an empty success and a crash", (_, each) => {
    expect(unpack(each, each.pack(null))).toBeUndefined();
    expect(builtin.Unknown.is(unpack(each, each.pack(new Error("x"))))).toBe(true);
  });

  test("a 200 that shares no key with the shape is not the envelope", () => {
    expect(unpack(jsonRpc(), { message: "Sign in" }, { status: 200 }).code).toBe(5301);
  });
});

test("a name is enough for is(), however it is spelt", () => {
  for (const each of [google(), createPacker(z.object({ error: ep.name() }))]) {
    const error = unpack(each, each.pack(outOfStock()));
    expect([errors.OutOfStock.is(error), errors.NoAccess.is(error)]).toEqual([true, false]);
  }
});

test("a foreign problem document is identified by its type, and may be empty", async () => {
  const type = "https://example.com/no-credit";
  expect(unpack(problem(), { type, title: "No credit" }, { status: 403 })).toMatchObject({
    code: type,
    msg: "No credit",
  });
  const init = { status: 404, headers: { "content-type": "application/problem+json" } };
  expect((await rejection(unwrap(problem(), new Response("{}", init)))).status).toBe(404);
});

test("details are typed at any depth, and new members and values pass", () => {
  const slots = z.array(z.object({ at: z.date(), kind: z.enum(["a"]) }));
  const own = defineErrors({ Full: { code: 1, msg: "Full", details: z.object({ slots }) } });
  const body = {
    code: 1,
    details: { slots: [{ at: new Date(0).toISOString(), kind: "b" }], eta: 5 },
  };
  expect(unpack(createPacker(shape, { errors: own }), body).details).toEqual({
    slots: [{ at: new Date(0), kind: "b" }],
    eta: 5,
  });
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
