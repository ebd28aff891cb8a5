import { codeMsgData } from "errpack/contract";
import express, { type Request, type RequestHandler } from "express";
import { expectTypeOf, test } from "vitest";
import * as z from "zod";
import { type InputOf, mount } from "./index.ts";

const app = express();
const User = z.object({ id: z.int() });
const signedIn = codeMsgData().route({ headers: z.object({ authorization: z.string() }) });
const get = signedIn.route({ method: "GET", path: "/:shop/users/:id", data: User });
const list = signedIn.route({
  method: "GET",
  path: "/users",
  query: z.object({ q: z.string().default("") }),
  data: z.array(User),
  fields: { total: z.int(), next: z.string().optional() },
});
declare const requireLogin: RequestHandler;

test("the input has the declared parts, and text parameters", () => {
  expectTypeOf<InputOf<typeof get>>().toEqualTypeOf<{
    params: { shop: string; id: string };
    headers: { authorization: string };
  }>();
  expectTypeOf<InputOf<typeof list>["query"]>().toEqualTypeOf<{ q: string }>();
});

test("an upload's files are left to the app", () => {
  const body = z.object({ name: z.string(), photo: z.file(), more: z.array(z.file()).optional() });
  const upload = signedIn.route({ method: "POST", path: "/", bodyType: "multipart", body });
  expectTypeOf<InputOf<typeof upload>["body"]>().toEqualTypeOf<{ name: string }>();
});

test("a handler is typed after any middleware", () => {
  mount(app, get, ({ params }) => ({ id: params.id.length }));
  mount(express.Router(), get, requireLogin, async ({ params }, req) => ({
    id: params.id.length + req.url.length,
  }));
  mount(
    app,
    get,
    [requireLogin],
    (_req, _res, next) => next(),
    ({ params }) => ({ id: params.id.length }),
  );
  const narrow = (req: Request & { user: string }) => req.user;
  mount(app, get, narrow, express.json(), requireLogin, ({ params }) => ({ id: params.id.length }));
  // @ts-expect-error: the data does not fit
  mount(app, get, () => ({ id: "7" }));
  // @ts-expect-error: it is no endpoint
  mount(app, signedIn, () => 1);
});

test("fields are required", () => {
  mount(app, list, (_input, _req, res) => res.ok([], { fields: { total: 0 } }));
  // @ts-expect-error: data alone has none
  mount(app, list, () => []);
  // @ts-expect-error: they are left out
  mount(app, list, (_input, _req, res) => res.ok([]));
  // @ts-expect-error: total is a number
  mount(app, list, (_input, _req, res) => res.ok([], { fields: { total: "0" } }));
});
