import { once } from "node:events";
import * as forExpress from "errpack/express";
import * as forFastify from "errpack/fastify";
import express from "express";
import Fastify from "fastify";
import { urlOf } from "../listen.ts";
import { addUser, findUser, logged, packer } from "./users.ts";

const { middleware, errorHandler } = forExpress.errpack({ packer });
const expressServer = express()
  .use(middleware, express.json())
  .get("/users/:id", (req, res) => res.ok(findUser(req.params.id)))
  .post("/users", (req, res) => res.ok(addUser(req.body)))
  .use(errorHandler)
  .listen(0, "127.0.0.1");
await once(expressServer, "listening");

const fastify = Fastify(forFastify.serverOptions({ packer }));
await fastify.register(forFastify.errpack, { packer });
fastify.get<{ Params: { id: string } }>("/users/:id", (req, reply) =>
  reply.ok(findUser(req.params.id)),
);
fastify.post("/users", (req, reply) => reply.ok(addUser(req.body)));
await fastify.listen({ port: 0, host: "127.0.0.1" });

const requests = [
  ["A success", "GET", "/users/1"],
  ["A catalog error", "GET", "/users/7"],
  ["Invalid input", "POST", "/users", '{"name":"A"}'],
  ["A crash", "GET", "/users/13"],
  ["An unknown route", "GET", "/nope"],
] as const;

for (const [title, method, path, body] of requests) {
  const columns: string[][] = [];
  for (const [name, server] of Object.entries({
    Express: expressServer,
    Fastify: fastify.server,
  })) {
    const headers = { "content-type": "application/json" };
    const reply = await fetch(urlOf(server) + path, { method, headers, body });
    const json = JSON.stringify(await reply.json(), null, 2);
    columns.push([
      `${name}: ${reply.status}`,
      ...json.split("\n"),
      `log: ${logged.pop() ?? "nothing"}`,
    ]);
  }
  const [left = [], right = []] = columns;
  console.log(`\n${title}: ${method} ${path} ${body ?? ""}`.trimEnd());
  for (const [row, text] of left.entries()) console.log(`  ${text.padEnd(52)}${right[row] ?? ""}`);
}

expressServer.close();
await fastify.close();
