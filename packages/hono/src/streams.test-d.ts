import { codeMsgData } from "@errpack/core";
import { Hono } from "hono";
import { expectTypeOf, test } from "vitest";
import * as z from "zod";
import { handle } from "./index.ts";

const packer = codeMsgData();
const feed = packer.route({ events: z.object({ text: z.string() }) });

test("ok gives a promise only where the first piece decides the status", () => {
  new Hono().get("/", async (c) => {
    expectTypeOf(c.ok([{ text: "a" }], { packer: feed })).toExtend<Promise<Response>>();
    expectTypeOf(c.ok("a", { packer: packer.route({ file: "text/csv" }) })).toExtend<
      Promise<Response>
    >();
    expectTypeOf(c.ok(1, { packer: packer.route({ data: z.int() }) })).toExtend<Response>();
    return c.ok(1);
  });
  handle(feed, (c) => c.ok([{ text: "a" }]));
  // @ts-expect-error An item must fit.
  handle(feed, (c) => c.ok([{ text: 1 }]));
});

test("report is typed by the packer that it names", () => {
  new Hono().get("/", (c) => {
    expectTypeOf(c.report(new Error(), { packer }).code).toEqualTypeOf<
      ReturnType<typeof packer.pack>["code"]
    >();
    expectTypeOf(c.report(new Error())).toBeUnknown();
    return c.ok();
  });
});
