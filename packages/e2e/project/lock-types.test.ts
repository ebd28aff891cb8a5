import { createPacker, ep } from "@errpack/core";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as current from "zod";
import * as mini from "zod/mini";
import * as lowest from "zod-lowest/v4";
import { standardType } from "../../cli/src/guard/types/from-json-schema.ts";
import { zodInputType, zodType } from "../../cli/src/guard/types/from-zod.ts";
import { outlineOf } from "../../cli/src/guard/types/outline.ts";

const outline = (schema) => outlineOf("data", zodType(schema));

describe.each([
  ["the current Zod", current],
  ["the oldest Zod", lowest],
])("%s", (_, z) => {
  test("gives the same outline, byte for byte", () => {
    const Node = z.object({
      get next() {
        return Node.nullable();
      },
    });
    const schema = z.object({
      both: z.object({ a: z.string() }).and(z.object({ b: z.boolean().optional() })),
      caught: z.number().catch(0).readonly(),
      count: z.number().int().min(0),
      custom: z.custom(),
      date: z.date(),
      email: z.string().min(3).email(),
      filled: z.string().optional().default("x"),
      json: z.json(),
      keyed: z.record(z.enum(["a"]), z.int()),
      level: z.enum({ Low: 1, High: 2, 1: "Low", 2: "High" }),
      list: z.array(z.url().optional()),
      maybe: z.union([z.guid(), z.undefined()]),
      never: z.never().optional(),
      node: Node,
      open: z.looseObject({}),
      pair: z.tuple([z.literal("it's")], z.float64()),
      partial: z.partialRecord(z.enum(["a"]), z.int()),
      pet: z.discriminatedUnion("is", [
        z.object({ is: z.literal("dog") }),
        z.object({ is: z.literal("cat") }),
      ]),
      piped: z.string().transform(Number).pipe(z.number()),
      prepared: z.preprocess(String, z.iso.datetime()),
      text: z.templateLiteral(["a", z.number()]),
      transformed: z.string().transform(Number),
    });
    expect(Object.entries(outline(schema)).map((line) => line.join(": "))).toEqual([
      "data: object",
      "data.both: object",
      "data.both.a: string",
      "data.both.b: optional boolean",
      "data.caught: number",
      "data.count: integer",
      "data.custom: opaque",
      "data.date: string(date-time)",
      "data.email: string(email)",
      "data.filled: string",
      "data.json: array<1> | object<2> | boolean | number | string | null",
      "data.json<1>[]: array like data.json<1> | object like data.json<2> | boolean | number | string | null",
      "data.json<2>.*: array like data.json<1> | object like data.json<2> | boolean | number | string | null",
      "data.keyed: object",
      "data.keyed.a: integer",
      "data.level: 1 | 2 where 1='Low' 2='High'",
      "data.list: array",
      "data.list[]: string(uri) | null",
      "data.maybe: optional string(uuid)",
      "data.node: object",
      "data.node.next: object like data.node | null",
      "data.open: object",
      "data.open.*: any",
      "data.pair: array",
      "data.pair[0]: 'it\\'s'",
      "data.pair[]: number",
      "data.partial: object",
      "data.partial.a: optional integer",
      "data.pet: object<is=cat> | object<is=dog>",
      "data.pet<is=cat>.is: 'cat'",
      "data.pet<is=dog>.is: 'dog'",
      "data.piped: number",
      "data.prepared: string(date-time)",
      "data.text: string",
      "data.transformed: opaque",
    ]);
  });

  test("gives the same outline of input", () => {
    const schema = z.object({
      at: z.iso.datetime({ offset: true, precision: 3 }),
      caught: z.int32().catch(0),
      count: z.coerce.number().pipe(z.int().positive().lt(10)),
      flag: z.stringbool({ truthy: ["y"], falsy: ["n"] }),
      id: z.uuidv4(),
      list: z.array(z.string().length(2)).nonempty().prefault(["ab"]),
      odd: z.number().superRefine(() => {}),
      prepared: z.preprocess(String, z.string().lowercase()),
      ratio: z.number().gt(0).lte(1),
      text: z.templateLiteral(["a", z.number()]),
    });
    expect(Object.values(outlineOf("body", zodInputType(schema)))).toEqual([
      "object",
      "string(date-time) where offset precision=3",
      "optional integer where catch value<=2147483647 value>=-2147483648",
      "integer where coerce value<=9 value>=1",
      "'n' | 'y' where 'n'=false 'y'=true",
      "string(uuid) where version='v4'",
      "optional array where default='ab' items>=1",
      "string where length<=2 length>=2",
      "number where refined",
      "string where format='lowercase'",
      "number where value<=1 value>0",
      "string where pattern='a{number}'",
    ]);
  });
});

