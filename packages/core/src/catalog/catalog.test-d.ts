import { expectTypeOf, test } from "vitest";
import * as z from "zod/v4";
import { defineErrors, type ErrorFactory, type ErrorOf, type ErrPack } from "../index.ts";

const Errors = defineErrors({
  Gone: { code: 1, msg: "Gone" },
  Taken: { code: 2, msg: "Taken" },
  Quota: { code: 3, msg: "{left} left", details: z.object({ left: z.number() }) },
});

test("is() and find() narrow to the literal name and code", () => {
  const thrown: unknown = null;
  if (Errors.Gone.is(thrown)) {
    expectTypeOf(thrown.name).toEqualTypeOf<"Gone">();
    expectTypeOf(thrown.code).toEqualTypeOf<1>();
  }
  expectTypeOf(Errors.Quota.find(thrown)?.name).toEqualTypeOf<"Quota" | undefined>();
  expectTypeOf(Errors.Quota.find(thrown)?.code).toEqualTypeOf<3 | undefined>();
});

test("an error that is() turns down is still an error", () => {
  const error: ErrPack = Errors.Taken();
  if (Errors.Gone.is(error)) return;
  expectTypeOf(error).toEqualTypeOf<ErrPack>();
  const made = Errors.Taken();
  if (Errors.Gone.is(made)) return;
  expectTypeOf(made.status).toEqualTypeOf<number>();
});

test("the results of different constructors fit one variable", () => {
  const errors = [Errors.Gone()];
  errors.push(Errors.Taken());
  expectTypeOf(Errors.Gone).toExtend<ErrorFactory<number>>();
});

test("ErrorOf gives a union that name tells apart", () => {
  const error = {} as ErrorOf<(typeof Errors)[keyof typeof Errors]>;
  expectTypeOf(error.name).toEqualTypeOf<"Gone" | "Taken" | "Quota">();
  if (error.name === "Quota") expectTypeOf(error.details).toEqualTypeOf<{ left: number }>();
});

test("is() narrows as a callback", () => {
  const found = ([] as unknown[]).filter(Errors.Quota.is);
  expectTypeOf(found[0]?.name).toEqualTypeOf<"Quota" | undefined>();
});

test("entries that differ only in name fit one variable", () => {
  const Counted = defineErrors({ A: { code: 1, msg: "a" }, B: { msg: "b" }, C: { msg: "c" } });
  const entries = [Counted.B];
  entries.push(Counted.A, Counted.C);
});

test("a misspelt key does not compile", () => {
  // @ts-expect-error
  defineErrors({ A: { code: 1, msg: "a" }, B: { code: 2, stauts: 404, msg: "b" } });
});

test("a generic function can hand its entries on", () => {
  const define = <const Specs extends Record<string, { code: number; msg: string }>>(
    specs: Specs,
  ) => defineErrors(specs, { status: 400 });
  expectTypeOf(define({ A: { code: 1, msg: "a" } }).A.code).toEqualTypeOf<1>();
});

test("an entry is a class to instanceof and to toThrow", () => {
  expectTypeOf(Errors.Quota).toExtend<new (...args: never) => Error>();
  const error: ErrPack = Errors.Taken();
  if (error instanceof Errors.Quota) expectTypeOf(error.details.left).toEqualTypeOf<number>();
  else expectTypeOf(error).toEqualTypeOf<ErrPack>();
});

test("a slot in another script may be given, and need not be", () => {
  const { Gone } = defineErrors({ Gone: { code: 1, msg: "{用户}不存在" } });
  expectTypeOf(Gone({ params: { 用户: "张三" } })).toEqualTypeOf(Gone());
});
