import { describe, expect, test } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import { builtin, createPacker, defineErrors, ep } from "../index.ts";

const Errors = defineErrors({
  Gone: {
    code: 7,
    status: 410,
    msg: "It is gone",
    title: "Left",
    reference: "https://docs.example.com/7",
    meta: { kind: "user" },
  },
});
const issues = [
  { path: ["a/b", 0], msg: "Too short", code: "too_small", source: "query" },
  { path: ["a/b", 0], msg: "No digits", code: "format" },
];

/** The text of the body, after checking that it parses with its own schema. */
function body(schema, error = Errors.Gone, ctx = undefined) {
  const { body: text } = createPacker(schema).render(error, ctx);
  z.parse(schema, JSON.parse(text));
  return text;
}
const field = (schema, error, ctx) => JSON.parse(body(z.object({ f: schema }), error, ctx)).f;

test.each([
  ["code", ep.code(), 7],
  ["code as text", ep.code(z.string()), "7"],
  ["msg", ep.msg(), "It is gone"],
  ["msg, cut to its maximum", ep.msg().max(5), "It i…"],
  ["default", ep.default(z.number(), -1), -1],
  ["Zod's default", z.number().default(3), 3],
  ["ignore", ep.ignore(z.object({ code: ep.code() })), undefined],
  ["name", ep.name(), "Gone"],
  ["title", ep.title(), "Left"],
  ["status", ep.status(), 410],
  ["status as text", ep.status(z.string()), "410"],
  ["statusText", ep.statusText(), "Gone"],
  ["reference", ep.reference(), "https://docs.example.com/7"],
  ["requestId", ep.requestId(), "r"],
  ["path", ep.path(), "/a"],
  ["timestamp", ep.timestamp(), expect.stringMatching(/^\d{4}-.*Z$/)],
  ["timestamp as a number", ep.timestamp(z.number()), expect.any(Number)],
  [
    "timestamp in seconds",
    ep.timestamp(z.iso.datetime({ precision: 0 })),
    expect.stringMatching(/:\d\dZ$/),
  ],
  ["Zod's catch", z.enum(["a", "b"]).catch("b"), "b"],
  ["ok", ep.ok(), false],
  ["meta", ep.meta("kind"), "user"],
  ["a missing meta", ep.meta("other", z.string()).nullable(), null],
  ["from", ep.from(z.string(), (error, ctx) => `${error.code}:${ctx.requestId}`), "7:r"],
  ["a template", z.templateLiteral(["urn:", ep.name()]), "urn:Gone"],
  ["the code tag", z.number().meta({ ep: "err.code" }), 7],
  ["the msg tag", z.string().min(1).meta({ ep: "err.msg" }).optional(), "It is gone"],
  ["the ignore tag", z.object({ n: ep.code() }).meta({ ep: "-" }), { n: 0 }],
])("role: %s", (_, schema, expected) => {
  expect(field(schema, Errors.Gone, { requestId: "r", path: "/a?token=x" })).toEqual(expected);
});

test.each([
  [z.string().optional(), undefined],
  [z.string().nullable(), null],
  [z.string(), ""],
  [z.number(), 0],
  [z.boolean(), false],
  [z.array(z.string()), []],
  [z.record(z.string(), z.number()), {}],
  [z.literal("v1"), "v1"],
  [z.object({ a: z.string(), b: z.number().optional() }), { a: "" }],
])("a field with no role takes its zero (%#)", (schema, expected) => {
  expect(field(schema)).toEqual(expected);
});

