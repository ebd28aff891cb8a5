import swagger from "@fastify/swagger";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { scope, type } from "arktype";
import { codeMsgData, createPacker, defineErrors, ep, problem } from "errpack";
import { errpack, mount } from "errpack/fastify";
import { createOpenapiRegistry, errorResponses, openapiDocument } from "errpack/openapi";
import { endpoint } from "errpack/web";
import Fastify from "fastify";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { faultsIn, faultsOfValue, follow, verdictOn } from "./documents.ts";

const info = { title: "Shop", version: "1" };
const logger = { info() {}, warn() {}, error() {} };
const errors = defineErrors({ NoItem: { code: 1, status: 404, msg: "No item" } });
const packer = codeMsgData({ issues: true, logger });
const Size = z.enum(["s", "m"]).meta({ id: "Size" });
const Item = z
  .object({ name: z.string(), size: Size.default("m"), tags: z.array(z.string()).readonly() })
  .meta({ id: "Item" });
const Tree = z.object({
  get children() {
    return z.array(Tree);
  },
});
const Filter = z.object({
  page: z.int().positive().default(1).describe("From 1"),
  ids: z.array(z.int()),
  some: z.array(Size).min(1),
  after: z.date().nullable(),
  big: z.bigint().catch(1n).optional(),
  near: z.object({ x: z.number() }).optional(),
  word: z.string().transform((text) => text.length),
});
const items = packer.route({
  headers: z.object({ "x-shop": z.int().optional() }),
  openapi: { tags: ["items"] },
});
const api = {
  items: {
    get: items.route({
      method: "GET",
      path: "/items/:id",
      params: z.object({ id: z.int() }),
      data: Item,
      errors,
    }),
    has: items.route({ method: "HEAD", path: "/items/:id", errors }),
    delete: items.route({ method: "DELETE", path: "/items/:name", successStatus: 204 }),
    list: items.route({
      method: "GET",
      path: "/items",
      query: Filter,
      data: z.array(Item),
      fields: { total: z.int(), next: z.string().optional() },
    }),
    add: items.route({
      method: "POST",
      path: "/items",
      body: Item,
      data: Item,
      successStatus: 201,
    }),
  },
  tree: packer.route({ method: "PUT", path: "/tree", body: Tree.optional(), data: Tree }),
  upload: packer.route({
    method: "POST",
    path: "/upload",
    bodyType: "multipart",
    body: z.object({ photo: z.file(), tags: z.array(z.string()), at: z.object({ x: z.int() }) }),
  }),
  chat: packer.route({ method: "GET", path: "/chat", events: z.object({ text: z.string() }) }),
  report: packer.route({ method: "GET", path: "/report", file: "text/csv" }),
};

const documentOf = (endpoints, head) => openapiDocument(endpoints, { info, ...head });
const operationsIn = ({ paths }) => Object.values(paths).flatMap(Object.values);
const operationOf = (options, head) =>
  operationsIn(
    documentOf({ one: packer.route({ method: "POST", path: "/", ...options }) }, head),
  )[0];
const requiredOf = ({ parameters }) =>
  Object.fromEntries(parameters.map(({ name, required }) => [name, required]));

/** Sends a request, and gives its status once the reply is found to fit the document. */
async function fittingStatus(route, handler, { url = "/", openapi = "3.1.0", ...init } = {}) {
  const document = documentOf({ route }, { openapi });
  expect(await verdictOn(document)).toEqual({ valid: true });
  const request = new Request(`http://localhost${url}`, {
    headers: { "content-type": "application/json" },
    ...init,
  });
  const reply = await endpoint(route, handler)(request);
  const { responses } = operationsIn(document)[0];
  const key = reply.status in responses ? reply.status : "default";
  const body = await reply.json();
  const mediaType = reply.headers.get("content-type").split(";")[0];
  expect(faultsIn(document, responses, key, body, mediaType), JSON.stringify(body)).toBeNull();
  return reply.status;
}

