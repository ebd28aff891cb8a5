import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { OpenApiGeneratorV3, OpenApiGeneratorV31 } from "@asteasolutions/zod-to-openapi";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import {
  codeMsgData,
  createPacker,
  defineErrors,
  ep,
  google,
  jsonApi,
  jsonRpc,
  problem,
} from "errpack";
import { createOpenapiRegistry, errorResponses } from "errpack/openapi";
import openapiTS, { astToString } from "openapi-typescript";
import * as v from "valibot";
import { describe, expect, onTestFinished, test } from "vitest";
import * as z from "zod";
import { faultsOf, schemaAt } from "../support/json-schema.ts";
import { typeErrorsIn } from "../support/typescript.ts";
import { faultsIn, follow, verdictOn } from "./documents.ts";

const errors = defineErrors({
  NoUser: { code: 1, status: 404, msg: "No user {id}" },
  NoTeam: { status: 404, msg: "No team", deprecated: true },
  Quota: {
    status: 429,
    msg: "Quota",
    details: z.object({ left: z.int() }),
    headers: { "Retry-After": 1 },
  },
});
// The oldest Zod has no codecs.
const epoch =
  z.codec?.(z.int(), z.date(), { decode: (n) => new Date(n), encode: Number }) ?? z.int();
const moment = z.codec ? new Date(5) : 5;
const user = z
  .object({
    name: z.string().meta({ examples: ["Ada"] }),
    age: z.number().positive().nullable(),
    role: z.enum(["admin", "user"]).nullable(),
    seen: epoch.optional(),
    left: epoch.nullable(),
    place: z.tuple([z.number(), z.string()]),
    tags: z.record(z.string(), z.union([z.string(), z.number(), z.null()])),
    pet: z.discriminatedUnion("kind", [
      z.object({ kind: z.literal("cat"), lives: z.int() }),
      z.object({ kind: z.literal("dog") }),
    ]),
    home: z.intersection(
      z.object({ city: z.string() }).meta({ id: "City" }),
      z.object({ zip: z.int() }),
    ),
    get boss() {
      return user.nullable().describe("Who they report to");
    },
  })
  .meta({ id: "User" });
const bo = {
  name: "Bo",
  age: null,
  role: null,
  left: null,
  place: [1, "a"],
  tags: { a: null, b: 1 },
  pet: { kind: "dog" },
  home: { city: "Oslo", zip: 1 },
  boss: null,
};
const ada = {
  ...bo,
  age: 3,
  role: "user",
  seen: moment,
  left: moment,
  pet: { kind: "cat", lives: 9 },
  boss: bo,
};
const team = z.object({ name: z.string() }).meta({ id: "Team" });
const flat = z.object({ ok: ep.ok(), error: ep.code().optional() }).catchall(ep.data(z.unknown()));
const info = { title: "Users", version: "1" };

function documentOf(version, routes) {
  const registry = createOpenapiRegistry({ version });
  const paths = routes.map((route, index) => [
    `/${index}`,
    { get: { responses: registry.responses(route) } },
  ]);
  const head = version === "2.0" ? { swagger: version } : { openapi: version };
  return registry.addTo({ ...head, info, paths: Object.fromEntries(paths) });
}
const inlineDocument = (version, [route]) => ({
  openapi: version,
  info,
  paths: { "/0": { get: { responses: errorResponses(route, [], { version }) } } },
});

