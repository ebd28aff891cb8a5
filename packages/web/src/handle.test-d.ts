import { createPacker, ep } from "errpack";
import { expectTypeOf, test } from "vitest";
import * as z from "zod/v4";
import { handle, ok } from "./index.ts";

const packer = createPacker(z.object({ msg: ep.msg(), data: ep.data(z.unknown()).optional() }));
const getUser = packer.route({
  data: z.object({ name: z.string(), role: z.enum(["admin", "guest"]).optional() }),
  extend: (envelope) => envelope.extend({ total: z.number().optional() }),
});

test("the return value is typed by the route", () => {
  handle(getUser, async () => ({ name: "Ada", role: "admin" }));
  handle(getUser, async ({ url }) => (url ? { name: "Ada" } : Response.redirect("/", 302)));
  handle(packer.route({ successStatus: 204 }), async () => {});
  // @ts-expect-error: a wrong type
  handle(getUser, async () => ({ name: 7 }));
  // @ts-expect-error: no data
  handle(getUser, async () => {});
});

test("React Router's data is typed by the route", () => {
  const data = <Data>(value: Data) => ({ type: "", data: value, init: null });
  handle(getUser, () => data({ name: "Ada" }));
  // @ts-expect-error: a wrong type
  handle(getUser, () => data({ name: 7 }));
});

test("ok is typed by the route", () => {
  handle(getUser, () => ok({ name: "Ada", role: "admin" }, { fields: { total: 1 }, status: 201 }));
  handle(getUser, async ({ url }) => (url ? ok({ name: "Ada" }, { msg: "Hi" }) : { name: "Eve" }));
  handle(packer, async () => ok(7, { headers: { a: "1" } }));
  // @ts-expect-error: a wrong type
  handle(getUser, async () => ok({ name: 7 }));
  // @ts-expect-error: a misspelt field
  handle(getUser, async () => ok({ name: "Ada" }, { fields: { totl: 1 } }));
});

test("the host's parameters keep their types", () => {
  type Incoming = Request & { readonly cf: string };
  type Context = { params: Promise<{ id: string }> };
  const GET = handle(packer, (request: Incoming, _context: Context) => request.cf);
  expectTypeOf(GET).parameters.toEqualTypeOf<[Incoming, Context]>();
  expectTypeOf(handle(packer, () => 1)).returns.toEqualTypeOf<Promise<Response>>();
  handle(packer, () => 1)(new Request("/"));
  handle(packer, (request) => expectTypeOf(request).toEqualTypeOf<Request>());
  const _worker: { fetch(request: Incoming, env: { KEY: string }): Promise<Response> } = {
    fetch: handle(packer, (request, env) => request.cf + env.KEY),
  };
});
