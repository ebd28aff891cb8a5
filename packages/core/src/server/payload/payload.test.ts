import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import * as yup from "yup";
import * as z from "zod/v4";
import * as mini from "zod/v4-mini";
import * as z3 from "zod3/v3";
import { createPacker, defineErrors, ep, problem } from "../../index.ts";
import { answerThrown } from "../answer.ts";
import { compiledOf } from "../compiled.ts";
import { answerOk } from "../success.ts";

const routeOf = (data) => problem().route({ data });
const packerOf = (data) =>
  createPacker(z.object({ code: ep.code(), data: ep.data(data).optional() }));

/** The body on the wire, once `ok` and the adapters have been seen to agree on it. */
function wire(packer, data) {
  const { body } = answerOk(compiledOf(packer, "test"), data, {});
  expect(JSON.stringify(packer.ok(data))).toBe(body);
  return JSON.parse(body);
}
const sent = (schema, data) => wire(routeOf(schema), data);

const at = new Date(17e11);
const iso = at.toISOString();

class Id {
  bytes = [1, 2];
  toJSON() {
    return "0102";
  }
}

class Account {
  id = new Id();
  name = "Ada";
  hash = "secret";
  get initial() {
    return this.name[0];
  }
  toJSON() {
    return { id: this.id, name: this.name, at };
  }
}

describe("toJSON", () => {
  const json = { id: "0102", name: "Ada", at: iso };
  const exact = z.object({ id: z.string(), name: z.string(), at: z.iso.datetime() });

  test.each([
    ["an object", exact],
    ["a loose object", z.looseObject({ name: z.string() })],
    ["a strict object", z.strictObject(exact.shape)],
    ["a record", z.record(z.string(), z.string())],
    ["a union", z.union([z.null(), z.looseObject({})])],
    [
      "a discriminated union",
      z.discriminatedUnion("name", [z.looseObject({ name: z.literal("Ada") })]),
    ],
    ["an intersection", z.intersection(exact.pick({ id: true }), exact.omit({ id: true }))],
    ["a lazy schema", z.lazy(() => z.looseObject({}))],
    ["a preprocessor's result", z.preprocess((value) => value, z.looseObject({}))],
    ["zod/mini", mini.looseObject({ id: mini.string() })],
    ["Valibot", v.looseObject({ id: v.string(), at: v.pipe(v.string(), v.isoTimestamp()) })],
    ["ArkType", type({ id: "string", name: "string", at: "string.date.iso", "hash?": "string" })],
    ["Zod 3", z3.object({ id: z3.string() }).passthrough()],
    ["anything", z.unknown()],
  ])("is honoured under %s", (_, schema) => {
    expect(sent(schema, new Account())).toEqual(json);
  });

  test("is honoured at any depth, under a plain packer too", () => {
    const schema = z.object({ list: z.array(z.tuple([z.looseObject({})])) });
    expect(wire(packerOf(schema), { list: [[new Account()]] }).data).toEqual({ list: [[json]] });
  });

  test("a schema that asks for the object itself gets it", () => {
    const schema = z.object({
      date: z.date(),
      epoch: z.coerce.number(),
      year: z.date().transform((date) => date.getUTCFullYear()),
      size: z.instanceof(Id).transform((id) => id.bytes.length),
    });
    const data = { date: at, epoch: at, year: at, size: new Id() };
    expect(sent(schema, data)).toEqual({ date: iso, epoch: 17e11, year: 2023, size: 2 });
    expect(packerOf(schema).ok(data).data.date).toBeInstanceOf(Date);
  });

  test("a date that its holder has written already fits z.date()", () => {
    expect(sent(z.object({ at: z.date() }), { toJSON: () => ({ at: iso }) })).toEqual({ at: iso });
    expect(() => sent(z.date(), "yesterday")).toThrow("at data (expected date)");
  });

  test("ep.data still reads a declared key that toJSON lacks; a route does not", () => {
    const schema = z.object({ initial: z.string() });
    expect(wire(packerOf(schema), new Account()).data).toEqual({ initial: "A" });
    expect(() => sent(schema, new Account())).toThrow("data.initial");
    expect(() => packerOf(schema.loose()).ok(new Account())).toThrow("data.initial");
  });

  test.each([
    z.looseObject({ kind: z.literal("a") }),
    z.discriminatedUnion("kind", [z.looseObject({ kind: z.literal("a") })]),
    z.discriminatedUnion("kind", [z.object({ kind: z.literal("a") })]),
  ])("runs once for a value, though its result has one too (%#)", (schema) => {
    const data = { toJSON: () => ({ kind: "a", toJSON: () => ({ kind: "b", hash: "x" }) }) };
    expect(sent(schema, data)).toEqual({ kind: "a" });
  });

  test.each([
    z.union([z.string(), z.object({ other: z.int() }), z.object({ id: z.int() })]),
    z.object({ id: z.int() }).and(z.object({})),
    z.json(),
  ])("runs once for a value that several schemas try (%#)", (schema) => {
    const toJSON = vi.fn(() => ({ id: 1 }));
    expect(routeOf(schema).ok({ toJSON })).toEqual({ id: 1 });
    expect(toJSON).toHaveBeenCalledOnce();
  });

  test("may give null, as that of an invalid date does", () => {
    const [a, b] = [z.iso.datetime().nullable(), z.union([z.string(), z.null()])];
    const never = new Date(Number.NaN);
    expect(sent(z.object({ a, b }), { a: never, b: never })).toEqual({ a: null, b: null });
    expect(() => sent(z.object({ a }), { a: new Id() })).toThrow("at data.a");
  });

  test("a payload with no schema passes untouched", () => {
    const account = new Account();
    expect(problem().ok(account)).toBe(account);
    expect(packerOf(z.unknown()).ok(account).data).toBe(account);
    expect(routeOf(z.unknown()).ok(account)).toBe(account);
  });

  test("is honoured in details", () => {
    const details = z.looseObject({ at: z.iso.datetime() });
    const { A } = defineErrors({ A: { code: 1, status: 409, msg: "a", details } });
    expect(problem().pack(A({ details: new Account() }))).toMatchObject(json);
  });
});