describe.each(["3.1.0", "3.0.3"])("in %s", (openapi) => {
  const document = documentOf(api, { openapi });
  const { paths, components } = document;

  test("the document is valid, and its names are plain", async () => {
    expect(await verdictOn(document)).toEqual({ valid: true });
    expect(
      operationsIn(document)
        .map((each) => each.operationId)
        .join(),
    ).toBe("itemsGet,itemsHas,itemsDelete,itemsList,itemsAdd,tree,upload,chat,report");
    expect(Object.keys(components.schemas).sort().join()).toBe(
      "BadURL,InputBody,Item,ItemInput,NoItem,Size,TooLarge,TreeData,TreeInput,Unknown",
    );
    expect(Object.keys(components.responses).sort().join()).toBe(
      "BadRequest,NoItem,TooLarge,Unknown",
    );
  });

  test("parameters are described as their text is read", () => {
    const { get } = paths["/items"];
    expect(requiredOf(get)).toEqual({
      page: false,
      ids: false,
      some: true,
      after: false,
      big: false,
      near: false,
      word: true,
      "x-shop": false,
    });
    expect(Object.fromEntries(get.parameters.map((each) => [each.name, each]))).toMatchObject({
      page: { in: "query", description: "From 1", schema: { type: "integer", default: 1 } },
      after: { schema: { type: "string", format: "date-time" } },
      near: { content: { "application/json": { schema: { type: "object" } } } },
      word: { schema: { type: "string" } },
      "x-shop": { in: "header" },
    });
    expect(requiredOf(paths["/items/{id}"].delete)).toEqual({ id: true, "x-shop": false });
  });

  test.each([
    [{ name: "Tea", tags: [] }, 201],
    [{ name: "Tea", tags: [], size: "s", unknown: 1 }, 201],
    [{ name: "Tea", tags: [], size: "l" }, 400],
    [{ tags: [] }, 400],
  ])("the document and the server agree on the body %j", async (body, status) => {
    const init = { openapi, method: "POST", url: "/items", body: JSON.stringify(body) };
    expect(await fittingStatus(api.items.add, (input) => input.body, init)).toBe(status);
    const { schema } = paths["/items"].post.requestBody.content["application/json"];
    expect(faultsOfValue(document, schema, body) === null).toBe(status === 201);
  });

  test("bodies, fields, events and files", () => {
    expect(components.schemas.ItemInput.properties.tags).not.toHaveProperty("readOnly");
    expect(
      [paths["/items"].post, paths["/tree"].put].map((each) => each.requestBody.required),
    ).toEqual([true, false]);
    expect(paths["/upload"].post.requestBody.content["multipart/form-data"]).toMatchObject({
      schema: { properties: { photo: { format: "binary" } }, required: ["photo", "at"] },
      encoding: { at: { contentType: "application/json" } },
    });
    const sent = (path) => paths[path].get.responses[200].content;
    expect(sent("/items")["application/json"].schema.required.slice(-1)).toEqual(["total"]);
    expect(components.schemas.Unknown.properties).not.toHaveProperty("total");
    expect(sent("/chat")["text/event-stream"].schema.required).toEqual(["text"]);
    expect(sent("/report")).toEqual({
      "text/csv": { schema: { type: "string", format: "binary" } },
    });
    expect(JSON.stringify(paths["/items/{id}"].head.responses)).not.toMatch(/content|\$ref/);
  });

  const a = z.object({ a: z.int() });
  const list = z.object({ list: z.array(a).meta({ id: `List${openapi}` }), in: a });
  const other = z.object({ b: z.int() });
  test.each([
    ["undefined in a list", z.array(z.int().optional()), [undefined]],
    [
      "undefined in a tuple",
      z.tuple([z.int().optional(), z.int()], z.int().optional()),
      [undefined, 1, undefined],
    ],
    [
      "keys that JSON drops",
      z.object({
        a: z.undefined(),
        b: z.unknown(),
        c: z.union([z.int(), z.undefined()]),
        d: z.int().transform(() => undefined),
        e: z.int().catch(undefined),
      }),
      { a: undefined, b: undefined, c: undefined, d: 1, e: "" },
    ],
    ["a record's absent member", z.record(z.enum(["a"]), z.int().optional()), {}],
    ["absent data", a.optional(), undefined],
    [
      "a catch that breaks its checks",
      z.object({ mail: z.email().catch("").optional(), a: a.catch(null) }),
      { mail: 1, a: 1 },
    ],
    [
      "a default that breaks its checks",
      z.object({ n: z.int().min(1).default(0).describe("N") }),
      {},
    ],
    [
      "a lazy and a loose side",
      z.intersection(
        z.lazy(() => a),
        z.looseObject({ b: z.int() }),
      ),
      { a: 1, b: 2, c: 3 },
    ],
    [
      "keys that both sides have",
      z.intersection(list, z.object({ list: z.array(other), in: other })),
      { list: [{ a: 1, b: 2 }], in: { a: 1, b: 2 } },
    ],
    ["a catch around an optional", z.object({ mail: z.email().optional().catch("") }), { mail: 1 }],
    ["any JSON", z.object({ any: z.json() }), { any: [{ a: null }] }],
    ["a recursive side", z.intersection(Tree, a), { a: 1, children: [{ children: [] }] }],
    ["a union as a side", z.intersection(z.union([a, list]), other), { a: 1, b: 2 }],
  ])("a reply fits with %s", async (_, data, value) => {
    const flat = createPacker(z.object({ ok: ep.ok() }).catchall(ep.data(z.unknown())), { logger });
    for (const from of [packer, problem({ logger }), ...(value ? [] : [flat])]) {
      const route = from.route({ method: "GET", path: "/", data });
      expect(await fittingStatus(route, () => value, { openapi })).toBe(200);
    }
  });
});

