import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { builtin, createPacker, defineErrors, ep } from "../index.ts";

const shape = z.object({
  code: ep.code(),
  msg: ep.msg(),
  details: ep.details().optional(),
  issues: ep.issues().optional(),
});
const Errors = defineErrors(
  {
    Fine: { code: 0, status: 200, msg: "ok" },
    Locked: {
      status: 403,
      msg: { en: "Locked", "zh-CN": "锁定", "zh-TW": "鎖定", de: "Gesperrt" },
    },
    Quota: {
      status: 429,
      msg: "Quota",
      details: z.object({ left: z.number() }),
      headers: { "Retry-After": 5 },
    },
    Broken: { msg: "Broken: {what}" },
  },
  { locale: "de" },
);
const packer = createPacker(shape);

/** The body and the log line for a thrown value. */
function packAndLog(thrown, ctx) {
  const error = vi.fn();
  const body = createPacker(shape, { logger: { info() {}, warn() {}, error } }).packWithError(
    thrown,
    ctx,
  );
  return { body, line: error.mock.calls[0][0] };
}

test("null and undefined pack as OK, under the user's own code if there is one", () => {
  expect(packer.pack(null)).toEqual({ code: 2000, msg: "success" });
  const own = createPacker(shape, { fallbacks: { ok: Errors.Fine } });
  expect(own.render(undefined)).toMatchObject({ status: 200, body: '{"code":0,"msg":"ok"}' });
});

test("toResponse takes a caught null for a failure", () => {
  const logger = { info() {}, warn() {}, error() {} };
  expect(createPacker(shape, { logger }).toResponse(null).status).toBe(500);
});

test("a shape with no ep.data sends data bare", () => {
  expect(packer.ok([{ any: "thing" }])).toEqual([{ any: "thing" }]);
});

test("the outermost ErrPack is packed, and map runs first for anything else", () => {
  const inner = builtin.DBConn();
  expect(packer.pack(new Error("x", { cause: Errors.Quota({ cause: inner }) })).code).toBe(2);
  const mapped = createPacker(shape, { map: [() => undefined, () => Errors.Locked] });
  expect([new Error("x", { cause: inner }), inner].map((each) => mapped.pack(each).code)).toEqual([
    1, 5701,
  ]);
});

test("only debug shows an unknown error's text", () => {
  vi.stubEnv("NODE_ENV", "development");
  expect(createPacker(shape).pack(new Error("text")).msg).toBe("unknown error");
  vi.unstubAllEnvs();
  expect(createPacker(shape, { debug: true }).pack(new Error("text")).msg).toBe("text");
});

test("render gives the entry's headers, and only declared details", () => {
  const error = Errors.Quota({ details: { left: 0, token: "x" }, headers: { "X-A": ["1", "2"] } });
  expect(packer.render(error, { requestId: "r" })).toEqual({
    status: 429,
    headers: {
      "content-type": "application/json; charset=utf-8",
      "retry-after": "5",
      "x-a": "1, 2",
      "x-request-id": "r",
    },
    body: '{"code":2,"msg":"Quota","details":{"left":0}}',
  });
});

test.each([
  [undefined, "Gesperrt"],
  ["fr", "Gesperrt"],
  ["*", "Gesperrt"],
  ["EN-gb", "Locked"],
  ["zh", "锁定"],
  ["zh-Hant-TW", "鎖定"],
  ["en;q=0.5, zh-CN;q=0.8", "锁定"],
  ["de;q=0, *", "Locked"],
  [";;,q=,", "Gesperrt"],
])("Accept-Language %s gives %s", (locale, msg) => {
  expect(packer.pack(Errors.Locked, { locale }).msg).toBe(msg);
});

test("packWithInfo, packWithWarn and packWithError log at their level; pack does not", () => {
  const levels = [];
  const at = (level) => () => levels.push(level);
  const logging = createPacker(shape, {
    logger: { info: at("info"), warn: at("warn"), error: at("error") },
  });
  for (const method of ["pack", "packWithInfo", "packWithWarn", "packWithError"]) {
    expect(logging[method](Errors.Quota).code).toBe(2);
  }
  expect(levels).toEqual(["info", "warn", "error"]);
});

