import { createRoute, OpenAPIHono, z } from "@hono/zod-openapi";
import { codeMsgData, createPacker, ep } from "errpack";
import { errpack, handle, validationHook } from "errpack/hono";
import { errorResponses } from "errpack/openapi";
import { expect, test } from "vitest";
import { Errors, observed, secret } from "../support/servers.ts";

const Book = z.object({ title: z.string().openapi({ example: "Emma" }) }).openapi("Book");
const asJson = (schema) => ({ description: "OK", content: { "application/json": { schema } } });
const documentOf = (app) => app.getOpenAPI31Document({ openapi: "3.1.0", info: {} });

test("its routes are validated, filtered and answered in the shape", async () => {
  const { packer } = observed();
  const add = packer.route({ data: Book });
  const { middleware, errorHandler } = errpack({ packer });
  const app = new OpenAPIHono({ defaultHook: validationHook });
  app.use(middleware).onError(errorHandler);
  const request = { body: { required: true, ...asJson(Book) } };
  const route = createRoute({ method: "post", path: "/", request, responses: errorResponses(add) });
  app.openapi(
    route,
    handle(add, (c) => ({ ...c.req.valid("json"), secret })),
  );
  async function post(body, type = "application/json") {
    const res = await app.request("/", { method: "POST", body, headers: { "content-type": type } });
    return [res.status, await res.json()];
  }
  expect((await post('{"title":"Emma"}'))[1].data).toEqual({ title: "Emma" });
  expect(await post('{"title":7}')).toMatchObject([400, { issues: [{ path: "title" }] }]);
  expect(await post("{")).toMatchObject([400, { code: 4004 }]);
  expect(await post("a", "text/plain")).toMatchObject([415, { id: expect.any(String) }]);
});

const envelope = (data) =>
  z.object({ msg: ep.msg(), data }).openapi("Envelope").describe("A reply");
// It brings its own Zod 4, whose metadata an older copy cannot see.
test.skipIf(process.env.PEERS === "lowest").each([
  ["a preset", codeMsgData()],
  ["a required field", createPacker(z.object({ msg: ep.msg(), data: ep.data(z.unknown()) }))],
  ["a mark inside its wrappers", createPacker(envelope(ep.data(z.unknown()).optional()))],
  ["a mark outside its wrappers", createPacker(envelope(ep.data(z.unknown().optional())))],
])("with %s, route.schema keeps the name and examples of each route's data", (_, packer) => {
  const app = new OpenAPIHono();
  const Author = z.object({ name: z.string() }).openapi("Author");
  for (const [path, data] of Object.entries({ "/Book": Book, "/Author": Author })) {
    const route = packer.route({ data, errors: [Errors.Taken] });
    const responses = { ...errorResponses(route), 200: asJson(route.schema) };
    app.openapi(createRoute({ method: "get", path, responses }), () => {});
    expect(route.schema.description).toBe(packer.schema.description);
  }
  const { paths, components } = documentOf(app);
  for (const [path, { get }] of Object.entries(paths)) {
    const { data } = get.responses[200].content["application/json"].schema.properties;
    expect(data).toEqual({ $ref: `#/components/schemas${path}` });
    expect(Object.keys(get.responses)).toEqual(["200", "400", "409", "500"]);
  }
  expect(components.schemas.Book.properties.title.example).toBe("Emma");
});
