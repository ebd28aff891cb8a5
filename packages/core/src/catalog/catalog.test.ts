import assert from "node:assert";
import { afterEach, describe, expect, test } from "vitest";
import {
  builtin,
  defineErrors,
  defineScheme,
  ErrPack,
  findError,
  isErrPack,
  mergeErrors,
  schemes,
} from "../index.ts";

const codes = (catalog) => Object.values(catalog).map(({ code }) => code);
const Errors = defineErrors(
  {
    NotFound: { code: 20101, status: 404, msg: "User {id} not found" },
    Broken: { msg: "Broken" },
    Traced: { status: 400, msg: "Traced", stack: true },
  },
  { reference: "https://docs.example.com/errors#{code}" },
);

describe("codes", () => {
  test("count up from the one before, and text keeps its zeros", () => {
    const msg = "m";
    const specs = { A: { code: -2, msg }, B: { msg }, C: { code: "009", msg }, D: { msg } };
    expect(codes(defineErrors(specs))).toEqual([-2, -1, "009", "010"]);
  });

  test("are the names when none is written", () => {
    expect(codes(defineErrors({ A: { msg: "a" }, B: { msg: "b" } }))).toEqual(["A", "B"]);
  });

  test("give the status by the scheme, else the catalog, else 500", () => {
    const one = (code, options) => defineErrors({ A: { code, msg: "a" } }, options).A.status;
    expect(one(40401001, { scheme: schemes.http, status: 400 })).toBe(404);
    expect([one(1, { status: 400 }), one(1)]).toEqual([400, 500]);
  });
});

test.each([
  [
    { A: { code: 2, msg: "" }, B: { code: 1, msg: "" }, C: { msg: "" } },
    {},
    "A and C both have code 2",
  ],
  [{ A: { code: 1, msg: "" }, B: { code: "1", msg: "" } }, {}, "A and B both have code 1"],
  [{ A: { msg: "" }, B: { code: 1, msg: "" } }, {}, "A has no code"],
  [{ A: { code: 1.5, msg: "" } }, {}, "A has a faulty code (1.5)"],
  [{ A: { status: "404", msg: "" } }, {}, 'A has a faulty status ("404")'],
  [{ A: { message: "a" } }, {}, 'A has an unknown key "message"'],
  [{ A: { msg: { english: "a" } } }, {}, "Use a language tag"],
  [
    { A: { code: 30101, msg: "" } },
    { scheme: schemes.module },
    "A has code 30101, which has level 3",
  ],
  [{ A: { code: 999, msg: "" } }, { scheme: schemes.service }, "is reserved"],
  [{ A: { msg: "" } }, { schema: 1 }, 'unknown option "schema"'],
])("a faulty catalog fails at definition: %j", (specs, options, fault) => {
  expect(() => defineErrors(specs, options)).toThrow(fault);
});

test("mergeErrors joins under the same checks, and findError looks up", () => {
  const merged = mergeErrors(Errors, defineErrors({ Paid: { code: 7, msg: "" } }), Errors);
  expect([7, "7", "Paid", 8, "toString"].map((key) => findError(merged, key)?.name)).toEqual([
    "Paid",
    "Paid",
    "Paid",
    undefined,
    undefined,
  ]);
  const clash = defineErrors({ Other: { code: 20102, msg: "" } });
  expect(() => mergeErrors(Errors, clash)).toThrow("Broken and Other both have code 20102");
  expect(() => mergeErrors(Errors, builtin)).toThrow("NotFound names two entries");
});

test("every scheme splits a code, and a team can narrow or define one", () => {
  expect(schemes.layered.split(5701)).toEqual({ side: 5, layer: 7, number: 1 });
  expect(schemes.module.split(20201)).toEqual({ level: 2, module: 2, number: 1 });
  expect(schemes.http.split(40401001)).toEqual({ status: 404, component: 1, number: 1 });
  expect(schemes.service.split("100203")).toEqual({ service: 10, module: 2, number: 3 });
  const scheme = defineScheme({ ...schemes.service, statuses: [400, 500] });
  expect(() => defineErrors({ A: { code: 100101, status: 409, msg: "" } }, { scheme })).toThrow(
    "A has status 409",
  );
  expect(() => defineScheme({ name: "x", parts: [] })).toThrow("has no parts");
});

