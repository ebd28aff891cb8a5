import { type } from "arktype";
import { codeMsgData, createPacker, defineErrors, ep, problem } from "errpack";
import { safe, unwrap } from "errpack/client";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as z from "zod";

const reply = (body, status = 200) => Response.json(body, { status });
const user = z.object({ name: z.string() });

describe("Slack's flat bodies", () => {
  const errors = defineErrors({
    NoChannel: { code: "channel_not_found", status: 404, msg: "No channel" },
    NoScope: { code: "missing_scope", msg: "No scope", details: z.object({ needed: z.string() }) },
  });
  const shape = z
    .object({ ok: ep.ok(), error: ep.code(z.string()).optional() })
    .catchall(z.union([ep.data(z.unknown()), ep.details()]));
  const slack = createPacker(shape, { status: 200 });
  const post = slack.route({ data: z.object({ channel: z.string() }), errors });

  test("a success is what stands beside the flag", async () => {
    expect(await unwrap(post, reply({ ok: true, channel: "C1" }))).toEqual({ channel: "C1" });
    expect(await unwrap(slack, reply({ ok: true }))).toEqual({});
  });

  test("a key of both the envelope and the payload is in the data", async () => {
    const route = slack.route({ data: z.object({ ok: z.boolean(), ts: z.string() }) });
    expect(await unwrap(route, reply({ ok: true, ts: "1" }))).toEqual({ ok: true, ts: "1" });
  });

  test("a failure is its entry, with its details", async () => {
    const { error } = await safe(
      post,
      reply({ ok: false, error: "missing_scope", needed: "chat" }),
    );
    expect([post.is(error), error.name, error.details]).toEqual([
      true,
      "NoScope",
      { needed: "chat" },
    ]);
  });

  test.each([{ ok: true, channel: 1 }, { message: "Sign in" }])(
    "%j is unexpected",
    async (body) => {
      expect((await safe(post, reply(body))).error.kind).toBe("unexpected");
    },
  );
});

describe.each(["optional", "required"])("WeChat's flat bodies, with errcode %s", (presence) => {
  const errors = defineErrors({
    OK: { code: 0, status: 200, msg: "ok" },
    BadAppId: { code: 40013, status: 400, msg: "invalid appid" },
  });
  const fixed = z.object({ errcode: ep.code(), errmsg: ep.msg() });
  const shape = (presence === "optional" ? fixed.partial() : fixed).catchall(ep.data(z.unknown()));
  const wechat = createPacker(shape, { status: 200, errors, fallbacks: { ok: errors.OK } });
  const token = wechat.route({ data: z.object({ token: z.string() }), errors: [errors.BadAppId] });

  test("a success is its payload, as it is written and with errcode 0", async () => {
    for (const body of [token.ok({ token: "t" }), { errcode: 0, errmsg: "ok", token: "t" }]) {
      expect(await unwrap(token, reply(body))).toEqual({ token: "t" });
    }
  });

  test("a failure is one, listed or not", async () => {
    const { error } = await safe(token, reply({ errcode: 40013, errmsg: "invalid appid rid: 1" }));
    expect([token.is(error), error.msg]).toEqual([true, "invalid appid rid: 1"]);
    const busy = await safe(token, reply({ errcode: -1, errmsg: "system error" }));
    expect([token.is(busy.error), busy.error.kind, busy.error.code]).toEqual([false, "api", -1]);
  });
});

test.each([
  ["an envelope", codeMsgData(), (data) => ({ code: 0, msg: "ok", data })],
  ["bare data", problem(), (data) => data],
])("in %s, the data is checked against the route", async (_, packer, wrap) => {
  const route = packer.route({ data: user });
  expect(await unwrap(route, reply(wrap({ name: "Ada", age: 3 })))).toEqual({
    name: "Ada",
    age: 3,
  });
  for (const data of [{ name: 1 }, {}, null]) {
    expect((await safe(route, reply(wrap(data)))).error.kind).toBe("unexpected");
  }
});

test("an absent payload is undefined, though the field is nullable", async () => {
  const packer = createPacker(z.object({ code: ep.code(), data: ep.data(z.unknown()).nullable() }));
  const route = packer.route({ data: user.optional() });
  expect(await safe(route, reply(route.ok(undefined)))).toEqual({
    body: { code: 2000, data: null },
  });
});

test.each([
  ["Valibot", v.object({ name: v.string() })],
  ["ArkType", type({ name: "string" })],
])("a payload in %s comes back", async (_, data) => {
  const route = codeMsgData().route({ data, successStatus: 201, successMsg: "Created" });
  expect(await unwrap(route, reply(route.ok({ name: "Ada" }), 201))).toEqual({ name: "Ada" });
});

test("two routes may give one code to different errors", async () => {
  const packer = codeMsgData();
  for (const name of ["NoUser", "NoTeam"]) {
    const errors = defineErrors({ [name]: { code: 1, status: 404, msg: name } });
    const route = packer.route({ errors });
    const { error } = await safe(route, reply(route.pack(errors[name]), 404));
    expect([route.is(error), error.name]).toEqual([true, name]);
  }
});

test("a decoded error has params, though no values are sent for them", async () => {
  const errors = defineErrors({ NoUser: { code: 1, status: 404, msg: "No user {id}" } });
  const route = problem().route({ errors });
  const { error } = await safe(route, reply(route.pack(errors.NoUser({ params: { id: 7 } })), 404));
  expect([error.msg, error.params.id]).toEqual(["No user 7", undefined]);
});
