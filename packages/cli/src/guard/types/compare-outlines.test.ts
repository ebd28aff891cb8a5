import { expect, test } from "vitest";
import * as z from "zod";
import { awkwardNames, awkwardTexts } from "../../testing/awkward-texts.ts";
import { compareOutlines } from "./compare-outlines.ts";
import { zodType } from "./from-zod.ts";
import { outlineOf } from "./outline.ts";

const outline = (schema) => outlineOf("data", zodType(schema));
const changes = (was, now) =>
  compareOutlines("data", outline(was), outline(now)).map((c) => `${c.severity}: ${c.fault}`);

const [text, int] = [z.string(), z.int()];
const cat = z.object({ kind: z.literal("cat"), name: text, lives: int });
const dog = z.object({ kind: z.literal("dog"), name: text });
const bird = z.object({ kind: z.literal("bird"), name: text });

function tree(fields) {
  const Node = z.object({ ...fields, children: z.lazy(() => z.array(Node)) });
  return Node;
}

test.each([
  [text, int, "error: data.a was string and is now integer"],
  [int, z.number(), "error: data.a was integer and is now number"],
  [z.number(), int, "note: data.a was number and is now integer"],
  [text, text.optional(), "error: data.a was string and is now optional string"],
  [text, text.nullable(), "error: data.a was string and is now string | null"],
  [text.nullish(), text, "note: data.a was optional string | null and is now string"],
  [text.nullable(), z.null(), "error: data.a was string | null and is now null"],
  [text.default(""), text.optional(), "error: data.a was string and is now optional string"],
  [text.or(int), text, "error: data.a was integer | string and is now string"],
  [text, z.unknown(), "error: data.a was string and is now any"],
  [z.unknown(), dog, "note: data.a was any and is now object"],
  [text, z.uuid(), "note: data.a was string and is now string(uuid)"],
  [z.iso.datetime(), z.iso.date(), "error: data.a was string(date-time) and is now string(date)"],
  [text, z.enum(["a"]), "note: data.a was string and is now 'a'"],
  [z.enum(["a"]), text, "error: data.a was 'a' and is now string"],
  [z.enum(["a"]), z.enum(["b", "a"]), "warning: data.a was 'a' and is now 'a' | 'b'"],
  [z.enum(["a", "b"]), z.enum(["a"]), "warning: data.a was 'a' | 'b' and is now 'a'"],
  [z.enum(["a", "b"]), z.enum(["a", "c"]), "error: data.a was 'a' | 'b' and is now 'a' | 'c'"],
  [z.literal(1), z.literal([1, "1"]), "error: data.a was 1 and is now '1' | 1"],
  [z.array(dog), dog, "error: data.a was array and is now object"],
  [z.array(text), z.array(int), "error: data.a[] was string and is now integer"],
  [z.tuple([int, text]), z.tuple([int]), "error: data.a[1] (string) was removed"],
  [z.record(text, int), z.record(text, text), "error: data.a.* was integer and is now string"],
  [dog.loose(), dog, "warning: data.a no longer sends undeclared keys"],
  [dog, dog.nullable(), "error: data.a was object and is now object | null"],
  [
    cat,
    cat.omit({ lives: true }).optional().nonoptional(),
    "error: data.a.lives (integer) was removed",
  ],
  [
    z.union([cat, dog]),
    z.union([dog, cat.extend({ lives: text })]),
    "error: data.a<kind=cat>.lives was integer and is now string",
  ],
  [
    z.union([dog, bird]),
    z.union([dog.extend({ age: int }), bird]),
    "note: data.a<kind=dog>.age (integer) is new",
  ],
  [
    dog,
    z.union([dog, cat]),
    "error: data.a was object and is now object<kind=cat> | object<kind=dog>",
  ],
  [
    z.union([z.object({ x: int }), z.object({ y: text })]),
    z.union([z.object({ y: text.optional() }), z.object({ x: int })]),
    "error: data.a<2>.y was string and is now optional string",
  ],
  [tree({ id: int }), tree({ id: text }), "error: data.a.id was integer and is now string"],
])("one change: %#", (was, now, change) => {
  expect(changes(z.object({ a: was }), z.object({ a: now }))).toEqual([change]);
});

test("a key that is renamed and retyped names what is new", () => {
  expect(changes(z.object({ a: text }), z.object({ b: int }))).toEqual([
    "error: data.a (string) was removed, while these are new: data.b",
    "note: data.b (integer) is new",
  ]);
});

test("a recursive type is the same wherever its outline happens to fold", () => {
  const Node = tree({ id: int });
  const unrolled = z.object({ id: int, children: z.array(Node) });
  expect(outline(unrolled)).not.toEqual(outline(Node));
  expect(changes(Node, unrolled)).toEqual([]);
  expect(changes(z.object({ b: Node }), z.object({ a: Node, b: Node }))).toEqual([
    "note: data.a (object) is new",
  ]);
  expect(changes(Node, unrolled.extend({ children: z.array(tree({})) }))).toEqual([
    "error: data.id (integer) was removed",
  ]);
});

test("a long enum shows what changed", () => {
  const values = Array.from({ length: 200 }, (_, index) => `v${index}`);
  expect(changes(z.enum(values), z.enum([...values, "new"]))).toEqual([
    "warning: data was 200 other values and is now 'new' | 200 other values",
  ]);
});

const syntax = ["a.b", "*", "[]", "a['b']", "<1>", "' | '", "from", "object like data", "\\", ""];

test("any key and any value stays text", () => {
  for (const word of [...syntax, ...awkwardNames, ...awkwardTexts]) {
    const shape = (value, inner) =>
      z.object({ [word]: z.object({ tag: z.literal(value), inner }), a: z.object({ b: int }) });
    expect(changes(shape(word, int), shape(word, int)), word).toEqual([]);
    expect(changes(shape(word, int), shape(`${word}!`, text)), word).toEqual([
      expect.stringMatching(/^error: .*\.inner was integer and is now string$/s),
      expect.stringMatching(/^error: .*\.tag was '/s),
    ]);
  }
});
