import { codeMsgData } from "errpack";
import { errorResponses } from "errpack/openapi";
import { handle } from "errpack/web";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as z from "zod/v4";
import { faultsOf, schemaAt } from "../support/json-schema.ts";

// A case is a schema with a `value` to send, the `output` that the schema makes of it, and the
// JSON that must be `sent`. The first two hold a secret wherever the schema declares nothing.
const hash = "SECRET";
const at = new Date(60_000);

class User {
  id = 7;
  hash = hash;
}

const codec = (wire, held, decode, encode) => z.codec(wire, held, { decode, encode });

function leaves() {
  const epoch = codec(
    z.int(),
    z.date(),
    (n) => new Date(n * 1000),
    (date) => date.getTime() / 1000,
  );
  const user = codec(
    z.int(),
    z.instanceof(User),
    () => new User(),
    ({ id }) => id,
  );
  const cents = codec(
    z.int(),
    z.number(),
    (n) => n / 100,
    (n) => n * 100,
  );
  const id = z.object({ id: z.int() });
  const row = codec(
    id,
    id.extend({ hash: z.string() }),
    (r) => ({ ...r, hash }),
    (r) => r,
  );
  const day = codec(
    z.iso.date(),
    z.date(),
    (text) => new Date(text),
    (d) => d.toJSON().slice(0, 10),
  );
  const key = codec(
    z.string().regex(/^u\d$/),
    z.string().regex(/^\d$/),
    (k) => k[1],
    (k) => `u${k}`,
  );
  const tag = codec(
    z.literal(1),
    z.literal("a"),
    () => "a",
    () => 1,
  );
  const tagged = z.discriminatedUnion("t", [z.object({ t: tag }), z.object({ t: z.literal(2) })]);
  const leaf = (schema, value, sent, output = value) => ({ schema, value, output, sent });
  return [
    leaf(z.string(), "text", "text"),
    leaf(z.int(), 3, 3),
    leaf(z.date(), at, at.toJSON()),
    leaf(z.iso.datetime(), at, at.toJSON(), at.toJSON()),
    leaf(
      z.string().transform((text) => text.length),
      "four",
      4,
      4,
    ),
    ...[
      leaf(epoch, at, 60),
      leaf(epoch, 60, 60, at),
      leaf(user, new User(), 7),
      leaf(user, 7, 7, new User()),
      leaf(cents, 3, 300),
      leaf(row, { id: 7, hash }, { id: 7 }),
      leaf(z.stringbool(), true, "true"),
      leaf(epoch.pipe(z.date().min(new Date(0))), at, 60),
      leaf(z.string().pipe(day), new Date(0), "1970-01-01"),
      leaf(z.union([z.string(), epoch]), at, 60),
      leaf(z.record(key, z.int()), { 7: 1 }, { u7: 1 }),
      leaf(tagged, { t: "a", hash }, { t: 1 }),
      leaf(
        z.preprocess((value) => value, user),
        new User(),
        7,
      ),
      leaf(
        z.preprocess((value) => value, epoch),
        at,
        60,
      ),
      leaf(
        user.transform(({ id }) => `#${id}`),
        new User(),
        "#7",
        "#7",
      ),
      leaf(
        user.transform((by) => ({ by })),
        new User(),
        { by: 7 },
        { by: 7 },
      ),
    ].map((each) => ({ ...each, hasCodec: true })),
  ];
}

/** A case around another. `put` places a value in the container, and `extra` is undeclared. */
const holding = (make, put, extra) => (inner) => {
  const held = (value) => (extra ? { ...put(value), ...extra } : put(value));
  const [value, output] = [held(inner.value), held(inner.output)];
  return { ...inner, schema: make(inner.schema), value, output, sent: put(inner.sent) };
};
const same = (value) => value;
const field = (v) => ({ v });
const object = (v) => z.object({ v });
const member = (kind, v) => z.object({ kind: z.literal(kind), v });
const inObject = holding(object, field, { hash });
const inLoose = holding((v) => z.looseObject({ v }), field);
const hidden = (change) => (inner) => ({ ...inner, value: change(inner.value), hides: true });

