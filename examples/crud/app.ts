import { readFile } from "node:fs/promises";
import type { Server } from "node:http";
import { fileURLToPath } from "node:url";
import { PGlite } from "@electric-sql/pglite";
import swagger from "@fastify/swagger";
import swaggerUi from "@fastify/swagger-ui";
import { errpack, mount, serverOptions } from "errpack/fastify";
import { openapiDocument } from "errpack/openapi";
import { build } from "esbuild";
import Fastify, { type FastifyInstance } from "fastify";
import { api, packer } from "./api.ts";
import { toCsv } from "./csv.ts";
import { Users } from "./users.ts";

/** Users in an embedded Postgres, with a page at / and Swagger UI at /docs. */
export async function start(port: number, db = new PGlite()): Promise<Server> {
  const users = new Users(db);
  await users.migrate();

  const app = Fastify({ logger: { level: "warn" }, ...serverOptions({ packer }) });
  await app.register(errpack, { packer });
  mount(app, api.users.list, async ({ query }, _request, reply) => {
    const { rows, total } = await users.list(query);
    return reply.ok(rows, { fields: { total } });
  });
  mount(app, api.users.add, ({ body }) => users.add(body));
  mount(app, api.users.get, ({ params }) => users.get(params.id));
  mount(app, api.users.replace, ({ params, body }) => users.replace(params.id, body));
  mount(app, api.users.remove, ({ params }) => users.remove(params.id));
  mount(app, api.users.download, async () => new File([toCsv(await users.all())], "users.csv"));
  mount(app, api.users.watch, (_input, request) => users.changes(request.signal));

  const document = openapiDocument(api, { info: { title: "Users", version: "1" } });
  await app.register(swagger, { mode: "static", specification: { document } });
  await app.register(swaggerUi, { routePrefix: "/docs" });
  await addPage(app);

  await app.listen({ port, host: "127.0.0.1" });
  return app.server;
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
  });
  app.get("/", (_request, reply) => reply.type("text/html").send(html));
  app.get("/main.js", (_, reply) => reply.type("text/javascript").send(outputFiles[0]?.text));
}
