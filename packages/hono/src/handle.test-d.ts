import { createPacker, ep, problem } from "errpack";
import { Hono } from "hono";
import { hc } from "hono/client";
import { getCookie } from "hono/cookie";
import { cors } from "hono/cors";
import { createMiddleware } from "hono/factory";
import { validator } from "hono/validator";
import { expectTypeOf, test } from "vitest";
import * as z from "zod/v4";
import { errpack, handle, type RouteContext } from "./index.ts";

const packer = createPacker(z.object({ msg: ep.msg(), data: ep.data(z.unknown()).optional() }));
const User = z.object({ name: z.string(), role: z.enum(["admin", "guest"]).optional() });
type User = z.output<typeof User>;
const getUser = packer.route({
  data: User,
  extend: (envelope) => envelope.extend({ total: z.number().optional() }),
});
const { middleware, errorHandler, notFound } = errpack({ packer });
const base = new Hono<{ Variables: { tenant: number }; Bindings: { KEY: string } }>()
  .use(middleware)
  .onError(errorHandler)
  .notFound(notFound);

test("the return value and ok are typed by the route", () => {
  handle(getUser, async () => ({ name: "Ada", role: "admin" }));
  handle(packer.route({ successStatus: 204 }), async () => {});
  handle(getUser, (c) => c.redirect("/"));
  // @ts-expect-error: a wrong type
  handle(getUser, async () => ({ name: 7 }));
  // @ts-expect-error: no data
  handle(getUser, async () => {});
  handle(getUser, (c) => {
    // @ts-expect-error: a wrong type
    c.ok({ name: 7 });
    // @ts-expect-error: a misspelt field
    c.ok({ name: "Ada" }, { fields: { totl: 1 } });
    return c.ok({ name: "Ada" }, { msg: "Found", fields: { total: 1 } });
  });
  base.get("/", (c) => {
    // @ts-expect-error: a wrong type
    c.ok({ name: 7 }, { packer: getUser });
    return c.ok(7, { msg: "Seven" });
  });
});

test("the context keeps Hono's typing, and hc its types", async () => {
  const app = base
    .post(
      "/users/:id",
      validator("json", (value) => ({ name: String(value.name) })),
      handle(getUser, async (c) => {
        expectTypeOf(c.req.param("id")).toEqualTypeOf<string>();
        expectTypeOf(c.var.tenant).toEqualTypeOf<number>();
        expectTypeOf(c.env.KEY).toEqualTypeOf<string>();
        expectTypeOf(c.req.valid("json")).toEqualTypeOf<{ name: string }>();
        return { name: getCookie(c, "name") ?? "" };
      }),
    )
    .get(
      "/ok",
      handle(getUser, (c) => c.ok({ name: "Ada" })),
    )
    .get(
      "/bare",
      handle(problem().route({ data: User }), () => ({ name: "Ada" })),
    )
    .get("/named", (c) => c.ok({ name: "Ada" }, { packer: getUser }))
    .get("/own", (c) => (c.req.query("a") ? c.pack(new Error()) : c.json({ n: 1 }, 200)));
  const client = hc<typeof app>("/");

  const res = await client.users[":id"].$post({ param: { id: "1" }, json: { name: "Ada" } });
  expectTypeOf(res.ok).toEqualTypeOf<boolean>();
  for (const reply of [res, await client.ok.$get(), await client.named.$get()]) {
    const body = await reply.json();
    expectTypeOf(body.data).toEqualTypeOf<User | undefined>();
    expectTypeOf(body.total).toEqualTypeOf<number | undefined>();
  }
  expectTypeOf(await (await client.bare.$get()).json()).toEqualTypeOf<User>();
  const own = await client.own.$get();
  if (own.ok) expectTypeOf(await own.json()).toEqualTypeOf<{ n: number }>();
  // @ts-expect-error: the input is still checked
  client.users[":id"].$post({ param: { id: "1" }, json: { name: 7 } });
});

test("middleware before handle adds to its context", () => {
  const auth = createMiddleware<{ Variables: { user: string } }>((_c, next) => next());
  base.basePath("/:org").get(
    "/users",
    cors(),
    auth,
    validator("query", () => ({ page: 1 })),
    async (c, next) => {
      expectTypeOf(c.var.user).toEqualTypeOf<string>();
      await next();
    },
    handle(getUser, (c) => {
      expectTypeOf(c.req.valid("query").page).toEqualTypeOf<number>();
      expectTypeOf(c.req.param("org")).toEqualTypeOf<string>();
      return { name: c.var.user };
    }),
  );
});

test("routes without handle are typed as before", () => {
  const same = <Wrapped>(handler: Wrapped): Wrapped => handler;
  const app = base
    .get(
      "/wrapped",
      same((c) => c.json({ tenant: c.var.tenant })),
    )
    .get("/untyped", JSON.parse("null"));
  expectTypeOf(hc<typeof app>("/")).toHaveProperty("wrapped");
});

test("Hono's own overloads still tell a wrapper nothing, so app.on needs an annotation", () => {
  const name = "Ada";
  base.on(
    "GET",
    "/:id",
    handle(getUser, (c) => {
      expectTypeOf(c.req.param("id")).toEqualTypeOf<string | undefined>();
      return { name };
    }),
  );
  type Annotated = RouteContext<typeof getUser.schema, { Variables: { tenant: number } }, "/:id">;
  base.on(
    "GET",
    "/:id",
    handle(getUser, (c: Annotated) => c.ok({ name: c.req.param("id") })),
  );
});
