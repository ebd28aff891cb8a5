import fc from "fast-check";
import { expect, test } from "vitest";
import * as z from "zod";
import { compareOutlines } from "./compare-outlines.ts";
import { zodType } from "./from-zod.ts";
import { outlineOf } from "./outline.ts";

const settings = { seed: 13, numRuns: 100 };
const outline = (schema) => outlineOf("data", zodType(schema));
const severities = (was, now) =>
  compareOutlines("data", outline(was), outline(now)).map(({ severity }) => severity);

const key = fc.oneof(fc.constantFrom("a", "b", "kind"), fc.string({ maxLength: 4 }));
const other = fc.constantFrom(z.string(), z.int().optional(), z.enum(["x", "y"]), z.json());
const others = fc.dictionary(key, other, { maxKeys: 3 });

/** A function that puts a schema somewhere inside another. */
const layer = fc.oneof(
  fc.tuple(key, others).map(
    ([name, fields]) =>
      (inner) =>
        z.object({ ...fields, [name]: inner }),
  ),
  others.map((fields) => (inner) => z.union([z.object(fields), inner])),
  fc.constantFrom(
    (inner) => z.array(inner),
    (inner) => z.tuple([z.int(), inner]),
    (inner) => z.record(z.string(), inner),
    (inner) => inner.nullish(),
    (inner) => z.object({ inner }).and(z.object({ also: z.int() })),
    (inner) =>
      z.discriminatedUnion("is", [
        z.object({ is: z.literal(1), inner }),
        z.object({ is: z.literal(2) }),
      ]),
    (inner) => {
      const Node = z.object({ inner, next: z.lazy(() => Node.optional()) });
      return Node;
    },
  ),
);
const surroundings = fc
  .array(layer, { maxLength: 5 })
  .map((layers) => (fields) => layers.reduce((inner, wrap) => wrap(inner), z.object(fields)));

const base = { kept: z.boolean(), watched: z.string() };

test.each([
  ["removed", { kept: base.kept }],
  ["renamed", { kept: base.kept, renamed: z.string() }],
  ["retyped", { ...base, watched: z.int() }],
  ["made optional", { ...base, watched: z.string().optional() }],
  ["made nullable", { ...base, watched: z.string().nullable() }],
])("a key that is %s is one error, wherever it stands", (_, fields) => {
  const property = fc.property(surroundings, (around) => {
    expect(severities(around(base), around(fields))).toEqual(["error"]);
  });
  fc.assert(property, settings);
});

test("a new key is one note, and the order of keys changes nothing", () => {
  const property = fc.property(surroundings, (around) => {
    expect(severities(around(base), around({ ...base, added: z.int() }))).toEqual(["note"]);
    const reordered = around({ watched: base.watched, kept: base.kept });
    expect(JSON.stringify(outline(reordered))).toBe(JSON.stringify(outline(around(base))));
  });
  fc.assert(property, settings);
});
