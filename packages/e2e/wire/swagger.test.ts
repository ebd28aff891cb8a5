import swagger from "@fastify/swagger";
import { codeMsgData, defineErrors, ep, jsonApi, problem } from "errpack";
import { errpack, handle, serverOptions } from "errpack/fastify";
import Fastify from "fastify";
import {
  jsonSchemaTransform,
  jsonSchemaTransformObject,
  serializerCompiler,
  validatorCompiler,
} from "fastify-type-provider-zod";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { faultsIn, follow, verdictOn } from "./documents.ts";

const errors = defineErrors({
  NoUser: { code: 1, status: 404, msg: "No user" },
  NoTeam: { status: 404, msg: "No team" },
  NoToken: { status: 401, msg: "No token", headers: { "WWW-Authenticate": "Bearer" } },
});
const user = z.object({ name: z.string(), boss: z.string().nullable() }).meta({ id: "User" });
const current = { openapi: { openapi: "3.1.0" } };
const nothing = () => ({});

async function appWith(options, packer, declare) {
  const app = Fastify({ logger: { stream: { write() {} } }, ...serverOptions({ packer }) });
  await app.register(errpack, { packer }).register(swagger, options);
  await declare(app);
  return app.ready().then(() => ({ app, document: app[options.decorator ?? "swagger"]() }));
}
const responsesOf = async (packer, options, handler = nothing) => {
  const { document } = await appWith(current, packer, (app) => app.get("/", options, handler));
  return document.paths["/"].get.responses;
};

describe.each([
  ["Swagger 2.0", {}],
  ["OpenAPI 3.0", { openapi: {} }],
  ["OpenAPI 3.1", current],
])("in %s", (_, options) => {
  test.each([{ problem }, { jsonApi }, { codeMsgData }].flatMap(Object.entries))(
    "live replies of %s fit a valid document",
    async (_, preset) => {
      const packer = preset();
      const route = packer.route({ data: user, errors, successStatus: 201 });
      const find = ({ params: { id } }) => {
        if (id !== "ada") throw errors[id] ?? new Error("crash");
        return { name: "Ada", boss: null };
      };
      const { app, document } = await appWith(options, packer, (app) =>
        app.register(async (scope) => scope.get("/:id", handle(route, find)), { prefix: "/users" }),
      );
      expect(await verdictOn(document)).toEqual({ valid: true });
      expect(Object.keys(document.paths)).toEqual(["/users/{id}"]);
      const { responses } = document.paths["/users/{id}"].get;
      expect(Object.keys(responses)).toEqual(["201", "400", "401", "404", "500"]);
      const header = responses[401].headers["WWW-Authenticate"];
      expect(header.schema ?? header).toEqual({ type: "string" });
      for (const id of ["ada", "NoUser", "NoTeam", "NoToken", "crash", "100%"]) {
        const res = await app.inject(`/users/${id}`);
        const type = res.headers["content-type"].split(";")[0];
        expect(
          faultsIn(document, responses, res.statusCode, res.json(), type),
          res.body,
        ).toBeNull();
      }
      expect(JSON.stringify(document) + app.swagger({ yaml: true })).not.toContain("x-errpack");
      expect(app.swagger({ yaml: true })).toContain("NoToken");
    },
  );
});

describe.each([
  ["JSON Schema", {}, { type: "object", properties: { own: { type: "string" } } }],
  [
    "fastify-type-provider-zod",
    { transform: jsonSchemaTransform, transformObject: jsonSchemaTransformObject },
    z.object({ own: z.string() }),
  ],
])("beside %s", (_, transforms, own) => {
  test.each(["3.1.0", "3.0.3"])(
    "config.errors joins the route's own responses in %s",
    async (openapi) => {
      const { app, document } = await appWith(
        { openapi: { openapi }, ...transforms },
        codeMsgData(),
        (app) => {
          if (transforms.transform)
            app.setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler);
          const options = {
            config: { errors: [errors.NoUser, errors.NoTeam] },
            schema: { response: { 200: own } },
          };
          app.get("/", options, (_request, reply) => reply.code(404).send({ untouched: true }));
        },
      );
      const { responses } = document.paths["/"].get;
      expect(Object.keys(responses)).toEqual(["200", "400", "404", "500"]);
      expect(responses[200].content["application/json"].schema.properties).toHaveProperty("own");
      const { schema, examples } = follow(document, responses[404]).content["application/json"];
      expect(schema.anyOf.map((each) => follow(document, each).title)).toEqual([
        "NoUser",
        "NoTeam",
      ]);
      expect(follow(document, examples.NoTeam).value.msg).toBe("No team");
      expect(await verdictOn(document)).toEqual({ valid: true });
      expect((await app.inject("/")).json()).toEqual({ untouched: true });
    },
  );
});

