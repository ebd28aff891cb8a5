import { codeMsgData, createPacker, defineErrors, ep, problem } from "errpack";
import { expectTypeOf, test } from "vitest";
import * as z from "zod/v4";
import { type ClientError, type DataOf, safe, unwrap } from "./index.ts";

const Errors = defineErrors({
  Gone: { code: 1, msg: "Gone" },
  Sold: { code: 2, msg: "Sold", details: z.object({ left: z.number() }) },
});
const user = z.object({ name: z.string() });
const list = codeMsgData().route({
  data: z.array(user),
  errors: [Errors.Gone, Errors.Sold],
  extend: (shape) => shape.extend({ total: z.number().optional() }),
});

test("a test of the error narrows the data and the body", async () => {
  const { data, error, body } = await safe(list, fetch("/"));
  expectTypeOf(data).toEqualTypeOf<{ name: string }[] | undefined>();
  if (error) return void expectTypeOf(error).toEqualTypeOf<ClientError>();
  expectTypeOf(data).toEqualTypeOf<{ name: string }[]>();
  expectTypeOf(body.total).toEqualTypeOf<number | undefined>();
});

test("a route's errors can be switched over, and others remain", async () => {
  const { error } = await safe(list, fetch("/"));
  if (!list.is(error)) return void expectTypeOf(error).toEqualTypeOf<ClientError | undefined>();
  switch (error.name) {
    case "Gone":
      return;
    case "Sold":
      return void expectTypeOf(error.details).toEqualTypeOf<{ left: number }>();
    default:
      expectTypeOf(error).toBeNever();
  }
});

test("a bare payload is the body too", async () => {
  const { error, body } = await safe(problem().route({ data: user }), fetch("/"));
  if (!error) expectTypeOf(body).toEqualTypeOf<{ name: string }>();
});

test("a codec stays encoded, and a transform or a default is applied", async () => {
  const epoch = z.codec(z.int(), z.date(), { decode: (n) => new Date(n), encode: Number });
  const data = z.object({
    at: epoch,
    seen: z.array(epoch.nullable()).optional(),
    pair: z.tuple([epoch, z.string()]),
    recent: epoch.pipe(z.date().min(0)),
    size: z.string().transform((text) => text.length),
    role: z.string().default("user"),
  });
  const route = problem().route({ data });
  expectTypeOf(await unwrap(route, fetch("/"))).toEqualTypeOf<{
    at: number;
    seen?: (number | null)[] | undefined;
    pair: [number, string];
    recent: number;
    size: number;
    role: string;
  }>();
  expectTypeOf<DataOf<typeof route>["at"]>().toBeNumber();
});

test("the data in the body has the type of the data", async () => {
  const epoch = z.codec(z.int(), z.date(), { decode: (n) => new Date(n), encode: Number });
  const data = z.object({ at: epoch, on: z.stringbool() });
  type Data = { at: number; on: string };
  const result = z.object({ rows: ep.data(data).nullable() }).optional();
  const plain = createPacker(z.object({ code: ep.code(), result }));

  const one = await safe(plain, fetch("/"));
  if (!one.error) expectTypeOf(one.body.result?.rows).toEqualTypeOf<Data | null | undefined>();
  const paged = plain.route({ data: z.array(data), fields: { until: epoch } });
  const { error, body: page } = await safe(paged, fetch("/"));
  if (error) return;
  expectTypeOf(page.result.rows).toEqualTypeOf<Data[] | null>();
  expectTypeOf(page.result.until).toBeNumber();
});
