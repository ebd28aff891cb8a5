import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as z from "zod/v4";
import { z as z3 } from "zod3";
import { endpointsOf } from "../contract/api.ts";
import { contractOf } from "../contract/packer.ts";
import * as declared from "../contract.ts";
import { codeMsgData, createPacker, ep, problem } from "../index.ts";
import { compiledOf } from "./compiled.ts";
import { takeEndpoint } from "./take-route.ts";

const packer = codeMsgData();
const get = { method: "GET", path: "/a/:id" };

test.each([
  [{ method: "GET" }, "has no path"],
  [{ path: "/a" }, "has no method"],
  [{ ...get, method: "get" }, "one of GET,"],
  ...["a", "/a/*", "/a/:id?", "/a/:id.json", "/a//b", "/a/{id}", "/a/..", "/a:b", "/a?b=1"].map(
    (path) => [{ ...get, path }, "Each segment is a whole parameter"],
  ),
  [{ ...get, path: "/:id/:id" }, "has :id twice"],
  [{ ...get, params: z.object({ key: z.int() }) }, 'GET /a/:id has no key "id" in its params'],
  [{ ...get, params: v.object({ id: v.string(), b: v.string() }) }, "no :b in its path"],
  [{ ...get, params: type({ key: "string.integer.parse" }) }, 'no key "id"'],
  [{ ...get, params: z3.object({ key: z3.string() }) }, 'no key "id"'],
  [{ ...get, data: z.object({ n: z.bigint() }) }, 'the data of GET /a/:id has a bigint at "n"'],
  [{ ...get, body: z.int() }, "a GET cannot carry"],
  [{ ...get, bodyType: "form" }, "a bodyType and no body"],
  [{ query: { page: z.int() } }, "must be a Standard Schema"],
  [{ data: z.int(), file: "text/csv" }, "more than one of"],
  [{ events: z.int(), successStatus: 204 }, "204 forbids"],
  [{ fields: z.object({ total: z.int() }) }, "an object of schemas"],
  [{ fields: { msg: z.string() } }, "a role of its shape fills"],
  [{ fields: { total: z.int() }, file: "text/csv" }, "no place"],
])("a faulty route is refused: %#", (options, message) => {
  expect(() => packer.route(options)).toThrow(message);
  const later = declared.codeMsgData().route(options);
  expect(() => compiledOf(later, "test")).toThrow(message);
});

test("a route inherits headers, fields and openapi, and no other input", () => {
  const [headers, query] = [z.object({ key: z.string() }), z.object({})];
  const first = packer.route({
    ...get,
    headers,
    query,
    events: z.int(),
    openapi: { tags: ["a"], summary: "x" },
  });
  const { route } = contractOf(first.route({ data: z.int(), openapi: { summary: "y" } }), "test");
  expect(route).toMatchObject({
    endpoint: undefined,
    events: undefined,
    openapi: { tags: ["a"], summary: "y" },
  });
  expect(route.input).toEqual({ headers });
});

test("input is searched for Zod 3 when it is mounted, and its getters wait until then", () => {
  const mixed = packer.route({ ...get, query: z.object({ at: z.array(z3.string()) }) });
  expect(() => takeEndpoint(mixed, "mount")).toThrow("not one of Zod 3");

  // As in a cycle of CommonJS modules.
  const module = {};
  const body = z.object({
    get posts() {
      return z.array(module.Post);
    },
  });
  const add = packer.route({ method: "POST", path: "/a", body });
  module.Post = z.object({ id: z.int() });
  takeEndpoint(add, "mount");
  expect(body.parse({ posts: [{ id: 1 }] })).toEqual({ posts: [{ id: 1 }] });
});

test("an API has each method and path once", () => {
  const one = packer.route(get);
  const found = endpointsOf({ a: { one, packer, schema: z.int() }, alias: one });
  expect(found.map(({ keys }) => keys)).toEqual([["a", "one"], ["alias"]]);
  const twin = packer.route({ ...get, path: "/a/:key" });
  expect(() => endpointsOf({ a: { one }, twin })).toThrow("a.one and twin are both GET /a/:key");
});