test("a success is documented under its true status alone", async () => {
  const config = { errors: [] };
  const created = { response: { 201: { type: "object" } } };
  const gone = problem().route({ successStatus: 204 });
  const found = await Promise.all([
    responsesOf(problem(), { config }),
    responsesOf(codeMsgData(), { config, schema: created }),
    responsesOf(problem(), { config: { packer: gone } }),
    responsesOf(problem(), {}),
  ]);
  expect(found.map((responses) => Object.keys(responses).join())).toEqual([
    "200,400,500",
    "201,400,500",
    "204,400,500",
    "200",
  ]);
});

test("routes of any scope, in any order, reach transformObject and a renamed decorator", async () => {
  const route = codeMsgData().route({ data: user });
  let seen = "";
  const transformObject = ({ openapiObject }) => {
    seen = JSON.stringify(openapiObject);
    return openapiObject;
  };
  const { document } = await appWith(
    { ...current, decorator: "docs", transformObject },
    problem(),
    async (app) => {
      app.get("/a", handle(route, nothing));
      await app.register(async (scope) => scope.get("/", handle(route, nothing)), { prefix: "/b" });
      app.register(async (scope) => scope.post("/c", handle(route, nothing)));
      app.route({ method: ["PUT", "PATCH"], url: "/d", handler: handle(route, nothing) });
    },
  );
  const operations = Object.values(JSON.parse(seen).paths).flatMap(Object.values);
  expect(operations.map(({ responses }) => Object.keys(responses).join())).toEqual(
    Array(5).fill("200,400,500"),
  );
  expect(Object.keys(document.components.responses)).toHaveLength(3);
});

test("a response is a reference only where operations share it", async () => {
  const routeOf = (error) => handle(problem().route({ errors: [error] }), nothing);
  const { document } = await appWith(current, problem(), (app) => {
    app.get("/a", routeOf(errors.NoUser)).get("/b", routeOf(errors.NoTeam));
    app.register(async (scope) => scope.get("/c", routeOf(errors.NoUser)));
  });
  const found = Object.values(document.paths).map(({ get }) => get.responses[404]);
  const shared = { $ref: "#/components/responses/NoUser" };
  expect(found).toEqual([shared, expect.objectContaining({ description: "No team" }), shared]);
  expect(await verdictOn(document)).toEqual({ valid: true });
});

test("the app's own components keep their names, and its options are left alone", async () => {
  const components = {
    schemas: { NoUser: { type: "string" } },
    responses: { Mine: { description: "Mine" } },
  };
  const before = structuredClone(components);
  const { document } = await appWith({ openapi: { components } }, problem(), (app) =>
    app.get("/", { config: { errors } }, nothing),
  );
  expect(document.components).toMatchObject({
    ...before,
    schemas: { ...before.schemas, NoUser_2: {} },
  });
  expect(components).toEqual(before);
});

test("the router gains no route, and a hook that refuses the twin costs only the description", async () => {
  const { app, document } = await appWith(current, problem(), (app) => {
    app.get("/a", { config: { errors } }, nothing);
    app.register(async (scope) => {
      scope.addHook("onRoute", ({ method }) => method.toLowerCase());
      scope.post("/b", { config: { errors } }, nothing);
    });
  });
  expect(app.printRoutes({ commonPrefix: false })).toBe("├── /a (GET, HEAD)\n└── /b (POST)\n");
  expect(document.paths["/b"].post).toEqual({
    responses: { 200: { description: "Default Response" } },
  });
});

test("without the plugin, nothing is worked out and no hook sees a twin", async () => {
  let written = 0;
  const extend = (shape) => shape.extend({ n: ep.from(z.number(), () => ++written) });
  const [app, methods] = [Fastify(), []];
  await app.register(errpack, { packer: problem({ extend }) });
  app.addHook("onRoute", ({ method }) => methods.push(method));
  await app.post("/", { config: { errors } }, nothing).ready();
  expect([written, methods]).toEqual([0, ["POST"]]);
});

test("@fastify/swagger still lets a route's swaggerTransform displace the app's transform", async () => {
  const [app, urls] = [Fastify(), []];
  const transform = (route) => (urls.push(route.url) ? route : undefined);
  await app.register(swagger, { ...current, transform });
  app.post("/a", nothing).post("/b", { config: { swaggerTransform: (route) => route } }, nothing);
  await app.ready();
  app.swagger();
  expect(urls).toEqual(["/a"]);
});