test.each([
  [z.record(z.string(), z.unknown()), undefined],
  [z.looseObject({ errno: z.int() }), 7],
])("details get only the declared keys of an error (%#)", (details, errno) => {
  const { A } = defineErrors({ A: { code: 1, status: 409, msg: "a", details } });
  const config = { token: "secret" };
  for (const extra of [{}, { toJSON: () => config }]) {
    const upstream = Object.assign(new Error("x"), { errno: 7, config }, extra);
    const { body } = problem().render(A({ details: upstream }));
    expect(body).not.toContain("secret");
    expect(JSON.parse(body).errno).toBe(errno);
  }
});

test("a tagged union reads the getters of a value that stands for itself", () => {
  class Refusal extends Error {
    readonly kind = "refusal";
    toJSON(): this {
      return this;
    }
  }
  const member = z.object({ kind: z.literal("refusal"), message: z.string().optional() });
  const details = z.discriminatedUnion("kind", [member]);
  const { A } = defineErrors({ A: { code: 1, status: 409, msg: "a", details } });
  const expected = { kind: "refusal", message: "No" };
  expect(problem().pack(A({ details: new Refusal("No") }))).toMatchObject(expected);
  expect(sent(details, new Refusal("No"))).toEqual(expected);
});

describe("keys that the schema does not name", () => {
  const row = Object.assign(Object.create({ hash: "x", id: 1 }), { n: 2, gone: undefined, sent });

  test("are those that JSON.stringify writes, while a declared one may be inherited", () => {
    expect(sent(z.looseObject({ id: z.int() }), row)).toEqual({ id: 1, n: 2 });
    expect(sent(z.strictObject({ id: z.int(), n: z.int() }), row)).toEqual({ id: 1, n: 2 });
    expect(sent(z.record(z.string(), z.int()), row)).toEqual({ n: 2 });
  });

  test("are never symbols", () => {
    expect(sent(z.record(z.string(), z.int()), { n: 2, [Symbol("row")]: {} })).toEqual({ n: 2 });
  });

  test("do not make a record of a class's instance", () => {
    class User {
      id = 1;
      hash = "x";
      note = undefined;
    }
    const schema = z.union([z.record(z.string(), z.unknown()), z.object({ id: z.int() })]);
    expect(sent(schema, new User())).toEqual({ id: 1 });
  });

  test("are dropped from the result of an overwrite", () => {
    const schema = z.object({ id: z.int() }).overwrite(({ id }) => ({ id: id + 1, hash: "x" }));
    expect(sent(schema, { id: 1 })).toEqual({ id: 2 });
  });

  test("still get the default of a record", () => {
    expect(sent(z.record(z.string(), z.int().default(0)), { a: undefined })).toEqual({ a: 0 });
  });
});

