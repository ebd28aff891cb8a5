import { readFile } from "node:fs/promises";
import type { Server } from "node:http";
import { fileURLToPath } from "node:url";
import { PGlite } from "@electric-sql/pglite";
import swagger from "@fastify/swagger";
import swaggerUi from "@fastify/swagger-ui";
import { errpack, handle, serverOptions } from "errpack/fastify";
import { build } from "esbuild";
import Fastify, { type FastifyInstance } from "fastify";
import {
  jsonSchemaTransform,
  validatorCompiler,
  type ZodTypeProvider,
} from "fastify-type-provider-zod";
import * as api from "./api.ts";
import { Users } from "./users.ts";

/** Users in an embedded Postgres, with a page at / and Swagger UI at /docs. */
export async function start(port: number, db = new PGlite()): Promise<Server> {
  const users = new Users(db);
  await users.migrate();

  const app = Fastify({ logger: { level: "warn" }, ...serverOptions({ packer: api.packer }) });
  app.setValidatorCompiler(validatorCompiler);
  await app.register(errpack, { packer: api.packer });
  await app.register(swagger, {
    openapi: { openapi: "3.1.0", info: { title: "Users", version: "1" } },
    transform: jsonSchemaTransform,
  });
  await app.register(swaggerUi, { routePrefix: "/docs" });
  addRoutes(app, users);
  await addPage(app);

  await app.listen({ port, host: "127.0.0.1" });
  return app.server;
}

function addRoutes(server: FastifyInstance, users: Users): void {
  const app = server.withTypeProvider<ZodTypeProvider>();
  const [params, body] = [api.UserId, api.UserInput];

  app.get(
    "/users",
    { schema: { querystring: api.Page } },
    handle(api.listUsers, async (request, reply) => {
      const { rows, total } = await users.list(request.query);
      return reply.ok(rows, { fields: { total } });
    }),
  );
  app.post(
    "/users",
    { schema: { body } },
    handle(api.addUser, (request) => users.add(request.body)),
  );
  app.get(
    "/users/:id",
    { schema: { params } },
    handle(api.getUser, (request) => users.get(request.params.id)),
  );
  app.put(
    "/users/:id",
    { schema: { params, body } },
    handle(api.replaceUser, (request) => users.replace(request.params.id, request.body)),
  );
  app.delete(
    "/users/:id",
    { schema: { params } },
    handle(api.removeUser, (request) => users.remove(request.params.id)),
  );
}

/** Serves the browser client, which a real app would leave to its own bundler. */
async function addPage(app: FastifyInstance): Promise<void> {
  const inWeb = (name: string): string => fileURLToPath(new URL(`web/${name}`, import.meta.url));
  const html = await readFile(inWeb("index.html"), "utf8");
  const { outputFiles } = await build({
    entryPoints: [inWeb("main.ts")],
    tsconfig: inWeb("tsconfig.json"),
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    // The browser only decodes, so it can do without the code that writes a response.
    conditions: ["errpack-client"],
  });
  const hidden = { schema: { hide: true } };
  app.get("/", hidden, (_request, reply) => reply.type("text/html").send(html));
  app.get("/main.js", hidden, (_request, reply) =>
    reply.type("text/javascript").send(outputFiles[0]?.text),
  );
}
