import auth from "@fastify/auth";
import basicAuth from "@fastify/basic-auth";
import bearerAuth from "@fastify/bearer-auth";
import cookie from "@fastify/cookie";
import csrf from "@fastify/csrf-protection";
import jwt from "@fastify/jwt";
import multipart from "@fastify/multipart";
import { Type, TypeBoxValidatorCompiler } from "@fastify/type-provider-typebox";
import glue from "fastify-openapi-glue";
import * as zodProvider from "fastify-type-provider-zod";
import * as zodOpenapi from "fastify-zod-openapi";
import * as z from "zod";
import {
  badOrder,
  bearer,
  brokenForm,
  json,
  openapi,
  orderFields,
  sent,
  upload,
  zodOrder,
} from "./requests.mjs";

const fine = async () => ({});
const refuse = async () => {
  throw new Error("No such user");
};

const withZod = ({ validatorCompiler, serializerCompiler }) => ({
  setUp: (app) =>
    app
      .setValidatorCompiler(validatorCompiler)
      .setSerializerCompiler(serializerCompiler)
      .post("/", { schema: { body: zodOrder(z) } }, fine)
      .get("/", { schema: { response: { 200: zodOrder(z) } } }, fine),
  probes: [
    ["/", badOrder, 400, orderFields],
    ["/", {}, 500],
  ],
});

export default {
  "@fastify/jwt": {
    setUp: (app) => app.register(jwt, { secret: "s" }).get("/", (request) => request.jwtVerify()),
    probes: [
      ["/", {}, 401],
      ["/", bearer(sent), 401],
    ],
  },
  "@fastify/basic-auth": {
    async setUp(app) {
      await app.register(basicAuth, { validate: refuse, authenticate: true });
      app.get("/", { onRequest: app.basicAuth }, fine);
    },
    probes: [
      ["/", {}, 401],
      ["/", { headers: { authorization: `Basic ${btoa("a:b")}` } }, 401],
    ],
  },
  "@fastify/auth": {
    async setUp(app) {
      await app.register(auth).register(bearerAuth, { addHook: false, keys: ["k"] });
      app.get("/", { preHandler: app.auth([refuse, app.verifyBearerAuth]) }, fine);
    },
    probes: [
      ["/", {}, 401],
      ["/", bearer(sent), 401],
    ],
  },
  "@fastify/csrf-protection": {
    async setUp(app) {
      await app.register(cookie).register(csrf);
      app.post("/", { onRequest: app.csrfProtection }, fine);
    },
    probes: [["/", json({}), 403]],
  },
  "@fastify/multipart": {
    setUp: (app) =>
      app
        .register(multipart, { limits: { fileSize: 10 } })
        .post("/", async (request) => (await request.file()).toBuffer()),
    probes: [
      ["/", upload("file", 99), 413],
      ["/", json({}), 406],
      ["/", brokenForm, 400],
    ],
  },
  "@fastify/type-provider-typebox": {
    setUp(app) {
      const items = Type.Array(Type.Object({ qty: Type.Integer() }));
      const body = Type.Object({ email: Type.String({ pattern: "@" }), items });
      app.setValidatorCompiler(TypeBoxValidatorCompiler).post("/", { schema: { body } }, fine);
    },
    probes: [
      ["/", badOrder, 400, orderFields],
      ["/", json({}), 400, ["email", "items"]],
    ],
  },
  "fastify-type-provider-zod": withZod(zodProvider),
  "fastify-zod-openapi": withZod(zodOpenapi),
  "fastify-openapi-glue": {
    setUp: (app) =>
      app.register(glue, {
        specification: openapi(),
        serviceHandlers: { mine: fine, search: fine, order: fine },
        securityHandlers: { key: refuse },
      }),
    probes: [
      ["/orders", badOrder, 400, ["email"]],
      ["/search", {}, 400, ["page"]],
      ["/mine", {}, 401],
    ],
  },
};