describe("an intersection", () => {
  const user = z.object({ name: z.string() });

  test.each([z.looseObject({}), z.record(z.string(), z.unknown())])(
    "joins plain data as Zod does, and else sends a value as the side that describes it (%#)",
    (loose) => {
      const hidden = z.string().transform(() => undefined);
      const exact = z.object({ at: z.iso.datetime(), a: user, b: user, hidden });
      const data = { at, a: new Account(), b: { name: "Bo", more: 2 }, hidden: "x", n: 1 };
      for (const schema of [exact.and(loose), loose.and(exact)]) {
        expect(sent(schema, data)).toEqual({
          at: iso,
          a: { name: "Ada" },
          b: { name: "Bo", more: 2 },
          n: 1,
        });
      }
    },
  );

  test("leaves it to Zod which keys are unknown", () => {
    const [a, b, c] = ["a", "b", "c"].map((key) => z.strictObject({ [key]: z.int() }));
    const [schema, data] = [a.and(b).and(c), { a: 1, b: 2, c: 3 }];
    if (schema.safeParse(data).success) expect(sent(schema, data)).toEqual(data);
    expect(() => sent(schema, { ...data, hash: "x" })).toThrow("unrecognized_keys");
  });

  test("is a misfit where both sides change a value, and disagree", () => {
    const times = (factor) => z.object({ n: z.int().transform((n) => n * factor) });
    expect(() => sent(times(2).and(times(3)), { n: 1 })).toThrow("one value from both sides");
  });
});

describe("a value that the schema supplies", () => {
  const size = z.string().transform((text) => text.length);
  const Settings = z.object({ theme: z.string().min(3), size });
  const settings = { theme: "", size: 2, password: "x" };

  test.each([
    Settings.default(settings),
    Settings.catch(() => settings),
    z.union([z.null(), Settings]).default(settings),
    z.union([size, z.object({ theme: z.string(), size: z.int() })]).default(settings),
  ])("is filtered, but neither checked nor transformed again (%#)", (schema) => {
    expect(sent(z.object({ v: schema }), { v: undefined })).toEqual({ v: { theme: "", size: 2 } });
  });

  test("is described by the far end of a pipe", () => {
    const query = z.object({ page: z.string().pipe(z.coerce.number()) });
    expect(sent(query.default({ page: 1, hash: "x" }), undefined)).toEqual({ page: 1 });
  });

  test("is filtered where it stands in for the whole of an optional ep.data", () => {
    const packer = packerOf(z.object({ name: z.string() }).default({ name: "a", hash: "x" }));
    expect(wire(packer, undefined).data).toEqual({ name: "a" });
  });

  test("is sent as it is if it has no keys", () => {
    const schema = z.object({ email: z.email().default(""), settings: Settings.catch(null) });
    expect(sent(schema, { settings: 1 })).toEqual({ email: "", settings: null });
  });

  test("is a misfit where it cannot be filtered", () => {
    const either = z.union([size, Settings]).default(settings);
    for (const schema of [z.string().default(settings), either]) {
      expect(() => sent(z.object({ v: schema }), {})).toThrow("at data.v");
    }
  });
});

