import { codeMsgData } from "errpack/contract";
import { Hono } from "hono";
import { cors } from "hono/cors";
import { createMiddleware } from "hono/factory";
import { expectTypeOf, test } from "vitest";
import * as z from "zod/v4";
import { type InputOf, mount } from "./index.ts";

const packer = codeMsgData();
const data = z.object({ role: z.enum(["admin", "guest"]) });
const get = packer.route({ method: "GET", path: "/:id", params: z.object({ id: z.int() }), data });
const list = packer.route({ method: "GET", path: "/", data, fields: { total: z.int() } });
const upload = packer.route({
  method: "POST",
  path: "/",
  bodyType: "multipart",
  body: z.object({ photo: z.file() }),
});
const app = new Hono<{ Variables: { tenant: number } }>();
const auth = createMiddleware<{ Variables: { user: string } }>((_c, next) => next());

test("the input and the result are typed by the endpoint", () => {
  mount(app, get, ({ params }) => {
    expectTypeOf(params).toEqualTypeOf<{ id: number }>();
    return { role: "admin" };
  });
  mount(app, list, (_input, c) => c.ok({ role: "admin" }, { fields: { total: 1 } }));
  expectTypeOf<InputOf<typeof upload>["body"]>().toHaveProperty("photo");
  // @ts-expect-error: a wrong type
  mount(app, get, () => ({ role: "root" }));
  // @ts-expect-error: the fields are missing
  mount(app, list, () => ({ role: "admin" }));
  // @ts-expect-error: no method and path
  mount(app, packer.route({ data }), () => ({ role: "admin" }));
});

test("the context has the variables of the app and of the middleware", () => {
  mount(
    app.basePath("/v1").get("/", (c) => c.text("")),
    get,
    cors(),
    auth,
    (c, next) => expectTypeOf(c.var.user).toEqualTypeOf<string>() && next(),
    (_input, c) => {
      expectTypeOf(c.var.tenant).toEqualTypeOf<number>();
      expectTypeOf(c.var.user).toEqualTypeOf<string>();
      return c.redirect("/");
    },
  );
  mount(new Hono(), get, auth, (_input, c) => ({ role: c.var.user ? "admin" : "guest" }));
  mount(app, get, auth, auth, auth, auth, auth, ({ params }) => ({
    role: params.id ? "admin" : "guest",
  }));
});