test("any JSON, a caught parameter and an always-200 response need no name of their own", () => {
  const always = codeMsgData({ status: 200 });
  const query = z.object({ page: z.int().catch(1) });
  const document = documentOf({
    put: always.route({ method: "PUT", path: "/", query, body: z.json(), successStatus: 204 }),
  });
  const { put } = document.paths["/"];
  expect([requiredOf(put), put.requestBody.content, document.components.responses]).toEqual([
    { page: false },
    { "application/json": { schema: {} } },
    undefined,
  ]);
});

test("a default shows only what is sent of it", () => {
  const data = z.object({
    user: z.object({ name: z.string() }).default({ name: "Ada", hash: "secret" }),
  });
  const text = JSON.stringify(errorResponses(packer.route({ data })));
  expect([text.includes('"default":{"name":"Ada"}'), text.includes("secret")]).toEqual([
    true,
    false,
  ]);
});

test.each([200, 400, 409])(
  "a trusted error with the status %i fits, under fallbackCode too",
  async (status) => {
    class AppError extends Error {
      status = status;
      code = 77;
    }
    const own = codeMsgData({ logger, trust: [AppError], fallbackCode: (each) => each });
    const route = own.route({ method: "GET", path: "/", data: Item });
    expect(await fittingStatus(route, () => Promise.reject(new AppError("No")))).toBe(status);
  },
);

test("fallbackCode gives the document's codes", async () => {
  const own = codeMsgData({ logger, fallbackCode: (status) => status });
  const route = own.route({ method: "POST", path: "/", body: z.int(), successStatus: 201 });
  const send = (body, handler = () => 1) => fittingStatus(route, handler, { method: "POST", body });
  const statuses = [
    send("1"),
    send("true"),
    send("{"),
    send("1".repeat(2 ** 21)),
    send("1", () => Promise.reject(new Error())),
  ];
  expect(await Promise.all(statuses)).toEqual([201, 400, 400, 413, 500]);
  expect(JSON.stringify(documentOf({ route }))).not.toMatch(/"(code|const)":(0|\d{4})\b/);
});

