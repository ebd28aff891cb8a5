import { expect, test } from "vitest";
import * as z from "zod/v4";
import { codeMsgData } from "../../index.ts";
import { compiledOf } from "../compiled.ts";
import { readInput } from "./read-input.ts";

function read(query, text) {
  const { route } = compiledOf(codeMsgData().route({ method: "GET", path: "/", query }), "test");
  return readInput(route, { url: `/?${text}`, headers: {} }).query;
}

const tree = z.union([z.int(), z.array(z.lazy(() => tree))]);

test.each([
  ["a=5", 5, z.union([z.uuid(), z.int()])],
  ["a=1.5", "1.5", z.union([z.int(), z.string()])],
  ["a=all", "all", z.union([z.array(z.int()), z.literal("all")])],
  ["a=1", 1, z.number().and(z.int())],
  ["", null, z.union([z.int(), z.null()])],
  ["a=[1]&a=2", [[1], 2], tree],
  ["a=2024-02-29", new Date("2024-02-29"), z.date()],
])("%j gives %j", (text, a, field) => {
  expect(read(z.object({ a: field }), text)).toEqual({ a });
});

test.each([
  ["a=1&a=2", z.coerce.string()],
  ["a=1&a=2", z.coerce.date()],
  ["a=false&a=false", z.coerce.boolean()],
  ["a=2023-02-29", z.date()],
  ["a=x", tree],
])("%j is refused (%#)", (text, field) => {
  const issues = [expect.objectContaining({ path: ["a"], source: "query" })];
  expect(() => read(z.object({ a: field }), text)).toThrow(expect.objectContaining({ issues }));
});

test("the tag of a union says what its other keys are", () => {
  const query = z.discriminatedUnion("by", [
    z.object({ by: z.literal("name"), key: z.string() }),
    z.object({ by: z.literal("ids"), key: z.array(z.int()) }),
  ]);
  expect(["by=name&key=1", "by=ids&key=1", "by=ids"].map((text) => read(query, text).key)).toEqual([
    "1",
    [1],
    [],
  ]);
});

test("a key that every object inherits may be absent", () => {
  expect(read(z.object({ constructor: z.string().default("any") }), "").constructor).toBe("any");
});