describe("fields", () => {
  const fields = { total: z.int(), next: z.object({ at: z.int() }).optional() };
  const given = { fields: { total: 2, next: { at: 1, secret: 1 } } };
  const routeOf = (shape) =>
    createPacker(z.object({ code: ep.code(), ...shape })).route({ fields });

  test("are filtered, and stand in the object that holds the data", () => {
    const route = routeOf({ result: z.object({ rows: ep.data(z.int()) }).optional() });
    const body = route.ok(1, given);
    expect(body).toEqual({ code: 2000, result: { rows: 1, total: 2, next: { at: 1 } } });
    expect(route.schema.parse(body)).toEqual(body);
  });

  test("replace a plain field of the shape in a success, and win over flat data", () => {
    const route = routeOf({ total: z.int().default(0), data: ep.data(z.int()).optional() });
    expect(route.ok(1, { fields: { total: 2 } })).toEqual({ code: 2000, data: 1, total: 2 });
    expect(route.pack(new Error())).toEqual({ code: 5900, total: 0 });
    const flat = createPacker(z.object({ ok: ep.ok() }).catchall(ep.data(z.unknown()))).route({
      fields,
    });
    expect(flat.ok({ a: 1, total: 9 }, { fields: { total: 2 } })).toEqual({
      ok: true,
      a: 1,
      total: 2,
    });
  });

  test("need a place for data", () => {
    expect(() => problem().route({ fields })).toThrow("Put them in data");
  });
});

describe("errpack/contract", () => {
  test("has packers that do not write", () => {
    expect(Object.keys(declared.problem().route())).toEqual(["schema", "route", "is"]);
  });

  test("has its catalogs, options and shapes checked when a server takes them", () => {
    const errors = declared.defineErrors({ A: { code: 1, msg: "a" }, B: { code: 1, msg: "b" } });
    const faulty = [
      [declared.problem().route({ errors: [errors.A] }), "A and B both have code 1"],
      [declared.problem({ fallbacks: { unknown: errors.B } }), "A and B both have code 1"],
      [declared.problem({ staus: 1 }).route(), 'no option "staus"'],
      [declared.createPacker(z.object({ code: ep.code(z.literal(1)) })), "builtin.Unknown"],
    ];
    for (const [each, message] of faulty) expect(() => compiledOf(each, "test")).toThrow(message);
  });
});

test("a route of an earlier release is declared again", () => {
  const key = Symbol.for("errpack.compiled");
  const older = { plan: { root: { schema: packer.schema } }, options: { status: 200 } };
  const route = { ...older, route: { call: [older, { data: z.int() }] } };
  expect(compiledOf({ [key]: route }, "test")).toMatchObject({
    options: { status: 200 },
    route: { bodyType: "json" },
  });
});

test.each<(post: () => z.ZodType) => z.ZodType>([
  (post) => z.array(post()),
  (post) => z.array(z.lazy(post)),
  (post) => z.array(z.lazy(() => z.object({ id: z.int(), next: z.array(post()).optional() }))),
])("a lazy schema may name one that a CommonJS module has yet to define (%#)", (listOf) => {
  const posts: { post?: z.ZodType } = {};
  const user = () => z.object({ posts: z.lazy(() => listOf(() => posts.post as z.ZodType)) });
  const [data, body] = [user(), user()];
  const route = codeMsgData().route({ method: "POST", path: "/users", body, data });
  posts.post = z.object({ id: z.int() });
  const given = { posts: [{ id: 1, next: [{ id: 2 }], secret: "s" }] };
  const expected = user().parse(given);
  expect(route.ok(given).data).toEqual(expected);
  expect(body.parse(given)).toEqual(expected);
});