describe("a schema with a parser of its own", () => {
  const mask = (schema, step) => {
    const parse = schema._zod[step] ?? ((payload) => payload);
    schema._zod[step] = (payload, ctx) => Object.assign(parse(payload, ctx), { value: "***" });
    return schema;
  };
  const subclass = (Base, def) =>
    new (z.core.$constructor("Masked", (schema) => {
      Base.init(schema, def);
      mask(schema, "parse");
    }))(def);

  test.each([
    [subclass(z.ZodString, { type: "string" }), "4111"],
    [subclass(z.ZodNumber, { type: "number" }), 4111],
    [subclass(z.ZodObject, { type: "object", shape: { n: z.int() } }), { n: 4111 }],
    [subclass(z.ZodOptional, { type: "optional", innerType: z.int() }), 4111],
    [subclass(z.ZodType, { type: "card" }), 4111],
    [mask(z.string(), "run"), "4111"],
    [mask(z.string().min(1), "parse"), "4111"],
  ])("is not skipped (%#)", (card, value) => {
    expect(sent(z.object({ card }), { card: value })).toEqual({ card: "***" });
  });
});

describe.skipIf(!z.codec)("a codec", () => {
  const epoch = z.codec?.(z.int(), z.date(), {
    decode: (seconds) => new Date(seconds * 1000),
    encode: (date) => date.getTime() / 1000,
  });

  test.each([at, 17e8])("is sent encoded, given %o", (value) => {
    expect(sent(epoch, value)).toBe(17e8);
    expect(wire(packerOf(z.object({ v: epoch })), { v: value }).data).toEqual({ v: 17e8 });
  });

  test("is encoded in every container, beside a one-way transform", () => {
    const size = z.string().transform((text) => text.length);
    const schema = z.object({
      list: z.array(epoch.nullable()),
      pair: z.tuple([z.string()], epoch),
      byId: z.record(z.string(), epoch),
      either: z.union([z.string(), z.object({ at: epoch })]),
      tagged: z.discriminatedUnion("kind", [
        z.object({
          kind: z.literal("a"),
          at: z.codec(z.string(), z.date(), { decode: Date, encode: String }),
        }),
        z.object({ kind: z.literal("b"), at: epoch, size }),
      ]),
      both: z.intersection(z.object({ a: epoch }), z.object({ a: epoch, b: epoch })),
      preset: epoch.default(at),
      absent: epoch.optional(),
      size,
    });
    const data = {
      list: [at, null],
      pair: ["x", at],
      byId: { a: at },
      either: { at },
      tagged: { kind: "b", at, size: "ab" },
      both: { a: at, b: at },
      size: "abc",
    };
    expect(sent(schema, data)).toEqual({
      list: [17e8, null],
      pair: ["x", 17e8],
      byId: { a: 17e8 },
      either: { at: 17e8 },
      tagged: { kind: "b", at: 17e8, size: 2 },
      both: { a: 17e8, b: 17e8 },
      preset: 17e8,
      size: 3,
    });
  });

  test("is decoded for the refinements around it", () => {
    const span = z
      .object({ from: epoch, to: epoch })
      .refine((s) => s.from.getTime() < s.to.getTime());
    expect(sent(span, { from: 0, to: at })).toEqual({ from: 0, to: 17e8 });
    expect(() => sent(span, { from: at, to: 0 })).toThrow("does not fit");
  });

  test("leaves its neighbours to be parsed once, under a refinement", () => {
    const page = z.string().pipe(z.coerce.number());
    const twice = z.union([z.int().overwrite((n) => n * 2), z.null()]);
    const schema = z.object({ at: epoch, page, twice }).refine(() => true);
    expect(sent(schema, { at, page: "1", twice: 1 })).toEqual({ at: 17e8, page: 1, twice: 2 });
  });

  test("keeps a value that it cannot decode from its refinement", () => {
    const recent = epoch.refine((date) => date.getTime() > 0);
    expect(sent(recent.catch(at), 2 ** 60)).toBe(17e8);
  });

  test("is encoded after a check that changes the value around it", () => {
    const schema = z.object({ at: epoch, card: z.string() }).check((ctx) => {
      ctx.value = { ...ctx.value, card: "***" };
    });
    expect(sent(schema, { at, card: "4111" })).toEqual({ at: 17e8, card: "***" });
  });

  test("is encoded beside a loose side of an intersection", () => {
    const schema = z.intersection(z.object({ at: epoch }), z.looseObject({}));
    expect(sent(schema, { at, n: 1 })).toEqual({ at: 17e8, n: 1 });
  });

  test("is encoded inside a type of schema that errpack does not know", () => {
    const Box = z.core.$constructor("Box", (schema, def) => {
      z.ZodType.init(schema, def);
      schema._zod.parse = (payload, ctx) => def.content._zod.run(payload, ctx);
    });
    const box = new Box({ type: "box", content: z.object({ at: epoch }) });
    expect(sent(z.array(box), [{ at, hash: "x" }])).toEqual([{ at: 17e8 }]);
  });

  test("that could not be encoded is refused when a route is declared", () => {
    const post = z.object({ at: epoch }).transform((value) => ({ ...value, n: 1 }));
    expect(() => routeOf(z.object({ post }))).toThrow(/a transform at "post".*\.pipe\(schema\)/);
    const loose = z.looseRecord(z.string().startsWith("x"), z.int());
    expect(() => routeOf(post.pipe(loose))).toThrow("Declare the result");
    const declared = post.pipe(z.object({ at: epoch, n: z.int() }));
    expect(sent(declared, { at })).toEqual({ at: 17e8, n: 1 });
    // A packer cannot be refused, so the date is followed through the transform.
    expect(wire(packerOf(post), { at }).data).toEqual({ at: 17e8, n: 1 });
    const oneWay = z.codec(z.int(), z.int().transform(String), { decode: Number, encode: Number });
    expect(() => routeOf(oneWay)).toThrow("with a transform inside");
  });

  test("takes a value that fits both sides as decoded", () => {
    const cents = z.codec(z.int(), z.number(), { decode: (n) => n / 100, encode: (n) => n * 100 });
    expect(sent(cents, 3)).toBe(300);
    // A prefault is input to Zod, and so is encoded already.
    expect(sent(z.object({ price: cents.prefault(500) }), {})).toEqual({ price: 500 });
    expect(() => sent(z.object({ price: cents }), { price: 0.001 })).toThrow("data.price");
  });

  test("carries what JSON cannot", () => {
    const big = z.codec(z.string(), z.bigint(), { decode: BigInt, encode: String });
    expect(sent(z.array(big), [2n ** 70n])).toEqual(["1180591620717411303424"]);
  });

  test("is encoded in details and in the envelope", () => {
    const { A } = defineErrors({ A: { code: 1, msg: "a", details: z.object({ at: epoch }) } });
    const packer = createPacker(
      z.object({ details: ep.details().optional(), until: epoch.optional() }),
    );
    expect(packer.pack(A({ details: { at } }), { fields: { until: at } })).toEqual({
      details: { at: 17e8 },
      until: 17e8,
    });
  });
});

