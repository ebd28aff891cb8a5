import { expectTypeOf, test } from "vitest";
import type * as z from "zod/v4";
import { codeMsgData, ep } from "../../index.ts";

type Usual = "code" | "msg" | "data" | "request_id";

test("details and issues are in the type only where they are asked for", () => {
  expectTypeOf(codeMsgData({ status: 200, details: false })).toEqualTypeOf(codeMsgData());
  const both = codeMsgData({ details: true, issues: true }).pack(null);
  expectTypeOf<keyof typeof both>().toEqualTypeOf<Usual | "details" | "issues">();
  const extended = codeMsgData({
    issues: true,
    extend: (schema) => schema.extend({ ok: ep.ok() }),
  }).pack(null);
  expectTypeOf<keyof typeof extended>().toEqualTypeOf<Usual | "issues" | "ok">();
});

test("a shape can still be named", () => {
  expectTypeOf(codeMsgData<z.ZodString>({}).schema).toEqualTypeOf<z.ZodString>();
});