test.each([
  [
    "ArkType",
    type({ q: type("string").narrow(() => true), "page?": "string.integer.parse" }),
    "string",
  ],
  [
    "Valibot",
    toStandardJsonSchema(
      v.object({
        q: v.pipe(
          v.string(),
          v.check(() => true),
        ),
        page: v.optional(v.pipe(v.string(), v.transform(Number))),
      }),
    ),
    "string",
  ],
  [
    "Valibot with no JSON Schema",
    v.object({ q: v.string(), page: v.optional(v.string()) }),
    undefined,
  ],
])("input in %s is described by what it takes", (_, schema, kind) => {
  const operation = operationOf({ query: schema, body: schema });
  expect(requiredOf(operation)).toEqual({ q: true, page: false });
  expect(operation.parameters.map((each) => each.schema.type)).toEqual([kind, kind]);
  expect(operation.requestBody).toMatchObject({
    required: true,
    content: { "application/json": { schema: { required: ["q"] } } },
  });
});

test("a recursive model of another library is named by its alias, or for its place", async () => {
  const { node } = scope({ node: { "next?": "node" } }).export();
  const Node = v.object({ next: v.optional(v.lazy(() => Node)) });
  const put = (path, body) => packer.route({ method: "PUT", path, body });
  const document = documentOf({
    ark: put("/a", node),
    vali: put("/v", toStandardJsonSchema(Node)),
  });
  expect(await verdictOn(document)).toEqual({ valid: true });
  expect(Object.keys(document.components.schemas).slice(-2)).toEqual(["node", "ValiInput"]);
});

test("a query may be a union, an intersection, a record or async", () => {
  const [a, b] = [z.object({ a: z.int(), both: z.int() }), z.object({ b: z.int(), both: z.int() })];
  const found = [
    z.union([a, b]),
    z.intersection(a, b),
    z.record(z.string(), z.int()),
    a.refine(async () => true),
  ];
  expect(found.map((query) => requiredOf(operationOf({ query })))).toEqual([
    { a: false, b: false, both: true },
    { a: true, b: true, both: true },
    { otherKeys: undefined },
    { a: true, both: true },
  ]);
  expect(operationOf({ body: a.refine(async () => true) }).requestBody.required).toBe(true);
});

test("ids are identifiers, and never repeat", () => {
  const at = (path, openapi) => packer.route({ method: "GET", path, openapi });
  const first = at("/a");
  const odd = {
    "my-users": { get: first },
    again: first,
    myUsers: { get: at("/b") },
    delete: at("/c/:id"),
    用户: { get: at("/d") },
    "2fa": at("/e"),
    taken: at("/f"),
    own: at("/g", { operationId: "taken" }),
    URLS: at("/h"),
  };
  expect(
    operationsIn(documentOf(odd))
      .map((each) => each.operationId)
      .join(),
  ).toBe("myUsersGet,myUsersGet2,getCById,getD,getE,taken2,taken,urls");
  expect(() =>
    documentOf({ a: at("/a", { operationId: "x" }), b: at("/b", { operationId: "x" }) }),
  ).toThrow('b has the operationId "x"');
});

test("the head and a route's own keys add to the document, and are left alone", async () => {
  const head = {
    openapi: "3.0",
    servers: [{ url: "/v1" }],
    paths: {
      "/up": { get: { responses: { 204: { description: "Up" } } } },
      "/items": { get: { summary: "All" } },
    },
    components: { schemas: { NoItem: { type: "string" } } },
  };
  const before = structuredClone(head);
  const document = documentOf(api, head);
  expect(await verdictOn(document)).toEqual({ valid: true });
  expect(document).toMatchObject({ ...before, openapi: "3.0.0" });
  expect([head, document.paths["/items"].get.tags]).toEqual([before, ["items"]]);

  const openapi = {
    parameters: [{ name: "sid", in: "cookie" }, { $ref: "#/components/parameters/Trace" }],
    responses: { 302: { description: "Moved" } },
  };
  const { parameters, responses } = operationOf({ query: z.object({ q: z.string() }), openapi });
  expect([parameters.length, Object.keys(responses).join()]).toEqual([3, "200,302,400,500"]);
});

