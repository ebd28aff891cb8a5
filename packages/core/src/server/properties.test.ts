import fc from "fast-check";
import { expect, test } from "vitest";
import * as z from "zod";
import { createPacker, defineErrors, ep } from "../index.ts";

const secret = "s3cr3t-9f8e7d";
const Errors = defineErrors({
  Plain: { code: 1, status: 404, msg: "No {a} or {__proto__}", meta: { kind: "k" } },
  Typed: { msg: { en: "Broken", de: "Kaputt" }, details: z.object({ n: z.number() }) },
});

const key = fc.oneof(fc.constantFrom("a", "b", "constructor", "toJSON", '"', "0"), fc.string());
const leaf = fc.constantFrom(
  ep.code(),
  ep.code(z.string()),
  ep.msg(),
  ep.msg().max(8),
  ep.name(),
  ep.title(),
  ep.status(),
  ep.statusText(),
  ep.reference(),
  ep.requestId(),
  ep.path(),
  ep.ok(),
  ep.details(),
  ep.details(z.record(z.string(), z.string())),
  ep.meta("kind", z.string()),
  ep.issues(),
  ep.issues(z.array(z.string())),
  ep.issues(z.record(z.string(), z.array(z.string()))),
  ep.issue.msg(),
  ep.default(z.number(), -1),
  ep.ignore(ep.code()),
  ep.from(z.string(), (error) => error.details),
  z.string(),
  z.literal(3),
  z.array(z.number()),
);

// Zod itself reads inherited members, so it cannot parse an absent field named like one.
const fieldName = key.filter((name) => !(name in {}));
const { shape } = fc.letrec((tie) => ({
  shape: fc.oneof(
    { maxDepth: 3 },
    leaf,
    tie("object"),
    tie("object").map((object) => object.catchall(ep.details())),
    tie("shape").map((inner) => z.array(inner)),
    tie("shape").map((inner) => inner.optional()),
    tie("shape").map((inner) => inner.nullable()),
    fc.tuple(tie("object"), leaf).map((items) => z.tuple(items)),
    fc.tuple(tie("shape"), tie("shape")).map((members) => z.union(members)),
  ),
  object: fc.dictionary(fieldName, tie("shape"), { maxKeys: 4 }).map((fields) => z.object(fields)),
}));

const anything = fc.anything({
  key: fc.oneof(key, fc.constantFrom("__proto__", "status", "cause", "message", "expose")),
  stringUnit: "binary",
  maxDepth: 2,
  withBigInt: true,
  withDate: true,
  withMap: true,
  withNullPrototype: true,
  withTypedArray: true,
  withSparseArray: true,
});
const trap = () => {
  throw new Error(secret);
};
const hostile = fc.constantFrom(
  new Proxy(new Error(secret), { get: trap, getPrototypeOf: trap, ownKeys: trap }),
  Object.defineProperty(new Error(secret), "cause", { get: trap }),
  { toJSON: trap, toString: trap },
  new Error(secret),
);
const value = fc.oneof(anything, hostile);
const issue = fc.record({
  path: fc.array(fc.oneof(key, fc.constant("__proto__"), fc.nat())),
  msg: fc.string(),
});
const occurrence = fc.record(
  { params: value, details: value, headers: value, issues: fc.oneof(fc.array(issue), anything) },
  { requiredKeys: [] },
);
const thrown = fc.oneof(
  value,
  fc.constant(secret),
  anything.map((fields) => Object.assign(new Error(secret), { data: fields, status: 400 })),
  fc
    .tuple(fc.constantFrom(...Object.values(Errors)), occurrence)
    .map(([entry, init]) => entry({ ...init, internal: secret, cause: new Error(secret) })),
);
const ctx = fc.record(
  { requestId: fc.string(), path: fc.string(), locale: fc.string(), fields: value },
  { requiredKeys: [] },
);

function snapshot(error) {
  try {
    return Object.getOwnPropertyDescriptors(Object(error));
  } catch {
    return {};
  }
}

test("any thrown value, in any shape, gives a valid body with no secret", () => {
  const property = fc.property(fc.tuple(shape, shape), thrown, ctx, ([a, b], error, context) => {
    const schema = z.object({ a, b });
    const packer = createPacker(schema);
    const before = snapshot(error);
    const { status, headers, body } = packer.render(error, context);

    expect(schema.safeParse(JSON.parse(body)).error).toBeUndefined();
    expect(JSON.parse(body)).toEqual(packer.pack(error, context));
    expect(() => new Response(body, { status, headers })).not.toThrow();
    expect(body + JSON.stringify(headers)).not.toContain(secret);
    expect(body).not.toContain('"__proto__":');
    const after = snapshot(error);
    expect(Reflect.ownKeys(after)).toEqual(Reflect.ownKeys(before));
    expect(
      Reflect.ownKeys(after).every((name) => Object.is(after[name].value, before[name].value)),
    ).toBe(true);
  });
  fc.assert(property, { seed: 20101, numRuns: Number(process.env.RUNS ?? 1000) });
  expect(Object.keys(Object.prototype)).toEqual([]);
});

test("any thrown value gives one log line that is JSON", () => {
  const property = fc.property(thrown, ctx, (error, context) => {
    const lines = [];
    const write = (fields, msg) => lines.push(JSON.parse(JSON.stringify({ ...fields, msg })));
    const logger = { info: write, warn: write, error: write };
    createPacker(z.object({ code: ep.code() }), { logger }).packWithError(error, context);
    expect(lines).toMatchObject([{ code: expect.any(Number), msg: expect.any(String) }]);
  });
  fc.assert(property, { seed: 20101, numRuns: 300 });
});

test("a revoked proxy is harmless, thrown or inside an error", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const packer = createPacker(z.object({ code: ep.code(), details: ep.details().optional() }));
  const inside = Errors.Plain({ params: proxy, details: proxy, cause: proxy });
  expect([packer.pack(proxy), packer.pack(inside)]).toEqual([{ code: 5900 }, { code: 1 }]);
});
