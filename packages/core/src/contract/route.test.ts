import { describe, expect, test, vi } from "vitest";
import * as z from "zod/v4";
import {
  builtin,
  codeMsgData,
  createPacker,
  defineErrors,
  ErrPack,
  ep,
  jsonRpc,
  parseInput,
  problem,
} from "../index.ts";
import { answerThrown } from "../server/answer.ts";
import { compiledOf } from "../server/compiled.ts";
import { answerOk } from "../server/success.ts";

const Errors = defineErrors({
  Ok: { code: 0, status: 200, msg: "ok" },
  Missing: { code: 1, status: 404, msg: "Missing" },
  Taken: { code: 2, status: 409, msg: "Taken" },
  Oops: { code: 3, status: 500, msg: "Oops" },
});
const User = z.object({ name: z.string() });
const ada = { name: "Ada", hash: "x" };
const shape = z.object({
  code: ep.code(),
  status: ep.status(),
  msg: ep.msg(),
  data: ep.data(z.unknown()).optional(),
});
const packer = createPacker(shape, {
  errors: Errors,
  fallbacks: { ok: Errors.Ok, unknown: Errors.Oops },
});
const getUser = packer.route({ data: User, errors: [Errors.Missing] });

const answer = (route, data, options?, ctx = {}) =>
  answerOk(compiledOf(route, "test"), data, ctx, options);
const notesFor = (route, thrown, ctx = {}) =>
  answerThrown(compiledOf(route, "test"), thrown, ctx).notes;

test("a route inherits every option of its parent", () => {
  const [error, onError] = [vi.fn(), vi.fn()];
  const route = createPacker(shape, {
    status: 200,
    contentType: "application/x+json",
    fallbacks: { ok: Errors.Ok, unknown: Errors.Oops },
    map: [(thrown) => (thrown === "gone" ? Errors.Missing : undefined)],
    logger: { info() {}, warn() {}, error },
    onError,
    debug: true,
  }).route({ data: User, extend: (base) => base.extend({ v: z.literal(2) }) });

  expect(route.ok(ada)).toEqual({ code: 0, status: 200, msg: "ok", data: { name: "Ada" }, v: 2 });
  expect(route.pack("gone").code).toBe(1);
  expect(route.pack(new Error("boom"))).toMatchObject({ code: 3, msg: "boom" });
  const response = route.toResponse(new Error("boom"));
  expect([response.status, response.headers.get("content-type")]).toEqual([
    200,
    "application/x+json",
  ]);
  expect(error).toHaveBeenCalledOnce();
  // No timer has run, as none may on a serverless host.
  expect(onError).toHaveBeenCalledOnce();
});

test("a route leaves its parent as it was, and a route of a route adds to it", () => {
  const child = getUser.route({ errors: [Errors.Taken], successStatus: 201 });
  expect(child.ok(ada)).toMatchObject({ status: 201, data: { name: "Ada" } });
  expect([Errors.Missing(), Errors.Taken()].map(child.is)).toEqual([true, true]);
  expect(getUser.is(Errors.Taken())).toBe(false);
  expect(packer.ok(ada)).toMatchObject({ status: 200, data: ada });
});

test("is takes a listed error itself, and no lookalike", () => {
  const { Other } = defineErrors({ Other: { code: 1, msg: "Other" } });
  const others = [Other(), Errors.Missing, new Error("x", { cause: Errors.Missing() }), null];
  expect(others.filter(getUser.is)).toEqual([]);
});

test("a route's schema has its data", () => {
  const body = { code: 0, status: 200, msg: "" };
  expect(getUser.schema.parse({ ...body, data: ada }).data).toEqual({ name: "Ada" });
  expect(getUser.schema.parse(body)).toEqual(body);
});

test.each([
  [{ dat: User }, 'route has no option "dat"'],
  [{ data: { name: "string" } }, "must be a Standard Schema"],
  [{ errors: [Errors.Missing()] }, "takes uncalled entries"],
  [{ errors: [undefined] }, "takes uncalled entries"],
  [{ errors: Errors.Missing }, "must be an array of entries"],
  [{ successStatus: 404 }, "from 200 to 299"],
  [{ successMsg: 1 }, "must be text"],
  [{ extend: () => ({}) }, "must return a Zod 4 schema"],
  [{ extend: (base) => base.extend({ kind: z.enum(["a"]) }) }, 'field "kind"'],
  [{ errors: defineErrors({ Text: { code: "T", msg: "t" } }) }, "cannot hold the code"],
])("a mistake fails when the route is declared (%#)", (options, fault) => {
  expect(() => packer.route(options)).toThrow(fault);
});

