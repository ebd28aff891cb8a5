import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import * as z from "zod/v4";
import { codeMsgData } from "../../index.ts";
import { compiledOf } from "../compiled.ts";
import { answerOk } from "../success.ts";
import { checkPayload } from "./payload.ts";
import { writerOf } from "./writer.ts";

// Each case is a schema with the values that mostly fit it.
const text = fc.oneof(
  fc.string(),
  fc.string({ unit: "binary" }),
  fc.constantFrom('"\\\n', "\ud800"),
);
const number = fc.oneof(fc.integer({ min: -3, max: 12 }), fc.double());
const date = fc.date();
const epoch = z.codec?.(z.int(), z.date(), { decode: (n) => new Date(n), encode: Number });
const leaves = [
  [z.string(), fc.oneof(text, date)],
  [z.string().max(6), text],
  [z.string().min(2), fc.oneof(text, fc.constantFrom("😀", "😀a"))],
  [z.string().regex(/a/g), fc.constantFrom("a", "ba", "b")],
  [z.string().regex(/^.{1,8}$/), text],
  [z.string().trim().toUpperCase(), text],
  [z.iso.datetime(), date],
  [z.email(), fc.emailAddress()],
  [z.url(), fc.constantFrom("https://a.example", " https://a.example ")],
  [z.number(), number],
  [z.int(), fc.oneof(fc.integer(), number)],
  [z.int32(), fc.oneof(number, fc.constantFrom(-0, 2 ** 31, -(2 ** 31)))],
  [z.number().int().gt(-2).lte(10), number],
  [z.number().multipleOf(2), number],
  [z.number().refine((n) => n !== 3), number],
  [z.boolean(), fc.boolean()],
  [z.enum(["a", '"']), fc.constantFrom("a", '"')],
  [z.literal([0, null, "x"]), fc.constantFrom(0, -0, null, "x")],
  [z.null(), fc.constant(null)],
  [z.undefined(), fc.constant(undefined)],
  [z.date(), date],
  [z.coerce.string(), number],
  [z.unknown(), fc.jsonValue({ maxDepth: 1 })],
  [z.string().transform((value) => value || undefined), text],
  [epoch ?? z.date(), date],
];
const noise = fc.constantFrom(
  undefined,
  null,
  Number.NaN,
  "",
  1,
  1n,
  true,
  [],
  {},
  new Date(0),
  () => 1,
);
const key = fc.constantFrom(
  "a",
  "b",
  "c",
  "0",
  "7",
  '"];x//',
  "\u2028",
  "`",
  "constructor",
  "toJSON",
);

const noisy = ([schema, values]) => [
  schema,
  fc.oneof(
    { weight: 30, arbitrary: values },
    { weight: 2, arbitrary: values.map((value) => ({ toJSON: () => value, hidden: 1 })) },
    { weight: 1, arbitrary: noise },
  ),
];
const wrapped =
  (wrap, blank) =>
  ([schema, values]) => [wrap(schema), fc.option(values, { nil: blank })];
const objectOf = (make, fields, fixed = {}) => {
  const part = (index) => Object.fromEntries(fields.map(([name, pair]) => [name, pair[index]]));
  const shape = { ...part(0), ...(fixed.kind && { kind: z.literal(fixed.kind) }) };
  const values = fc
    .tuple(fc.record(part(1)), fc.boolean(), fc.boolean())
    .map(([value, extra, sparse]) => {
      const members = Object.entries(value).filter(([, item]) => !sparse || item !== undefined);
      return { ...(extra && { hash: "x" }), ...Object.fromEntries(members.reverse()), ...fixed };
    });
  return [make(shape), values];
};