describe("an ErrPack", () => {
  afterEach(() => {
    ErrPack.captureStacks = "auto";
  });

  test("is a real Error, whose JSON holds nothing private", () => {
    const cause = new Error("private");
    const error = Errors.NotFound({ params: { id: 7 }, cause, internal: "private" });
    expect(error).toBeInstanceOf(Error);
    expect(error).toMatchObject({ name: "NotFound", statusCode: 404, message: "User 7 not found" });
    expect([error.cause, error.internal]).toEqual([cause, "private"]);
    expect(error.reference).toBe("https://docs.example.com/errors#20101");
    expect(JSON.stringify([error, { ...error }])).not.toMatch(/private|stack/);
  });

  test("inserts values once, and leaves other braces alone", () => {
    const { A } = defineErrors({ A: { msg: "{a} {b} {3,30} {} {missing}" } });
    expect(A({ params: { a: "{b}", b: "$&" } }).msg).toBe("{b} $& {3,30} {} {missing}");
  });

  test("has a stack from the caller only when it is a 5xx, or asks for one", () => {
    const topFrame = (error) => error.stack.split("\n")[1];
    expect(topFrame(Errors.NotFound())).toBeUndefined();
    for (const error of [Errors.Broken(), Errors.Traced(), new ErrPack({ code: 1, msg: "" })]) {
      expect(topFrame(error)).toContain("catalog.test.ts");
    }
    ErrPack.captureStacks = "always";
    expect(topFrame(Errors.NotFound())).toContain("catalog.test.ts");
    expect(topFrame(new Error())).toContain("catalog.test.ts");
  });

  test("is found through causes, aggregates and cycles", () => {
    const error = Errors.Broken();
    const outer = new Error("outer");
    outer.cause = new AggregateError([outer, error]);
    expect([Errors.Broken.is(outer), Errors.Traced.is(outer)]).toEqual([true, false]);
    expect(Errors.Broken.find(outer)).toBe(error);
    expect([error, outer, error.toJSON(), null].map(isErrPack)).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });

  test("refuses a faulty one-off", () => {
    expect(() => new ErrPack({ msg: "m" })).toThrow("faulty code");
    expect(() => new ErrPack({ code: 1, status: 42, msg: "m" })).toThrow("faulty status");
  });
});

describe("an entry as a class", () => {
  const find = () => {
    throw Errors.NotFound({ params: { id: 7 } });
  };

  test("toThrow and assert.throws tell it from another", () => {
    expect(find).toThrow(Errors.NotFound);
    expect(find).not.toThrow(Errors.Broken);
    assert.throws(find, Errors.NotFound);
    expect(() => assert.throws(find, Errors.Broken)).toThrow();
  });

  test("instanceof looks at the value alone, and new makes an error", () => {
    const made = new Errors.Broken({ internal: "why" });
    expect([made instanceof ErrPack, made.internal]).toEqual([true, "why"]);
    const values = [made, new Error("x", { cause: made }), Errors.Broken, null];
    expect(values.map((each) => each instanceof Errors.Broken)).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });
});

test("an entry with slots always has params to read", () => {
  expect(Errors.NotFound({ msg: "Nobody" }).params).toEqual({});
  expect(Errors.NotFound.find(Errors.NotFound).params).toEqual({});
  expect(Errors.Broken().params).toBeUndefined();
});

test("a slot may be named in any script", () => {
  const { Gone } = defineErrors({ Gone: { code: 1, msg: "{用户}、{größe}、{。}" } });
  expect(Gone({ params: { 用户: "张三", größe: 2 } }).msg).toBe("张三、2、{。}");
});
