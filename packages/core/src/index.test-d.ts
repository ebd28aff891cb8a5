import { expectTypeOf, test } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import {
  codeMsgData,
  createPacker,
  defineErrors,
  type ErrPack,
  ep,
  mergeErrors,
  type Packer,
  parseInput,
  problem,
  schemes,
} from "./index.ts";

const Errors = defineErrors({
  NotFound: { code: 20101, msg: "User {id} not found" },
  Locked: { msg: { en: "Locked until {until}", de: "Gesperrt von {who}" } },
  Quota: { msg: "Use {3,30} or {}", details: z.object({ left: z.number() }) },
  Plain: { msg: "Plain" },
});
const shape = z.object({
  seq: ep.default(z.number(), -1),
  code: ep.code(),
  msg: ep.msg(),
  user: ep.data(z.object({ name: z.string() })).optional(),
});
const packer = createPacker(shape);

test("params come from the message", () => {
  Errors.NotFound({ params: { id: 7 } });
  Errors.NotFound({ msg: "Another message" });
  Errors.Plain();
  // @ts-expect-error: no params
  Errors.NotFound();
  // @ts-expect-error: a misspelt one
  Errors.NotFound({ params: { idd: 7 } });
  // @ts-expect-error: one of another language is missing
  Errors.Locked({ params: { until: "noon" } });
  // @ts-expect-error: it has no slots
  Errors.Plain({ params: { id: 7 } });
  // @ts-expect-error: details of the wrong type
  Errors.Quota({ details: { left: "1" } });
  // @ts-expect-error: no such entry
  Errors.Nope();
});

test("is() narrows, and codes are literal", () => {
  const thrown: unknown = null;
  if (Errors.Quota.is(thrown)) expectTypeOf(thrown.details).toEqualTypeOf<{ left: number }>();
  expectTypeOf(Errors.NotFound.code).toEqualTypeOf<20101>();
  expectTypeOf(Errors.Plain()).toExtend<ErrPack>();
  const merged = mergeErrors(Errors, defineErrors({ Named: { msg: "m" } }));
  expectTypeOf(merged.Named.code).toEqualTypeOf<"Named">();
  expectTypeOf(schemes.module.split(20101)).toEqualTypeOf<
    Record<"level" | "module" | "number", number>
  >();
});

test("pack() returns the schema's type", () => {
  type Body = { seq: number; code: number; msg: string; user?: { name: string } | undefined };
  expectTypeOf(packer.pack(null)).toEqualTypeOf<Body>();
  expectTypeOf(packer).toExtend<Packer>();
  const small = createPacker(
    mini.object({ code: ep.code(mini.string()), no: ep.ignore(z.number()) }),
  );
  expectTypeOf(small.pack(null)).toEqualTypeOf<{ code: string; no?: number | undefined }>();
  packer.pack(null, { fields: { seq: 1 } });
  // @ts-expect-error: a field of the wrong type
  packer.pack(null, { fields: { seq: "1" } });
});

test("ok() takes the payload", () => {
  packer.ok({ name: "Ada" });
  // @ts-expect-error: the wrong payload
  packer.ok({ name: 1 });
  expectTypeOf(createPacker(z.object({ code: ep.code() })).ok([1])).toEqualTypeOf<number[]>();
});

test("a role takes only schemas that can hold its value", () => {
  // @ts-expect-error: a code is no boolean
  ep.code(z.boolean());
  // @ts-expect-error: a default of the wrong type
  ep.default(z.number(), "1");
  // @ts-expect-error: a value of the wrong type
  ep.from(z.string(), (error) => error.status);
  // @ts-expect-error: a fallback is an uncalled entry
  createPacker(shape, { fallbacks: { 404: Errors.Plain() } });
});

test("an extended preset is typed by its new schema", () => {
  const typed = codeMsgData({
    extend: (base) => base.extend({ data: ep.data(z.number()).optional() }),
  });
  expectTypeOf(typed.ok(1).data).toEqualTypeOf<number | undefined>();
  // @ts-expect-error: the wrong payload
  typed.ok("1");
  expectTypeOf(problem().pack(null).status).toEqualTypeOf<number>();
});

test("parseInput returns the schema's output", () => {
  expectTypeOf(parseInput(z.object({ n: z.coerce.number() }), null)).toEqualTypeOf<{ n: number }>();
});
