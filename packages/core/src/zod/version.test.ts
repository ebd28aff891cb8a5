import { expect, test } from "vitest";
import * as z from "zod";
import { z as z3 } from "zod3";
import { codeMsgData, createPacker, defineErrors, ep } from "../index.ts";

const withTotal = (shape) => shape.extend({ total: z3.number().optional() });

test.each([
  ["the shape", () => createPacker(z3.object({ ok: ep.ok(), code: ep.code() }))],
  ["a field", () => createPacker(z.object({ code: ep.code(), seq: z3.number() }))],
  ["a role's schema", () => ep.code(z3.string())],
  ["the payload", () => ep.data(z3.object({}))],
  ["a part of a route's data", () => codeMsgData().route({ data: z.object({ a: z3.string() }) })],
  ["a default", () => ep.default(z3.number(), 1)],
  ["details", () => defineErrors({ A: { msg: "a", details: z3.object({}) } })],
  ["a preset's new field", () => codeMsgData({ extend: withTotal })],
  ["a route's new field", () => codeMsgData().route({ extend: withTotal })],
  ["a route's envelope", () => codeMsgData().route({ extend: () => z3.object({}) })],
])("Zod 3 as %s fails at start-up, naming the fix", (_, declare) => {
  expect(declare).toThrow('import * as z from "zod/v4"');
});

test("Zod 3 may describe a route's payload", () => {
  const route = codeMsgData().route({ data: z3.object({ name: z3.string() }) });
  expect(route.ok({ name: "Ada", hash: "x" }).data).toEqual({ name: "Ada" });
});