describe("what JSON cannot carry", () => {
  test.each([
    [z.object({ a: z.array(z.object({ id: z.bigint().optional() })) }), 'a bigint at "a.id"'],
    [z.set(z.string()), "has a set, which JSON cannot carry. Use an array"],
    [z.lazy(() => z.record(z.string(), z.map(z.string(), z.string()))), "a map"],
    [z.union([z.string(), z.symbol()]), "a symbol"],
    [z.string().transform(BigInt).pipe(z.bigint()), "a bigint"],
    [v.object({ ids: v.optional(v.array(v.bigint())) }), "a bigint"],
    [z.object({ id: z.literal(5n) }), 'a bigint at "id"'],
    [v.set(v.string()), "a set"],
    [v.pipe(v.set(v.string()), v.readonly()), "a set"],
    [type.module({ a: { "b?": "b" }, b: { id: "bigint", "a?": "a" } }).a, "a bigint"],
    [type({ id: "bigint" }), "a bigint"],
    [type({ tags: "Set" }), "a set"],
  ])("is refused when a route is declared (%#)", (schema, fault) => {
    expect(() => routeOf(schema)).toThrow(fault);
  });

  test("is accepted where the schema turns it into JSON", () => {
    expect(sent(z.bigint().transform(String), 5n)).toBe("5");
    expect(sent(z.coerce.bigint(), 5n)).toBe("5");
    expect(sent(z.templateLiteral(["id-", z.bigint()]), "id-5")).toBe("id-5");
    expect(sent(type("Record<string | symbol, number>"), { n: 5 })).toEqual({ n: 5 });
    expect(sent(v.pipe(v.bigint(), v.transform(String)), 5n)).toBe("5");
    expect(sent(type("bigint").pipe(String), 5n)).toBe("5");
    const list = v.pipe(v.set(v.string()), v.transform(Array.from));
    expect(sent(v.object({ list }), { list: new Set(["a"]) })).toEqual({ list: ["a"] });
  });

  test("still starts under ep.data, and arrives", () => {
    const schema = z.object({
      id: z.bigint(),
      set: z.set(z.bigint()),
      map: z.map(z.string(), z.int()),
    });
    const data = { id: 5n, set: new Set([6n]), map: new Map([["a", 1]]) };
    expect(wire(packerOf(schema), data).data).toEqual({ id: "5", set: ["6"], map: { a: 1 } });
    expect(packerOf(schema).ok(data).data.set.has(6n)).toBe(true);
  });

  test("a date is a usable field of the envelope", () => {
    const packer = createPacker(z.object({ code: ep.code(), at: z.date().default(() => at) }));
    expect(packer.pack(null)).toEqual({ code: 2000, at: iso });
  });

  test("a route may name a schema that is defined after it", () => {
    const route = routeOf(
      z.object({
        next: z.lazy(() => Later),
        get other() {
          return Later.optional();
        },
      }),
    );
    const Later = z.object({ id: z.int() });
    expect(wire(route, { next: { id: 1, hash: "x" } })).toEqual({ next: { id: 1 } });
  });
});