test.each([
  [api, {}, "needs a title and a version"],
  [api, { info, openapi: "2.0" }, 'the key "openapi" of openapiDocument must be 3.0 or 3.1'],
  [packer, { info }, "takes an object of endpoints"],
  [undefined, { info }, "takes an object of endpoints"],
])("bad arguments are refused: %#", (endpoints, head, fault) => {
  expect(() => openapiDocument(endpoints, head)).toThrow(fault);
});

test("a registry's names are words", () => {
  const many = defineErrors(
    Object.fromEntries(["A", "B", "C", "D"].map((name) => [name, { status: 409, msg: name }])),
  );
  const extend = (shape) => shape.extend({ total: z.int().optional() });
  const registry = createOpenapiRegistry();
  for (const options of [
    { data: Item, errors: many },
    { data: z.array(Item), extend },
  ])
    registry.responses(packer.route(options));
  expect(Object.keys(registry.addTo({}).components.responses)).toEqual([
    "ItemResponse",
    "InputBody_BadURL",
    "ConflictErrors",
    "Unknown",
    "ItemListResponse",
    "InputBodyWithTotal_BadURLWithTotal",
    "UnknownWithTotal",
  ]);
});

describe.each([
  ["Swagger 2.0", {}],
  ["OpenAPI 3.0", { openapi: {} }],
  ["OpenAPI 3.1", { openapi: { openapi: "3.1.0" } }],
])("@fastify/swagger, in %s", (_, options) => {
  async function documentWith(declare, more) {
    const app = Fastify({ exposeHeadRoutes: false });
    await app.register(errpack, { packer }).register(swagger, { ...options, ...more });
    await app.register(async (scope) => declare(scope), { prefix: "/:shop" }).ready();
    return app.swagger();
  }
  const typeOf = (parameter) => (parameter.schema ?? parameter).type;

  test("shows mounted endpoints with their input", async () => {
    const { items, ...others } = api;
    const document = await documentWith((app) => {
      for (const each of Object.values({ ...items, ...others })) mount(app, each, () => {});
    });
    expect(await verdictOn(document)).toEqual({ valid: true });
    const { get } = document.paths["/{shop}/items/{id}"];
    expect(get.parameters.map((each) => `${each.name} ${typeOf(each)}`)).toEqual([
      "id integer",
      "x-shop integer",
      "shop string",
    ]);
    expect([get.tags, follow(document, get.responses[404]).description]).toEqual([
      ["items"],
      "No item",
    ]);
    const { post } = document.paths["/{shop}/items"];
    expect(JSON.stringify(post.requestBody ?? post.parameters)).toContain("/ItemInput");
    expect(JSON.stringify(document.paths["/{shop}/report"])).toContain("text/csv");
  });

  test("lets the route's own schema win", async () => {
    const object = (key) => ({ type: "object", properties: { [key]: { type: "string" } } });
    const schema = { summary: "Mine", body: object("mine"), headers: object("X-Shop") };
    const { paths } = await documentWith((app) => mount(app, api.items.add, { schema }, () => {}), {
      hideUntagged: true,
    });
    const { post } = paths["/{shop}/items"];
    expect(post).toMatchObject({ summary: "Mine", tags: ["items"] });
    expect(post.parameters.filter((each) => each.in === "header").map(typeOf)).toEqual(["string"]);
    expect(JSON.stringify([post.requestBody, post.parameters]).match(/mine|ItemInput/g)).toEqual([
      "mine",
    ]);
  });
});