test("input has one outline, whichever library declares it", () => {
  const z = current;
  const expected = {
    body: "object",
    "body.count": "optional integer where default=1 value<=9 value>=1",
    "body.email": "string(email)",
    "body.tags": "array where items<=3",
    "body.tags[]": "string where length>=2 pattern='/^a/'",
  };
  const zod = z.object({
    count: z.int().positive().max(9).default(1),
    email: z.email(),
    tags: z.array(z.string().min(2).regex(/^a/)).max(3),
  });
  const valibot = v.object({
    count: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(9)), 1),
    email: v.pipe(v.string(), v.email()),
    tags: v.pipe(v.array(v.pipe(v.string(), v.minLength(2), v.regex(/^a/))), v.maxLength(3)),
  });
  const arktype = type({
    count: "0 < number.integer <= 9 = 1",
    email: "string.email",
    tags: type(/^a/).atLeastLength(2).array().atMostLength(3),
  });
  expect(outlineOf("body", zodInputType(zod))).toEqual(expected);
  for (const schema of [toStandardJsonSchema(valibot), arktype]) {
    expect(outlineOf("body", standardType(schema, "input"))).toEqual(expected);
  }
});

test("another library's keys, and a pattern beside a format, are locked", () => {
  const valibot = v.object({
    byId: v.record(v.pipe(v.string(), v.uuid()), v.number()),
    byRole: v.record(v.picklist(["admin"]), v.number()),
    email: v.pipe(v.string(), v.email(), v.regex(/org$/)),
  });
  expect(outlineOf("body", standardType(toStandardJsonSchema(valibot), "input"))).toEqual({
    body: "object",
    "body.byId": "object where key='string(uuid)'",
    "body.byId.*": "number",
    "body.byRole": "object",
    "body.byRole.admin": "optional number",
    "body.email": "string(email) where pattern='/org$/'",
  });
  expect(outlineOf("body", standardType(type({ "[/^x-/]": "number" }), "input"))).toEqual({
    body: "object",
    "body.*": "number",
  });
});

test("a part of the input that has no JSON Schema hides only itself", () => {
  const valibot = toStandardJsonSchema(v.object({ name: v.string(), photo: v.file() }));
  expect(outlineOf("body", standardType(valibot, "input"))).toEqual({
    body: "object",
    "body.name": "string",
    "body.photo": "opaque",
  });
});

test("what JSON lacks is locked in the form that is sent", () => {
  const z = current;
  const time = z.codec(z.int(), z.date(), { decode: (ms) => new Date(ms), encode: Number });
  const data = z.object({
    big: z.bigint(),
    map: z.map(z.string(), z.boolean()),
    set: z.set(z.boolean()),
    time,
  });
  const given = { big: 1n, map: new Map([["a", true]]), set: new Set([true]), time: new Date(5) };
  const sent = JSON.stringify(
    createPacker(z.object({ data: ep.data(data).optional() })).ok(given).data,
  );
  expect(JSON.parse(sent)).toEqual({ big: "1", map: { a: true }, set: [true], time: 5 });
  expect(outline(data)).toEqual({
    data: "object",
    "data.big": "string",
    "data.map": "object",
    "data.map.*": "boolean",
    "data.set": "array",
    "data.set[]": "boolean",
    "data.time": "integer",
  });
});

test("one type has one outline, whichever library declares it", () => {
  const expected = {
    data: "object",
    "data.id": "integer",
    "data.name": "optional string | null",
    "data.role": "'admin' | 'user'",
    "data.scores": "object",
    "data.scores.*": "number",
    "data.tags": "array",
    "data.tags[]": "string",
  };
  for (const z of [current, mini]) {
    const schema = z.object({
      id: z.int(),
      name: z.nullish(z.string()),
      role: z.enum(["user", "admin"]),
      scores: z.record(z.string(), z.number()),
      tags: z.array(z.string()),
    });
    expect(outline(schema)).toEqual(expected);
  }
  const valibot = v.object({
    id: v.pipe(v.number(), v.integer()),
    name: v.nullish(v.string()),
    role: v.picklist(["user", "admin"]),
    scores: v.record(v.string(), v.number()),
    tags: v.array(v.string()),
  });
  const arktype = type({
    id: "number.integer",
    "name?": "string | null",
    role: "'user' | 'admin'",
    scores: "Record<string, number>",
    tags: "string[]",
  });
  for (const schema of [toStandardJsonSchema(valibot), arktype]) {
    expect(outlineOf("data", standardType(schema))).toEqual(expected);
  }
  expect(outlineOf("data", standardType(valibot))).toEqual({ data: "opaque" });
});

test("another library's recursive type refers to itself", () => {
  const Node = v.object({ next: v.optional(v.lazy(() => Node)) });
  const lines = Object.values(outlineOf("data", standardType(toStandardJsonSchema(Node))));
  expect(lines.at(-1)).toMatch(/^optional object like data/);
});

test("models that all refer to one another are each written once", () => {
  const models = Array.from({ length: 40 }, () =>
    current.lazy(() => current.object(Object.fromEntries(models.map((each, at) => [at, each])))),
  );
  expect(Object.keys(outline(models[0]))).toHaveLength(1 + 40 * 40);
});

test("a schema without end is refused", () => {
  const endless = () => current.object({ left: current.lazy(endless) });
  expect(() => outline(endless())).toThrow("declare it once and let it refer to itself");
});