describe("an async schema", () => {
  const reject = () => Promise.reject(new Error("db down"));

  test.each([
    z.object({ a: z.string().refine(async () => true) }),
    z.array(z.string().transform(async (text) => text)),
    z.custom(async () => true),
    z.string().check(async () => {}),
    v.objectAsync({}),
    yup.object({}),
  ])("is refused when a route is declared (%#)", (schema) => {
    expect(() => routeOf(schema)).toThrow("the data of route is async");
  });

  // Vitest fails the run on a rejection that nobody handles.
  test.each([
    z.string().refine(reject),
    z.string().superRefine(reject),
    z.string().transform(reject),
    z.custom(reject),
  ])("that rejects later leaves the process alone (%#)", async (a) => {
    const schema = z.object({ a });
    expect(() => sent(schema, { a: "" })).toThrow("a schema is async");
    const { A } = defineErrors({ A: { code: 1, status: 409, msg: "a", details: schema } });
    const answer = answerThrown(compiledOf(problem(), "test"), A({ details: { a: "" } }), {});
    expect(answer).toMatchObject({
      status: 409,
      notes: [expect.stringContaining("dropped details")],
    });
    await new Promise((resolve) => setTimeout(resolve));
  });
});

describe.each([
  [
    "Zod",
    z.object({
      user: z.object({ name: z.string(), at: z.date(), seen: z.iso.datetime() }),
      posts: z.array(z.union([z.object({ id: z.number() }), z.object({ at: z.date() })])),
      byId: z.record(z.string(), z.object({ id: z.number() })),
    }),
  ],
  [
    "Valibot",
    v.object({
      user: v.object({ name: v.string(), at: v.date(), seen: v.string() }),
      posts: v.array(v.union([v.object({ id: v.number() }), v.object({ at: v.date() })])),
      byId: v.record(v.string(), v.object({ id: v.number() })),
    }),
  ],
  [
    "ArkType",
    type({
      user: { name: "string", at: "Date", seen: "string" },
      posts: type({ id: "number" }).or({ at: "Date" }).array(),
      byId: { "[string]": { id: "number" } },
    }),
  ],
])("a payload in %s", (_, schema) => {
  const dataOf = () => {
    const user = { name: "Ada", at, seen: at, hash: "x" };
    const posts = [
      { id: 1, author: user },
      { at, hash: "x" },
    ];
    return {
      user: Object.assign(user, { posts }),
      posts,
      byId: { a: { id: 1, hash: "x" } },
      hash: "x",
    };
  };

  test("loses its undeclared keys at any depth, a cycle too, and is not changed", () => {
    const data = dataOf();
    expect(sent(schema, data)).toEqual({
      user: { name: "Ada", at: iso, seen: iso },
      posts: [{ id: 1 }, { at: iso }],
      byId: { a: { id: 1 } },
    });
    expect(data).toEqual(dataOf());
  });

  test("that breaks its contract is a 500, logged with the path and no value", () => {
    const lines = [];
    const write = (...line) => lines.push(line);
    const route = problem({ logger: { info: write, warn: write, error: write } }).route({
      data: schema,
    });
    const data = { ...dataOf(), byId: { "ada@s3cret.example": { id: "s3cret" } } };
    const failure = (() => {
      try {
        return route.ok(data);
      } catch (thrown) {
        return thrown;
      }
    })();
    expect(route.toResponse(failure).status).toBe(500);
    expect(JSON.stringify(lines)).toContain("at data.byId.*.id");
    expect(JSON.stringify(lines)).not.toContain("s3cret");
  });
});