describe("a mark", () => {
  test("survives Zod's methods", () => {
    const base = z.object({ a: ep.code().min(1).describe("d").nullable(), b: z.string() });
    const schema = base
      .extend({ c: ep.msg().refine(Boolean).readonly() })
      .pick({ a: true, c: true });
    expect(body(schema.partial())).toBe('{"a":7,"c":"It is gone"}');
    const data = ep.data(z.object({ a: z.string() })).extend({ b: z.string() });
    expect(createPacker(z.object({ data })).ok({ a: "1", b: "2", c: 3 })).toEqual({
      data: { a: "1", b: "2" },
    });
  });

  test("survives pick, omit, partial and strict on the marked object itself", () => {
    const data = ep.data(z.object({ a: z.string(), b: z.string() }));
    for (const changed of [
      data.pick({ a: true }),
      data.omit({ b: true }),
      data.partial().strict(),
    ]) {
      expect(createPacker(z.object({ changed })).ok({ a: "1" })).toEqual({ changed: { a: "1" } });
    }
  });

  test("leaves the given schema and the JSON Schema alone", () => {
    const text = z.string().describe("d");
    const marked = ep.msg(text);
    expect(body(z.object({ marked, text }))).toBe('{"marked":"It is gone","text":""}');
    expect(z.toJSONSchema(marked)).toEqual(z.toJSONSchema(text));
  });

  test("works on mini schemas", () => {
    const schema = mini.object({
      code: ep.code(mini.string()),
      msg: mini.optional(ep.msg(mini.string()).check(mini.minLength(1))),
      seq: mini._default(mini.number(), 1),
      tagged: mini.number().register(mini.globalRegistry, { ep: "err.code" }),
    });
    expect(body(schema)).toBe('{"code":"7","msg":"It is gone","seq":1,"tagged":7}');
  });
});

describe("containers", () => {
  const error = z.object({ code: ep.code() });
  const schema = z.object({
    list: z.array(error),
    optional: error.optional(),
    nullable: error.nullable(),
    pair: z.tuple([ep.ok(), z.string()]),
    data: ep.data(z.number()).optional(),
  });

  test("hold the error, in the schema's order", () => {
    expect(body(schema)).toBe(
      '{"list":[{"code":7}],"optional":{"code":7},"nullable":{"code":7},"pair":[false,""]}',
    );
    expect(body(z.array(error))).toBe('[{"code":7}]');
  });

  test("are empty on success", () => {
    expect(createPacker(schema).ok(1)).toEqual({
      list: [],
      nullable: null,
      pair: [true, ""],
      data: 1,
    });
  });

  test("optional error fields are empty on success, unless a code is required", () => {
    const flagged = z.object({
      ok: ep.ok(),
      error: ep.code().optional(),
      why: ep.msg().nullable(),
    });
    expect(createPacker(flagged).pack(null)).toEqual({ ok: true, why: null });
    expect(createPacker(flagged.required()).pack(null)).toEqual({
      ok: true,
      error: 2000,
      why: "success",
    });
  });

  test("an array inside an issue's element holds that issue alone", () => {
    const nested = z.array(z.object({ text: ep.issue.msg(), at: z.array(ep.issue.path()) }));
    expect(field(nested, builtin.InputBody({ issues }))).toEqual([
      { text: "Too short", at: ["a/b.0"] },
      { text: "No digits", at: ["a/b.0"] },
    ]);
    expect(field(nested)).toEqual([{ text: "It is gone", at: [] }]);
  });

  test("a union writes the member that fits", () => {
    const packer = createPacker(
      z.discriminatedUnion("ok", [
        z.object({ ok: z.literal(true), data: ep.data(z.number()) }),
        z.object({ ok: z.literal(false), error }),
      ]),
    );
    expect(packer.ok(1)).toEqual({ ok: true, data: 1 });
    expect(packer.pack(Errors.Gone)).toEqual({ ok: false, error: { code: 7 } });
  });

  test("a success whose data cannot be empty is never written as the error member", () => {
    const data = ep.data(z.object({ id: z.uuid() }));
    const packer = createPacker(z.union([z.object({ data }), z.object({ error })]));
    expect(packer.render(null)).toMatchObject({ status: 500, body: '{"error":{"code":5900}}' });
  });

  test("a recursive shape ends where it meets itself", () => {
    const node = z.object({
      code: ep.code(),
      get inner() {
        return node.optional();
      },
      get more() {
        return z.array(node).optional();
      },
    });
    expect(body(node)).toBe('{"code":7}');
  });

  test("details spread beside the fixed fields, which win", () => {
    const details = JSON.parse('{"code":0,"left":2,"__proto__":{"admin":true}}');
    const spread = z.object({ code: ep.code() }).catchall(ep.details());
    expect(body(spread, Errors.Gone({ details }))).toBe('{"code":7,"left":2}');
  });

  test("fields fill role-less and default fields, and nothing else", () => {
    const shape = z.object({
      code: ep.code(),
      seq: ep.default(z.number(), -1),
      at: z.object({ n: z.number() }),
    });
    const text = (fields) => body(shape, Errors.Gone, { fields });
    expect(text({ code: 1, seq: 2, at: { n: 3 }, other: 4 })).toBe(
      '{"code":7,"seq":2,"at":{"n":3}}',
    );
    expect(text({ seq: "wrong" })).toBe('{"code":7,"seq":-1,"at":{"n":0}}');
  });
});

