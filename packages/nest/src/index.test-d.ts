import { codeMsgData } from "@errpack/core";
import { codeMsgData as declared } from "@errpack/core/contract";
import { expectTypeOf, test } from "vitest";
import * as z from "zod/v4";
import { Endpoint, ErrpackModule, type InputOf, ok, type Success } from "./index.ts";

const packer = codeMsgData();
const upload = packer.route({
  method: "POST",
  path: "/users/:id",
  params: z.object({ id: z.int() }),
  bodyType: "multipart",
  body: z.object({ title: z.string(), photo: z.file() }),
});

test("InputOf is the checked input, without the files that an interceptor reads", () => {
  expectTypeOf<InputOf<typeof upload>["params"]>().toEqualTypeOf<{ id: number }>();
  expectTypeOf<keyof InputOf<typeof upload>["body"]>().toEqualTypeOf<"title">();
});

test("Endpoint takes only a route with a method and a path", () => {
  Endpoint(upload);
  // @ts-expect-error It has neither.
  Endpoint(packer.route({ data: z.string() }));
});

test("ok keeps the type of its data", () => {
  expectTypeOf(ok([1], { msg: "Some", headers: new Headers() })).toEqualTypeOf<Success<number[]>>();
  // @ts-expect-error There is no such option.
  ok(1, { code: 7 });
});

test("forRoot takes a packer of either entry point", () => {
  ErrpackModule.forRoot({ packer, wrapSuccesses: false });
  ErrpackModule.forRootAsync({ useFactory: () => ({ packer: declared(), trust: [Error] }) });
});