describe.each([
  ["shared, in 3.1.0", "3.1.0", documentOf],
  ["shared, in 3.0.3", "3.0.3", documentOf],
  ["shared, in 2.0", "2.0", documentOf],
  ["inline, in 3.1.0", "3.1.0", inlineDocument],
  ["inline, in 3.0.3", "3.0.3", inlineDocument],
])("%s", (_, version, build) => {
  test.each([
    ...[problem, jsonApi, google, jsonRpc, codeMsgData].map((preset) => [preset.name, preset()]),
    ["always-200", codeMsgData({ status: 200 })],
    ["flat", createPacker(flat, { status: 200 })],
  ])("a route of %s is valid, and its bodies fit", async (_, packer) => {
    const route = packer.route({ data: user, errors });
    const document = build(version, [route]);
    expect(await verdictOn(document)).toEqual({ valid: true });
    const { responses } = document.paths["/0"].get;
    const sent = JSON.parse(JSON.stringify(route.ok(ada)));
    expect(faultsIn(document, responses, 200, sent)).toBeNull();
    for (const error of [errors.NoTeam, errors.Quota({ details: { left: 1 } }), new Error()]) {
      const { status, body, headers } = route.render(error);
      const mediaType = headers["content-type"].split(";")[0];
      expect(faultsIn(document, responses, status, JSON.parse(body), mediaType), body).toBeNull();
    }
    if (version === "2.0") return;
    const misfit = JSON.parse(JSON.stringify(sent).replace('"seen":5', '"seen":"5"'));
    expect(faultsIn(document, responses, 200, misfit)).not.toBeNull();
  });
});

test("a success has its route's status, message, fields and payload", () => {
  const packer = codeMsgData({ extend: (shape) => shape.extend({ status: ep.status() }) });
  const extend = (shape) => shape.extend({ total: z.number().optional() });
  const data = z.array(z.string());
  const responses = errorResponses(
    packer.route({ data, extend, successStatus: 201, successMsg: "Made" }),
  );
  expect([Object.keys(responses), responses[201].description]).toEqual([
    ["201", "400", "500"],
    "Made",
  ]);
  expect(schemaAt(responses, 201)).toMatchObject({
    properties: { status: { const: 201 }, total: { type: "number" }, data: { type: "array" } },
    required: expect.arrayContaining(["data"]),
  });
  expect(errorResponses(packer.route({ successStatus: 204 }))[204]).toEqual({
    description: "success",
  });
});

test.each([
  ["ArkType", type({ name: "string" })],
  ["Valibot", toStandardJsonSchema(v.object({ name: v.string() }))],
])("a payload in %s is described", (_, data) => {
  const schema = schemaAt(errorResponses(problem().route({ data })), 200);
  expect([faultsOf(schema, { name: "Ada" }), faultsOf(schema, { name: 1 })?.length]).toEqual([
    null,
    1,
  ]);
});

test("a payload with no JSON Schema may be anything", () => {
  expect(schemaAt(errorResponses(problem().route({ data: v.string() })), 200)).toEqual({});
});

test("models that refer to each other stay small, and are exact when shared", () => {
  const models = Array.from({ length: 7 }, (_, own) => {
    const shape = { id: z.string() };
    for (let other = 0; other < 7; other++) {
      const get = () => models[other].optional();
      if (other !== own) Object.defineProperty(shape, `m${other}`, { enumerable: true, get });
    }
    return z.object(shape);
  });
  const routes = models.map((data) => problem().route({ data }));
  expect(JSON.stringify(errorResponses(routes[0])).length).toBeLessThan(20_000);
  const document = documentOf("3.1.0", routes);
  expect(JSON.stringify(document).length).toBeLessThan(12_000);
  const nest = (id) =>
    [1, 0, 2, 1, 3].reduce((inner, n) => ({ id: "a", [`m${n}`]: inner }), { id });
  const faults = (id) => faultsIn(document, document.paths["/0"].get.responses, 200, nest(id));
  expect([faults("a"), faults(1)?.length]).toEqual([null, 1]);
});

test.each([
  ["problem", problem()],
  ["google", google()],
  ["codeMsgData", codeMsgData()],
  ["always-200", codeMsgData({ status: 200 })],
])("100 routes of %s take under a third of their inline size", (_, packer) => {
  const specs = Array.from({ length: 30 }, (_, n) => [
    `Error${n}`,
    { code: n + 1, status: [403, 404, 409][n % 3], msg: `Error ${n}` },
  ]);
  const catalog = Object.values(defineErrors(Object.fromEntries(specs)));
  const routes = Array.from({ length: 100 }, (_, n) =>
    packer.route({
      data: z.object({ id: z.string(), name: z.string(), [`field${n % 25}`]: z.number() }),
      errors: [n, n * 7 + 1, n * 11 + 2].map((index) => catalog[index % 30]),
    }),
  );
  const [shared, inline] = [
    documentOf("3.1.0", routes),
    routes.map((route) => errorResponses(route)),
  ].map((each) => JSON.stringify(each).length);
  expect(shared).toBeLessThan(inline / 3);
});

