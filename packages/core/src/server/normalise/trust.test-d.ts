import { expectTypeOf, test } from "vitest";
import { builtin, type PackContext, type PackerOptions } from "../../index.ts";

test("trust takes classes and predicates", () => {
  abstract class AppError extends Error {}
  class Sealed extends Error {
    private constructor() {
      super();
    }
  }
  const options: PackerOptions = {
    trust: [Error, AppError, Sealed, (error) => error.isOperational === true && error.message],
  };
  expectTypeOf(options).toExtend<PackerOptions>();
  // @ts-expect-error A name is neither.
  expectTypeOf<PackerOptions>({ trust: ["AppError"] });
});

test("a mapper can be called without a context", () => {
  expectTypeOf<NonNullable<PackerOptions["map"]>[number]>().toBeCallableWith(new Error());
});

test("map is given the context", () => {
  expectTypeOf<PackerOptions>({
    map: [
      (_thrown, ctx) => {
        expectTypeOf(ctx).toEqualTypeOf<PackContext>();
        return builtin.NotFound;
      },
    ],
  });
});
