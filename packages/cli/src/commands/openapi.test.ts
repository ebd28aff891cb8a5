import { codeMsgData, defineErrors, jsonApi } from "@errpack/core";
import { openapiDocument } from "@errpack/openapi";
import { expect, test } from "vitest";
import * as z from "zod";
import { moduleOf } from "../testing/contracts.ts";
import { errpack, fixture, installErrpack, useEmptyProject, write } from "../testing/project.ts";
import { presetNames } from "./preset-names.ts";

useEmptyProject();
const shop = fixture("shop.yaml");

async function componentsOf(...args) {
  const { exit, stdout, stderr } = await errpack("openapi", ...args);
  expect(exit, stderr).toBe(0);
  return JSON.parse(stdout).components;
}

test("problem details are the default", async () => {
  const { schemas, responses } = await componentsOf(shop);
  expect(schemas.UserBanned.deprecated).toBe(true);
  expect(JSON.stringify(responses.UserNotFound.content["application/problem+json"])).toContain(
    '"type":"https://docs.example.com/errors#20101"',
  );
});

test.each(presetNames)("--preset %s describes the errors", async (preset) => {
  const { responses } = await componentsOf(shop, "--preset", preset);
  expect(JSON.stringify(responses.UserLocked.content)).toContain("The account is locked");
});

test("--domain reaches the google preset, and no other", async () => {
  const components = await componentsOf(shop, "--preset", "google", "--domain", "shop.test");
  expect(JSON.stringify(components.responses.UserLocked)).toContain('"domain":"shop.test"');
  expect((await errpack("openapi", shop, "--domain", "shop.test")).exit).toBe(2);
});

test("a module's own packer and details are used, unless a preset is named", async () => {
  installErrpack();
  const file = write(
    "e.ts",
    `import { createPacker, defineErrors, ep } from "errpack";
    import * as z from "zod";
    export const Errors = defineErrors({ A: { code: 1, msg: "A", details: z.object({ left: z.int() }) } });
    export const packer = createPacker(z.object({ errno: ep.code(), more: ep.details().optional() }));`,
  );
  const { properties } = (await componentsOf(file)).schemas.A;
  expect(Object.keys(properties)).toEqual(["errno", "more"]);
  expect(properties.more.properties).toHaveProperty("left");
  const preset = await componentsOf(file, "--preset", "codeMsgData");
  expect(preset.schemas.A.properties).toHaveProperty("request_id");
});

test.each([
  [
    "e.yaml",
    "NO_USER: No user",
    ["--preset", "jsonRpc"],
    /Cannot use the jsonRpc preset: .*NO_USER/,
  ],
  ["e.mjs", 'export const Errors = { 1: "A" }, packer = 7;', [], /Cannot use the module's packer/],
])("%s that does not fit is a fault in the catalog", async (name, text, flags, fault) => {
  expect(await errpack("openapi", write(name, text), ...flags)).toEqual({
    exit: 1,
    stdout: "",
    stderr: expect.stringMatching(fault),
  });
});

const Errors = defineErrors({
  NoUser: { code: 1, status: 404, msg: "No user" },
  Taken: { code: 2, status: 409, msg: "Taken" },
});
const packer = codeMsgData();
const add = packer.route({
  data: z.object({ nickname: z.string() }),
  errors: [Errors.Taken],
  successStatus: 201,
});

test("each response of a route is a component, beside those of the errors", async () => {
  const { responses } = await componentsOf(moduleOf({ Errors, packer, users: { add } }));
  expect(Object.keys(responses).filter((key) => key.startsWith("users"))).toEqual(
    [201, 400, 409, 500].map((status) => `users.add_${status}`),
  );
  const { schema } = responses["users.add_201"].content["application/json"];
  expect(schema.properties.data.required).toEqual(["nickname"]);
  expect(responses["users.add_409"].description).toBe("Taken");
  expect(responses).toHaveProperty("NoUser");
});

test("routes whose names no key can hold stay apart", async () => {
  const { responses } = await componentsOf(moduleOf({ Errors, r: { 增: add, 加: add } }));
  expect(Object.keys(responses)).toEqual(expect.arrayContaining(["r.__201", "r.__201_2"]));
});

test("a module's only packer is used, whatever its name", async () => {
  const { schemas } = await componentsOf(moduleOf({ Errors, api: packer }));
  expect(schemas.NoUser.properties).toHaveProperty("request_id");
});

test.each([
  [{ add }, [], "Described the routes, but not each error on its own"],
  [{ v1: packer, v2: jsonApi() }, [], "as problem details, not as any of v1, v2"],
  [{ packer, add }, ["--preset", "google"], "Left out 1 route"],
])("what is left out is told: %#", async (exports, flags, note) => {
  const { exit, stderr } = await errpack("openapi", moduleOf({ Errors, ...exports }), ...flags);
  expect({ exit, stderr }).toEqual({ exit: 0, stderr: expect.stringContaining(note) });
});

const signedIn = packer.route({ openapi: { security: [{ bearer: [] }] } });
const get = signedIn.route({ method: "GET", path: "/users/:id", errors: [Errors.NoUser] });
const list = signedIn.route({ method: "GET", path: "/users", query: z.object({ page: z.int() }) });
const api = { users: { list, get } };

test("a module of endpoints gives the whole document, with no catalog too", async () => {
  const file = moduleOf({ api, get, signedIn });
  const { exit, stdout, stderr } = await errpack("openapi", file);
  expect({ exit, stderr }).toEqual({ exit: 0, stderr: expect.not.stringContaining("Left out") });
  const info = { title: file.match(/api\d+/)[0], version: "1" };
  expect(stdout).toBe(`${JSON.stringify(openapiDocument(api, { info }), null, 2)}\n`);
});

test("--head gives its other keys, and routes that are left out are named", async () => {
  const head = write("head.yaml", "openapi: 3.0.3\ninfo: { title: Shop }\nservers: [{ url: /v1 }]");
  const { stdout, stderr } = await errpack(
    "openapi",
    moduleOf({ Errors, get, list, add }),
    "--head",
    head,
  );
  expect(JSON.parse(stdout)).toMatchObject({
    openapi: "3.0.3",
    info: { title: "Shop", version: "1" },
    servers: [{ url: "/v1" }],
    paths: { "/users": { get: { operationId: "list" } } },
  });
  expect(stderr).toContain("Left out add, for want of a method and a path");
});

test.each([
  [{ api }, "openapi: 4", 1, 'the key "openapi"'],
  [{ api }, "[]", 1, "it must hold an object"],
  [{ Errors }, "{}", 2, "--head is for a module of endpoints"],
  [{ get, twin: packer.route({ method: "GET", path: "/users/:name" }) }, "{}", 1, "both GET"],
])("a document that cannot be made is refused: %#", async (exports, head, exit, fault) => {
  const outcome = await errpack("openapi", moduleOf(exports), "--head", write("head.yaml", head));
  expect(outcome).toEqual({ exit, stdout: "", stderr: expect.stringContaining(fault) });
});