test("names never clash, and a clash with the document's own is refused", () => {
  const other = defineErrors({ NoUser: { code: 9, status: 404, msg: "Other" } });
  const routes = [errors, other].map(({ NoUser }) => problem().route({ errors: [NoUser] }));
  const document = documentOf("3.1.0", routes);
  const notFound = (path) => follow(document, document.paths[path].get.responses[404]).description;
  expect([notFound("/0"), notFound("/1")]).toEqual(["No user {id}", "Other"]);

  const addTo = (options) => {
    const registry = createOpenapiRegistry(options);
    registry.responses(routes[0]);
    return registry.addTo({ components: { schemas: { NoUser: { type: "string" } } } }).components;
  };
  expect(() => addTo()).toThrow('reserved: ["NoUser"]');
  expect(addTo({ reserved: ["NoUser"] }).schemas).toMatchObject({
    NoUser: { type: "string" },
    NoUser_2: {},
  });
  expect(() => createOpenapiRegistry({ version: "4" })).toThrow("must be 2.0 or 3.0 or 3.1");
});

test("an extended route leaves an error's name to its usual form", () => {
  const packer = codeMsgData();
  const paged = packer.route({ extend: (shape) => shape.extend({ total: z.int().optional() }) });
  const { schemas } = documentOf("3.1.0", [paged, packer.route()]).components;
  expect(Object.keys(schemas.Unknown.properties)).toEqual(["code", "msg", "request_id"]);
});

test("changing one result leaves the next alone", () => {
  const route = problem().route({ data: user, errors });
  const before = JSON.stringify(errorResponses(route));
  const empty = (value) => {
    for (const [key, member] of Object.entries(value)) {
      if (member && typeof member === "object") empty(member);
      else value[key] = null;
    }
  };
  empty([errorResponses(route), documentOf("3.1.0", [route]).components]);
  expect(JSON.stringify(errorResponses(route))).toBe(before);
});

test.each([
  ["3.1.0", OpenApiGeneratorV31],
  ["3.0.3", OpenApiGeneratorV3],
])("zod-to-openapi takes the responses, in %s", async (openapi, Generator) => {
  const registry = createOpenapiRegistry({ version: openapi });
  const responses = registry.responses(codeMsgData().route({ data: team, errors }));
  const request = { body: { content: { "application/json": { schema: team } } } };
  const generator = new Generator([
    { type: "route", route: { method: "post", path: "/", request, responses } },
  ]);
  const document = registry.addTo(generator.generateDocument({ openapi, info }));
  expect(await verdictOn(document)).toEqual({ valid: true });
  expect(document.paths["/"].post.responses).toEqual(responses);
});

test("openapi-typescript's output compiles, and types the payload", async () => {
  const folder = mkdtempSync(join(tmpdir(), "errpack-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const routes = [codeMsgData(), problem(), jsonApi(), google(), codeMsgData({ status: 200 })].map(
    (packer) => packer.route({ data: user, errors }),
  );
  const use = `
    type Data = paths["/0"]["get"]["responses"][200]["content"]["application/json"]["data"];
    export const seen = (data: Data): number | undefined => data.boss?.boss?.seen;
    // @ts-expect-error: no such field
    export const wrong = (data: Data) => data.nmae;`;
  const files = [];
  for (const version of ["3.1.0", "3.0.3"]) {
    const document = documentOf(version, [...routes, problem().route({ successStatus: 204 })]);
    files.push(join(folder, `${version}.ts`));
    writeFileSync(files.at(-1), astToString(await openapiTS(document)) + use);
  }
  expect(typeErrorsIn(files)).toEqual([]);
});