test("a packer is frozen, and keeps nothing between calls", () => {
  expect(Object.isFrozen(packer)).toBe(true);
  packer.pack(Errors.Quota).msg = "changed";
  packer.render(Errors.Quota).headers.extra = "changed";
  expect(JSON.stringify([packer.pack(Errors.Quota), packer.render(Errors.Quota)])).not.toContain(
    "changed",
  );
});

test.each([
  [{ status: 42 }, '"status"'],
  [{ fallback: {} }, 'no option "fallback"'],
  [{ fallbacks: { 404: Errors.Locked() } }, "uncalled entry"],
  [{ logger: {} }, '"logger"'],
])("a faulty option fails at start-up (%#)", (options, fault) => {
  expect(() => createPacker(shape, options)).toThrow(fault);
});

describe("past a limit the envelope is valid, and the log says what was cut", () => {
  const nest = (depth, wrap, core) => Array.from({ length: depth }).reduce(wrap, core);
  const wrapped = (depth, core) => nest(depth, (cause) => new Error("x", { cause }), core);
  const issue = { path: ["a"], msg: "m" };
  test.each([
    [
      "issues",
      builtin.InputBody({ issues: Array(100_000).fill(issue) }),
      { issues: { length: 100 } },
      "cut the issues to 100",
    ],
    [
      "an issue's text",
      builtin.InputBody({ issues: [{ ...issue, msg: "m".repeat(9999) }] }),
      { code: 4004 },
      "cut the text",
    ],
    [
      "the message",
      Errors.Broken({ params: { what: "x".repeat(1e6) } }),
      { msg: expect.stringMatching(/^.{4095}…$/) },
      "to 4096",
    ],
    [
      "large details",
      builtin.Logic({ details: Array(1e6).fill("x") }),
      { code: 5501 },
      "larger than 65536",
    ],
    [
      "details that grow when they are escaped",
      builtin.Logic({ details: { ["\u0001".repeat(6000)]: "\u0001".repeat(6000) } }),
      { code: 5501 },
      "larger than 65536",
    ],
    [
      "details of empty lists",
      builtin.Logic({ details: Array.from({ length: 30_000 }, () => []) }),
      { code: 5501 },
      "larger than 65536",
    ],
    [
      "deep details",
      builtin.Logic({ details: nest(9999, (a) => ({ a }), 1) }),
      { code: 5501 },
      "deeper than 32",
    ],
    [
      "details that fan out",
      builtin.Logic({ details: nest(30, (a) => [a, a, a], 1) }),
      { code: 5501 },
      "larger than",
    ],
    ["a long cause chain", wrapped(200, Errors.Locked()), { code: 5900 }, "first 100 causes"],
    [
      "a wide AggregateError",
      new AggregateError(Array.from({ length: 9999 }, (_, n) => n)),
      { code: 5900 },
      "first 16 causes",
    ],
  ])("%s", (_, thrown, expected, note) => {
    const { body, line } = packAndLog(thrown);
    expect(shape.parse(body)).toMatchObject(expected);
    expect(line.notes.join()).toContain(note);
    expect(JSON.stringify([body, line]).length).toBeLessThan(70_000);
  });

  test("Accept-Language", () => {
    const { body, line } = packAndLog(Errors.Locked, { locale: `en,${"xx,".repeat(9999)}` });
    expect([body.msg, line.notes]).toEqual(["Locked", ["cut Accept-Language to 1024 characters"]]);
  });
});

test.each([
  "connect to postgres://app:hunter2@db/app failed",
  "GET https://api.test/v1?key=hunter2 failed",
  "connect to postgres://app:a/hunter2@db failed",
  "GET /v1?flag&key=hunter2 failed",
  "bad header bearer hunter2",
  "bad header Bearer hunter2.abc",
  "Failed query: insert into users\nparams: ada,hunter2",
])("the log leaves out the secret in %j", (message) => {
  expect(JSON.stringify(packAndLog(new Error(message)).line)).not.toContain("hunter2");
});
