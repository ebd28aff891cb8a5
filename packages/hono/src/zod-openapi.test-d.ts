import { createRoute, OpenAPIHono, type RouteHandler, z } from "@hono/zod-openapi";
import { codeMsgData, problem } from "errpack";
import { errorResponses } from "errpack/openapi";
import { hc } from "hono/client";
import { expectTypeOf, test } from "vitest";
import { handle, validationHook } from "./index.ts";

const Book = z.object({ title: z.string() });
const getBook = codeMsgData().route({ data: Book });
const asJson = <Schema>(schema: Schema) => ({
  description: "",
  content: { "application/json": { schema } },
});
const request = { params: z.object({ id: z.string() }), query: Book };
const base = { method: "get", path: "/book/{id}", request } as const;
type AppEnv = { Variables: { user: string } };
const app = new OpenAPIHono<AppEnv>({ defaultHook: validationHook });

test("handle gets the validated input, and hc the route's types", async () => {
  const responses = { ...errorResponses(getBook), 200: asJson(getBook.schema) };
  const typed = app.openapi(
    createRoute({ ...base, responses }),
    handle(getBook, (c) => {
      expectTypeOf(c.var.user).toEqualTypeOf<string>();
      return c.req.valid("query");
    }),
  );
  const reply = await hc<typeof typed>("/").book[":id"].$get({
    param: { id: "1" },
    query: { title: "Emma" },
  });
  // @ts-expect-error: the input is still checked
  hc<typeof typed>("/").book[":id"].$get({ param: { id: "1" }, query: { title: 7 } });
  expectTypeOf((await reply.json()).data?.title).toEqualTypeOf<string | undefined>();
});

test("under RouteHandler the input has its types", () => {
  const route = createRoute({ ...base, responses: { 200: asJson(getBook.schema) } });
  app.openapi(
    route,
    handle(getBook, (c) => {
      expectTypeOf(c.req.valid("query")).toEqualTypeOf<{ title: string }>();
      expectTypeOf(c.req.param("id")).toEqualTypeOf<string>();
      return c.req.valid("query");
    }) satisfies RouteHandler<typeof route, AppEnv>,
  );
});

test("any list of responses will do", () => {
  const several = { 201: asJson(getBook.schema), 404: asJson(z.object({ why: z.string() })) };
  const route = createRoute({ ...base, responses: several });
  app.openapi(
    route,
    handle(getBook, async (c) => c.req.valid("query")),
  );
  app.openapi(
    route,
    handle(getBook, (c) => c.ok(c.req.valid("query"))),
  );
  app.openapi(
    route,
    handle(getBook, (c) => (c.var.user ? { title: "" } : c.json({ why: "" }, 404))),
  );
  app.openapi(
    route,
    handle(getBook, () => {
      throw new Error();
    }),
  );
  const bare = problem().route({ data: Book });
  app.openapi(
    createRoute({ ...base, responses: { 200: asJson(Book) } }),
    handle(bare, (c) => c.req.valid("query")),
  );
  const empty = codeMsgData().route({ successStatus: 204 });
  app.openapi(
    createRoute({ ...base, responses: { 204: { description: "" } } }),
    handle(empty, () => {}),
  );
});

test("a document that disagrees with the route does not compile", () => {
  const route = createRoute({ ...base, responses: { 200: asJson(Book) } });
  const enveloped = () => ({ title: "Emma" });
  // @ts-expect-error: the data is sent in an envelope
  app.openapi(route, handle(getBook, enveloped));
});