const nestings = [
  ...[z.optional, z.nullable, z.readonly, (s) => z.lazy(() => s), (s) => s.refine(() => true)].map(
    (make) => holding(make, same),
  ),
  inObject,
  holding((v) => z.strictObject({ v }), field),
  holding((v) => z.object({}).catchall(v), field),
  holding((v) => z.record(z.string(), v), field),
  holding(z.array, (v) => [v, v]),
  holding(
    (v) => z.array(v).max(2),
    (v) => [v],
  ),
  holding(
    (v) => z.tuple([z.int(), v], v),
    (v) => [1, v, v],
  ),
  holding((v) => object(v).overwrite(same), field, { hash }),
  holding(
    (v) => z.intersection(object(v), z.object({ n: z.int() })),
    (v) => ({ v, n: 1 }),
    { hash },
  ),
  (inner, other) => {
    const both = (side) => ({ v: inner[side], w: other[side], ...(side !== "sent" && { hash }) });
    const [value, output, sent] = ["value", "output", "sent"].map(both);
    const schema = z.object({ v: inner.schema, w: other.schema });
    return { ...other, ...inner, schema, value, output, sent };
  },
  ...[z.union, (members) => z.discriminatedUnion("kind", members)].map(
    (union) => (inner, other) => {
      const make = (v) => union([member("a", other.schema), member("b", v)]);
      return { ...other, ...holding(make, (v) => ({ kind: "b", v }), { hash })(inner) };
    },
  ),
  // The schema supplies the value.
  ...["default", "catch"].map((method) => (inner) => {
    const { schema, output } = inObject(inner);
    const supplying = { ...inner, schema: schema[method](output), output, sent: field(inner.sent) };
    return inObject({ ...supplying, value: method === "catch" ? "misfit" : undefined });
  }),
  // A secret that `toJSON` hides, one behind a second `toJSON`, and one that is inherited.
  (inner) => hidden((json) => ({ hash, toJSON: () => json }))(inLoose(inner)),
  (inner) =>
    hidden((json) => ({ toJSON: () => ({ ...json, toJSON: () => ({ hash }) }) }))(inLoose(inner)),
  (inner) => hidden((own) => Object.assign(Object.create({ hash }), own))(inLoose(inner)),
];

/** A transform of a whole object, which may be refused, and then the same with its result declared. */
const endings = [
  same,
  same,
  (inner) => ({
    ...holding((s) => s.transform(same), same)(inObject(inner)),
    refused: inner.hasCodec,
  }),
  (inner) => {
    const schema = object(inner.schema)
      .transform((o) => ({ ...o, n: 1 }))
      .pipe(z.object({ n: z.int() }));
    return { ...inObject(inner), schema, sent: { n: 1 } };
  },
];

const quiet = { info() {}, warn() {}, error() {} };

function encoded(schema, value) {
  try {
    return JSON.stringify(z.encode(schema, value));
  } catch {
    return undefined;
  }
}

test.skipIf(!z.codec)(
  "any payload is sent as declared, as z.encode gives it, and as documented",
  async () => {
    const { any } = fc.letrec((tie) => ({
      any: fc.oneof({ maxDepth: 4 }, fc.constantFrom(...leaves()), {
        weight: 6,
        arbitrary: fc
          .tuple(fc.constantFrom(...nestings), tie("any"), fc.constantFrom(...leaves()))
          .map(([nest, inner, other]) => nest(inner, other)),
      }),
    }));
    const seen = { refused: 0, encoded: 0 };
    const packer = codeMsgData({ logger: quiet });
    const property = fc.asyncProperty(any, fc.constantFrom(...endings), async (inner, end) => {
      const { schema, value, sent, hides, refused } = end(inObject(inner));
      if (refused) {
        expect(() => packer.route({ data: schema })).toThrow("Declare the result with .pipe");
        seen.refused++;
        return;
      }
      const route = packer.route({ data: schema });
      const text = await (
        await handle(route, () => value)(new Request("http://localhost/"))
      ).text();
      const body = JSON.parse(text);
      expect(text).not.toContain(hash);
      expect(body.data).toEqual(sent);
      expect(JSON.stringify(route.ok(value).data)).toBe(JSON.stringify(body.data));
      // Zod knows nothing of `toJSON`, and sends inherited keys.
      const byZod = hides ? undefined : encoded(schema, value);
      if (byZod !== undefined) {
        expect(JSON.stringify(body.data)).toBe(byZod);
        seen.encoded++;
      }
      expect(faultsOf(schemaAt(errorResponses(route), 200), body)).toBeNull();
    });
    await fc.assert(property, { seed: 18, numRuns: 300 });
    expect(seen.refused).toBeGreaterThan(20);
    expect(seen.encoded).toBeGreaterThan(40);
  },
);