const { container } = fc.letrec((tie) => ({
  any: fc
    .oneof({ maxDepth: 3 }, fc.constantFrom(...leaves), tie("wrapper"), tie("container"))
    .map(noisy),
  fields: fc.uniqueArray(fc.tuple(key, tie("any")), { maxLength: 4, selector: ([name]) => name }),
  wrapper: fc.oneof(
    tie("any").map(wrapped(z.optional, undefined)),
    tie("any").map(wrapped(z.exactOptional ?? z.optional, undefined)),
    tie("any").map(wrapped(z.nullable, null)),
    tie("any").map(wrapped(z.nullish, undefined)),
    tie("any").map(wrapped((schema) => schema.default("preset"), undefined)),
    tie("any").map(wrapped((schema) => schema.catch(null), undefined)),
    tie("any").map(([schema, values]) => [z.lazy(() => schema), values]),
    tie("any").map(([schema, values]) => [z.record(z.string(), schema), fc.record({ k: values })]),
    fc.tuple(tie("any"), tie("any")).map(([a, b]) => [z.union([a[0], b[0]]), fc.oneof(a[1], b[1])]),
    tie("fields").map((fields) => objectOf(z.looseObject, fields)),
  ),
  container: fc.oneof(
    tie("fields").map((fields) => objectOf(z.object, fields)),
    tie("fields").map((fields) => objectOf(z.strictObject, fields)),
    tie("any").map(([schema, values]) => [z.array(schema), fc.array(values, { maxLength: 3 })]),
    tie("any").map(([schema, values]) => [
      z.array(schema).min(1).max(2),
      fc.array(values, { maxLength: 3 }),
    ]),
    fc.tuple(tie("fields"), tie("fields")).map((both) => {
      const [a, b] = both.map((fields, index) => objectOf(z.object, fields, { kind: `k${index}` }));
      return [z.discriminatedUnion("kind", [a[0], b[0]]), fc.oneof(a[1], b[1])];
    }),
  ),
}));

function outcome(run) {
  try {
    return { result: run() };
  } catch (failure) {
    return { refusal: failure.message };
  }
}

test("the writer agrees with the plain path, also on refusals", () => {
  const seen = { written: 0, refused: 0, passedOn: 0 };
  const cases = container.chain(([schema, values]) =>
    fc.tuple(
      fc.constant(schema),
      fc.array(values, { minLength: 4 }),
      fc.constantFrom("route", "shape"),
    ),
  );
  const property = fc.property(cases, ([schema, samples, owner]) => {
    for (const data of samples) {
      const plain = outcome(() => JSON.stringify(checkPayload(schema, data, owner)));
      const fast = writerOf(schema)?.(data, owner);
      if (fast !== undefined) expect({ result: fast }).toEqual(plain);
      seen[fast !== undefined ? "written" : plain.refusal ? "refused" : "passedOn"]++;
    }
  });
  fc.assert(property, { seed: 14, numRuns: 600 });
  // A pass that always gave up would pass the property.
  expect(seen.written).toBeGreaterThan(10 * seen.passedOn);
  expect(seen.refused).toBeGreaterThan(300);
});

test("a recursive schema is written in one pass, and a cycle is refused", () => {
  const Tree = z.object({
    id: z.int(),
    get children() {
      return z.array(Tree);
    },
  });
  const tree = { id: 1, hash: "x", children: [{ id: 2, hash: "x", children: [] }] };
  expect(writerOf(Tree)(tree, "route")).toBe('{"id":1,"children":[{"id":2,"children":[]}]}');
  tree.children.push(tree);
  expect(() => send(Tree, tree)).toThrow();
});

const send = (data, value) =>
  answerOk(compiledOf(codeMsgData().route({ data }), "test"), value, {}).body;
const body = '{"code":2000,"msg":"success","data":{"id":1},"request_id":""}';

afterEach(() => {
  vi.unstubAllGlobals();
  z.config({ jitless: false });
});

test("a host that forbids code generation gets the plain path", () => {
  const schema = z.object({ id: z.int() });
  const refusing = vi.fn(function refuse() {
    throw new EvalError("Code generation from strings disallowed for this context");
  });
  // Zod's own probe has already found this process willing.
  expect(schema.parse({ id: 1 })).toEqual({ id: 1 });
  vi.stubGlobal("Function", refusing);
  expect(writerOf(schema)).toBeUndefined();
  vi.unstubAllGlobals();
  expect(refusing).toHaveBeenCalledOnce();
  expect(send(schema, { id: 1, hash: "x" })).toBe(body);
});

test("under Zod's jitless setting no code is even tried", () => {
  z.config({ jitless: true });
  const watched = vi.fn();
  vi.stubGlobal("Function", watched);
  expect(send(z.object({ id: z.int() }), { id: 1, hash: "x" })).toBe(body);
  expect(watched).not.toHaveBeenCalled();
});