describe("a success", () => {
  const addUser = packer.route({
    data: User,
    successStatus: 201,
    successMsg: { en: "Made", de: "Da" },
  });

  test("has the status that is really sent", () => {
    for (const [options, status] of [
      [{}, 201],
      [{ status: 202 }, 202],
      [{}, 201],
    ]) {
      const sent = answer(addUser, ada, options);
      expect([sent.status, JSON.parse(sent.body).status]).toEqual([status, status]);
    }
    expect(answer(problem().route({ successStatus: 201 }), ada).status).toBe(201);
  });

  test("is still sent by a shape that pins its status", () => {
    const pinned = z.object({ status: ep.status(z.literal(200)), data: ep.data(z.unknown()) });
    const sent = answer(createPacker(z.union([pinned, z.object({ code: ep.code() })])), 1, {
      status: 201,
    });
    expect(sent).toMatchObject({ status: 201, body: '{"status":200,"data":1}' });
    expect(sent.notes).toEqual([expect.stringContaining("cannot hold the status 201")]);
  });

  test("has the message of the call, else of the route", () => {
    expect(addUser.ok(ada, { locale: "de" }).msg).toBe("Da");
    expect(addUser.ok(ada, { msg: 'Hello "{name}"' }).msg).toBe('Hello "{name}"');
    expect(JSON.parse(answer(packer, 1, { msg: "Saved" }).body).msg).toBe("Saved");
    expect(packer.ok(1).msg).toBe("ok");
    expect(addUser.pack(Errors.Missing).msg).toBe("Missing");
  });

  test("has its checked payload, and nothing else, written by the app's serialiser", () => {
    const stringify = vi.fn(() => '"mine"');
    expect(answer(getUser, ada, { stringify }).body).toBe(
      '{"code":0,"status":200,"msg":"ok","data":"mine"}',
    );
    answer(packer, undefined, { stringify });
    expect(stringify.mock.calls).toEqual([[{ name: "Ada" }]]);
  });

  test("carries fields of any size and depth", () => {
    const route = packer.route({
      extend: (base) => base.extend({ included: z.unknown().optional() }),
    });
    const included = Array.from({ length: 40 }).reduce((inner) => [inner], "x".repeat(100_000));
    expect(route.ok(1, { fields: { included } }).included).toEqual(included);
    expect(route.pack(Errors.Missing, { fields: { included } }).included).not.toEqual(included);
  });

  test("needs its data, unless the route's schema says otherwise", () => {
    expect(() => answer(getUser, undefined)).toThrow("at data (expected object)");
    expect(answer(packer.route({ data: z.void() }), undefined).body).not.toContain("data");
    expect(answer(jsonRpc().route({ data: z.void() }), undefined).body).toContain('"result":null');
  });
});

describe("the log", () => {
  test("notes a catalog error that the route does not list", () => {
    for (const thrown of [Errors.Taken, new Error("x", { cause: Errors.Taken() })]) {
      expect(notesFor(getUser, thrown)).toEqual([expect.stringContaining("does not list Taken")]);
      expect(getUser.render(thrown).status).toBe(409);
    }
    expect(notesFor(packer, Errors.Taken)).toEqual([]);
  });

  test("notes no listed error, fallback or one-off error", () => {
    const invalid = () => {
      try {
        return parseInput(User, {});
      } catch (thrown) {
        return thrown;
      }
    };
    const oneOff = new ErrPack({ code: 9, msg: "x" });
    const quiet = [
      Errors.Missing(),
      Errors.Oops(),
      builtin.NotLogin,
      new Error("x"),
      invalid(),
      oneOff,
    ];
    expect(quiet.flatMap((thrown) => notesFor(getUser, thrown))).toEqual([]);
  });

  test("notes a key of fields that the shape lacks, at any depth", () => {
    const page = z.object({ total: z.number() }).optional();
    const list = codeMsgData().route({
      extend: (base) => base.extend({ page, free: z.looseObject({}) }),
    });
    const fields = { pgae: {}, page: { total: 1, totl: 1 }, free: { any: 1 } };
    expect(answer(list, [], {}, { fields }).notes).toEqual([
      "dropped fields.pgae: the shape has no such field",
      "dropped fields.page.totl: the shape has no such field",
    ]);
    const either = z.union([
      shape.extend({ a: z.number() }),
      z.object({ code: ep.code(), b: z.number() }),
    ]);
    expect(notesFor(createPacker(either), Errors.Taken, { fields: { a: 1, b: 1 } })).toEqual([]);
  });
});

describe("a flat success", () => {
  const slack = createPacker(
    z
      .object({ ok: ep.ok(), error: ep.name().optional() })
      .catchall(z.union([ep.data(z.unknown()), ep.details()])),
  );
  const wechat = createPacker(
    z.object({ errcode: ep.code(), errmsg: ep.msg() }).catchall(ep.data(z.unknown())),
    {
      status: 200,
      fallbacks: { ok: Errors.Ok },
    },
  );

  test("spreads its payload, as Slack's and WeChat's do", () => {
    const post = slack.route({ data: z.object({ channel: z.string() }) });
    expect(answer(post, { channel: "C1", hash: "x" }).body).toBe('{"ok":true,"channel":"C1"}');
    expect(post.pack(Errors.Missing({ details: { needed: "a" } }))).toEqual({
      ok: false,
      error: "Missing",
      needed: "a",
    });
    expect(wechat.ok({ openid: "o1" })).toEqual({ errcode: 0, errmsg: "ok", openid: "o1" });
    expect(wechat.ok(undefined)).toEqual({ errcode: 0, errmsg: "ok" });
    expect(wechat.render(Errors.Missing)).toMatchObject({
      status: 200,
      body: '{"errcode":1,"errmsg":"Missing"}',
    });
  });

  test("never overrides a fixed field, even one that is left out", () => {
    expect(slack.ok({ ok: false, error: "x", a: 1 })).toEqual({ ok: true, a: 1 });
  });

  test("spreads what toJSON gives", () => {
    expect(answer(slack, { hash: "x", toJSON: () => ({ a: 1 }) }).body).toBe('{"ok":true,"a":1}');
  });

  test("passes the app's serialiser", () => {
    const stringify = (payload) => JSON.stringify(payload, ["name"]);
    expect(answer(slack, ada, { stringify }).body).toBe('{"ok":true,"name":"Ada"}');
  });

  test("checks each member by the catchall", () => {
    const users = createPacker(z.object({ ok: ep.ok() }).catchall(ep.data(User)));
    expect(users.ok({ me: ada })).toEqual({ ok: true, me: { name: "Ada" } });
    expect(() => users.ok({ me: 1 })).toThrow("does not fit");
  });

  test("must be an object", () => {
    expect(() => slack.ok([1])).toThrow("must be an object");
    expect(() => slack.route({ data: z.array(User) })).toThrow("cannot spread");
  });
});
