import { type } from "arktype";
import * as v from "valibot";
import { assertType, expectTypeOf, test } from "vitest";
import * as z from "zod";
import type { $ZodType } from "zod/v4/core";
import type { DataInput, DataOutput } from "../envelope/shape-types.ts";
import {
  codeMsgData,
  createPacker,
  defineErrors,
  ep,
  type Packer,
  problem,
  type Route,
} from "../index.ts";

const Errors = defineErrors({
  Missing: { code: 1, status: 404, msg: "Missing" },
  Quota: { code: 2, status: 429, msg: "Quota", details: z.object({ left: z.number() }) },
});
const User = z.object({ name: z.string(), joined: z.iso.datetime().optional() });
type User = z.output<typeof User>;
const packer = codeMsgData({ errors: Errors });
const getUser = packer.route({ data: User, errors: [Errors.Missing, Errors.Quota] });

declare function received<Shape extends $ZodType>(packer: Packer<Shape>): DataOutput<Shape>;
declare function serve<Shape extends $ZodType>(
  packer: Packer<Shape>,
  run: () => Promise<DataInput<Shape>>,
): void;

test("a route is a packer, typed by its data", () => {
  assertType<Packer>(getUser);
  assertType<Route>(getUser);
  assertType<Packer>(packer);
  assertType(<Shape extends $ZodType>(generic: Packer<Shape>): Packer => generic);
  expectTypeOf(received(getUser)).toEqualTypeOf<User>();
  expectTypeOf(received(packer.route())).toEqualTypeOf<unknown>();
  expectTypeOf(getUser.ok({ name: "Ada" }, { msg: "Hello" }).data).toEqualTypeOf<
    User | undefined
  >();
  expectTypeOf(problem().route({ data: User }).ok({ name: "Ada" })).toEqualTypeOf<User>();
  serve(getUser, async () => ({ name: "Ada", passwordHash: "x" }));
  // @ts-expect-error: the wrong payload
  serve(getUser, async () => ({ nmae: "Ada" }));
  // @ts-expect-error: the wrong payload
  getUser.ok({ name: 42 });
  // @ts-expect-error: no payload
  getUser.ok(undefined);
});

test("data may be what JSON writes as it, or what a codec encodes", () => {
  getUser.ok({ name: "Ada", joined: new Date() });
  getUser.ok({ toJSON: () => ({ name: "Ada" }) });
  const epoch = z.codec(z.int(), z.date(), { decode: (n) => new Date(n), encode: Number });
  const size = z.string().transform((text) => text.length);
  const route = packer.route({ data: z.array(z.object({ at: epoch.optional(), size })) });
  route.ok([{ at: new Date(), size: "abc" }, { size: "" }]);
  // @ts-expect-error: a transform takes its input
  route.ok([{ size: 3 }]);
  packer.route({ data: epoch.pipe(z.date().min(0)) }).ok(new Date());
  packer.route({ data: z.number().pipe(epoch) }).ok(new Date());
  // @ts-expect-error: only the transform's input reaches the codec
  packer.route({ data: z.boolean().transform(Number).pipe(epoch) }).ok(new Date());
});

test("any Standard Schema types a route", () => {
  const valibot = packer.route({ data: v.object({ id: v.number() }) });
  const arktype = packer.route({ data: type({ id: "number" }) });
  expectTypeOf(received(valibot)).toEqualTypeOf<{ id: number }>();
  expectTypeOf(received(arktype)).toEqualTypeOf<{ id: number }>();
  // @ts-expect-error: the wrong payload
  valibot.ok({ id: "1" });
  // @ts-expect-error: the wrong payload
  arktype.ok({ id: "1" });
});

test("fields come from the extended shape, even beside a catchall", () => {
  const list = packer.route({
    data: z.array(User),
    extend: (s) => s.extend({ total: z.number() }),
  });
  expectTypeOf(list.ok([], { fields: { total: 1 } }).total).toEqualTypeOf<number>();
  // @ts-expect-error: a misspelt field
  list.ok([], { fields: { totl: 1 } });
  const open = problem().route();
  // @ts-expect-error: a misspelt field
  open.pack(null, { fields: { totl: 1 } });
});

test("a route of a route keeps what it does not change", () => {
  const base = packer.route({ data: User, errors: [Errors.Missing] });
  const route = base.route({ errors: [Errors.Quota], extend: (s) => s.extend({ n: z.number() }) });
  expectTypeOf(received(route)).toEqualTypeOf<User>();
  expectTypeOf(route.is).guards.toEqualTypeOf(undefined as unknown as Guarded<typeof getUser.is>);
});
type Guarded<Guard> = Guard extends (value: unknown) => value is infer Found ? Found : never;

test("ep.data keeps the payload's type through extend and pick", () => {
  const data = ep.data(User).extend({ id: z.number() }).pick({ id: true }).optional();
  const extended = createPacker(z.object({ code: ep.code(), data }));
  expectTypeOf(received(extended)).toEqualTypeOf<{ id: number }>();
  // @ts-expect-error: the wrong payload
  extended.ok({ id: "1" });
});
