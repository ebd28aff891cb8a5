import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  codeMsgData,
  createPacker,
  defineErrors,
  ep,
  google,
  jsonApi,
  jsonRpc,
  parseInput,
  problem,
} from "errpack";
import { errorResponses, openapiComponents } from "errpack/openapi";
import openapiTS, { astToString } from "openapi-typescript";
import { describe, expect, onTestFinished, test } from "vitest";
import * as z from "zod";
import { faultsOf, schemaAt } from "../support/json-schema.ts";
import { fastifyServer, start, throwing } from "../support/servers.ts";
import { typeErrorsIn } from "../support/typescript.ts";
import { verdictOn } from "./documents.ts";

const errors = defineErrors(
  {
    NoUser: { code: 1, status: 404, msg: "No user {id}" },
    NoTeam: { status: 404, msg: "No <b>team</b>", deprecated: true },
    Quota: {
      status: 429,
      msg: "Quota",
      details: z.object({ left: z.number() }),
      headers: { "Retry-After": 1 },
    },
    "余额 不足": { status: 402, msg: "余额不足" },
  },
  { reference: "https://docs.example.com/errors#{code}" },
);
const user = z
  .object({
    name: z.string(),
    seen: z.date().optional(),
    get friends() {
      return z.array(user).optional();
    },
  })
  .meta({ id: "User" });
const shape = z.object({
  ok: ep.ok(),
  at: ep.timestamp(),
  error: z
    .object({
      code: ep.code(),
      msg: z.string().meta({ ep: "err.msg" }),
      details: ep.details().nullable(),
      issues: ep.issues(),
    })
    .optional(),
  data: ep.data(user).optional(),
});
const packer = createPacker(shape);

const documentOf = (each) => ({
  openapi: "3.1.0",
  info: { title: "Users", version: "1" },
  paths: { "/": { get: { responses: errorResponses(each, errors) } } },
  components: openapiComponents(each, errors),
});

describe.each([
  ["a nested shape", packer],
  ["always-200", createPacker(shape, { status: 200 })],
  ["always-200 with bare data", createPacker(shape.omit({ data: true }), { status: 200 })],
  ...[problem, jsonApi, google, jsonRpc, codeMsgData].map((preset) => [preset.name, preset()]),
])("for %s", (_, each) => {
  const responses = errorResponses(each, errors);

  test("a validator accepts the document, and each example fits its schema", async () => {
    expect(await verdictOn(documentOf(each))).toEqual({ valid: true });
    for (const { schema, examples } of Object.values(responses).flatMap(({ content }) =>
      Object.values(content),
    )) {
      for (const { value } of Object.values(examples)) expect(faultsOf(schema, value)).toBeNull();
    }
  });

  test("live responses fit it", async () => {
    const routes = {
      "GET /user": throwing(() => errors.NoUser({ params: { id: 1 } })),
      "GET /team": throwing(() => errors.NoTeam),
      "GET /quota": throwing(() => errors.Quota({ details: { left: 0 } })),
      "GET /bare": throwing(() => errors.Quota),
      "GET /invalid": () => parseInput(z.object({ a: z.string() }), {}),
      "GET /crash": throwing(() => new Error("crash")),
      "GET /ok": ({ res }) => res.ok({ name: "Ada", seen: new Date(), friends: [{ name: "Bo" }] }),
      "POST /": () => "",
    };
    const app = await start(fastifyServer, routes, { adapter: { packer: each } });
    const paths = [
      "user",
      "team",
      "quota",
      "bare",
      "invalid",
      "crash",
      ...(responses[200] ? ["ok"] : []),
    ];
    for (const res of await Promise.all([
      app.post("/", "{"),
      ...paths.map((path) => app.get(`/${path}`)),
    ])) {
      const { schema } = responses[res.status].content[res.headers["content-type"].split(";")[0]];
      expect(faultsOf(schema, res.json), res.text).toBeNull();
    }
  });
});

test("errors are grouped by status, with the implicit ones, and told apart by their code", () => {
  const responses = errorResponses(packer, [errors.NoUser, errors.NoTeam]);
  expect(Object.keys(responses)).toEqual(["200", "400", "404", "500"]);
  expect(Object.keys(responses[404].content["application/json"].examples)).toEqual([
    "NoUser",
    "NoTeam",
  ]);
  expect(responses[404].description).toBe("- No user {id}\n- No \\<b\\>team\\</b\\>");
  expect(faultsOf(schemaAt(responses, 404), packer.pack(errors.Quota))).not.toBeNull();
  expect(faultsOf(schemaAt(responses, 200), packer.pack(errors.NoTeam))).not.toBeNull();
  expect(Object.keys(errorResponses(createPacker(shape, { status: 200 }), errors))).toEqual([
    "200",
  ]);
});

test("an always-200 document also fits a refused body", async () => {
  const each = codeMsgData({ status: 200 });
  const app = await start(fastifyServer, { "POST /": () => "" }, { adapter: { packer: each } });
  const { json } = await app.post("/", { text: "a".repeat(2000) });
  expect([json.code, faultsOf(schemaAt(errorResponses(each), 200), json)]).toEqual([4008, null]);
});

test("an error that shares a built-in code is still described", () => {
  const own = defineErrors({ Mine: { code: 4004, status: 400, msg: "Mine" } });
  expect(openapiComponents(packer, own).schemas).toHaveProperty("Mine");
});

test("the document is the same on every run, and has no trace of the tags", async () => {
  const first = JSON.stringify(documentOf(packer));
  await new Promise((resolve) => setTimeout(resolve, 5));
  expect(JSON.stringify(documentOf(packer))).toBe(first);
  expect(first).not.toContain("err.msg");
});

test("openapi-typescript's output compiles, and types codes and details", async () => {
  const folder = mkdtempSync(join(tmpdir(), "errpack-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const use = `
    type Quota = components["schemas"]["Quota"]["error"];
    export const quota: [Quota["code"], Quota["details"]] = [3, { left: 1 }];
    // @ts-expect-error: the code of another error
    export const wrong: Quota["code"] = 1;`;
  const files = [];
  for (const [index, each] of [packer, problem(), google(), jsonApi(), jsonRpc()].entries()) {
    files.push(join(folder, `api${index}.ts`));
    writeFileSync(
      files[index],
      astToString(await openapiTS(documentOf(each))) + (index ? "" : use),
    );
  }
  expect(typeErrorsIn(files)).toEqual([]);
});