test("a misfit under ep.data keeps a Zod error as its cause, without the schema's own messages", () => {
  const name = z.string({ error: ({ input }) => `got ${input}` });
  expect(() => packerOf(z.array(z.object({ name }))).ok([{ name: 4711 }])).toThrow(
    expect.objectContaining({
      message: "errpack: the data does not fit ep.data, at data[0].name (expected string).",
      cause: expect.objectContaining({
        issues: [{ code: "invalid_type", path: [0, "name"], message: "expected string" }],
      }),
    }),
  );
});

test("a recursive ArkType schema is filtered at every level", () => {
  const data = { id: 1, hash: "x", next: { id: 2, hash: "x" } };
  expect(sent(type({ id: "number", "next?": "this" }), data)).toEqual({ id: 1, next: { id: 2 } });
});

describe("other libraries see an object as JSON does", () => {
  test.each([
    ["a loose object", v.looseObject({ id: v.number() })],
    ["a record", v.record(v.string(), v.number())],
    ["a strict object", v.strictObject({ id: v.number() })],
    ["an optional key", type({ id: "number", "note?": "string" })],
    ["a key that takes undefined", v.object({ id: v.number(), note: v.unknown() })],
  ])("%s", (_, schema) => {
    const json = { id: 1, note: undefined, toJSON: () => ({ hash: "secret" }) };
    expect(sent(schema, { toJSON: () => json })).toEqual({ id: 1 });
  });

  test("an array keeps its holes", () => {
    expect(sent(v.array(v.optional(v.number())), new Array(2))).toEqual([null, null]);
  });

  test("a fallback with an undeclared key is refused at start-up", () => {
    const under = (row) => v.object({ user: v.fallback(v.object({ id: v.number() }), row) });
    expect(() => routeOf(under({ id: 0, hash: "secret" }))).toThrow("has a fallback with keys");
    expect(sent(under({ id: 0 }), { user: 1 })).toEqual({ user: { id: 0 } });
  });
});