test.each([
  [
    ep.issues(),
    [
      { path: "a/b.0", msg: "Too short", code: "too_small" },
      { path: "a/b.0", msg: "No digits", code: "format" },
    ],
  ],
  [ep.issues(z.array(z.object({ at: ep.issue.path("pointer") })).max(1)), [{ at: "/a~1b/0" }]],
  [ep.issues(z.array(ep.issue.path("array")).max(1)), [["a/b", 0]]],
  [
    ep.issues(z.array(ep.issue.path("located"))),
    [
      ["query", "a/b", 0],
      ["body", "a/b", 0],
    ],
  ],
  [ep.issues(z.array(z.string())), ["a/b.0: Too short", "a/b.0: No digits"]],
  [ep.issues(z.record(z.string(), z.array(z.string()))), { "a/b.0": ["Too short", "No digits"] }],
  [ep.issues(z.record(z.string(), z.string())), { "a/b.0": "Too short; No digits" }],
])("issues take the form of their schema (%#)", (schema, expected) => {
  expect(field(schema, builtin.InputBody({ issues }))).toEqual(expected);
  expect(field(schema.optional())).toBeUndefined();
});

describe("createPacker refuses, naming the field and the fix", () => {
  const loop = z.object({
    get next() {
      return loop;
    },
  });
  test.each([
    [{ a: z.object({ kind: z.enum(["x"]) }) }, /"a\.kind".*give it a default/],
    [
      { a: z.array(z.object({ code: ep.code(z.boolean()) })) },
      /"a\[0\]\.code".*z\.string\(\) or z\.number\(\)/,
    ],
    [{ loop }, /"loop\.next" requires itself/],
    [{ a: z.string().min(1) }, /"a" has no role/],
    [{ a: z.date() }, /"a" has no role/],
    [{ a: ep.default(z.number(), "x") }, /"a" has a default that its own schema refuses/],
    [{ a: z.string().meta({ ep: "err.nope" }) }, /"a" has the tag "err.nope"/],
    [{ a: ep.data(z.string()), b: ep.data(z.string()) }, /"b" is a second ep.data/],
    [{ a: ep.meta(z.string()) }, /"a" has no key. ep.meta\(\) takes a key first/],
    [{ a: ep.from(z.string(), "x") }, /"a" has no value. ep.from\(\) takes a schema, then/],
    [{ a: ep.issue.path("slash") }, /"a" has an unknown style.* dot, indexed/],
    [{ a: z.record(z.string(), ep.code()) }, /"a" has roles inside a record/],
  ])("%#", (shape, fault) => {
    expect(() => createPacker(z.object(shape))).toThrow(fault);
  });

  test("a catalog that does not fit", () => {
    const errors = defineErrors({ Taken: { msg: "Taken" } });
    expect(() => createPacker(z.object({ code: ep.code() }), { errors })).toThrow(
      /for Taken, field "code".*ep\.code\(z\.string\(\)\)/,
    );
  });
});
