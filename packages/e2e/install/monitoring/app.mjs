// An app with each kind of failure, which reports through the recipe that is saved as recipe.js.
import { createPacker, defineErrors, ep } from "errpack";
import * as forExpress from "errpack/express";
import * as forFastify from "errpack/fastify";
import express from "express";
import Fastify from "fastify";
import * as z from "zod";
import { onError } from "./recipe.js";

const [framework, statuses] = process.argv.slice(2);
const Errors = defineErrors({
  Missing: { code: 1, status: 404, msg: "Missing" },
  Down: { code: 2, status: 503, msg: "Down" },
});
class NoRow extends Error {}

const packer = createPacker(z.object({ code: ep.code(), msg: ep.msg() }), {
  onError,
  logger: { info() {}, warn() {}, error() {} },
  map: [(thrown) => (thrown instanceof NoRow ? Errors.Missing : undefined)],
  ...(statuses === "always 200" && { status: 200 }),
});

const fail = (thrown) => {
  throw thrown;
};
const handlers = {
  bug: () => fail(new TypeError("a bug")),
  later: async () => fail(await new Promise((done) => setTimeout(done, 10, new Error("later")))),
  upstream: () => fail(Object.assign(new Error("upstream"), { status: 403, response: {} })),
  text: () => fail("a string"),
  declared: () => fail(Errors.Down()),
  uncalled: () => fail(Errors.Down),
  packed: (_request, response) => response.pack(Errors.Down()),
  missing: () => fail(Errors.Missing()),
  mapped: () => fail(new NoRow()),
  fine: (_request, response) => response.send("fine"),
};

async function listen() {
  const address = { port: 0, host: "127.0.0.1" };
  if (framework === "Fastify") {
    const app = Fastify();
    await app.register(forFastify.errpack, { packer });
    for (const [name, handler] of Object.entries(handlers)) app.post(`/${name}`, handler);
    await app.listen(address);
    return app.server;
  }
  const { middleware, errorHandler } = forExpress.errpack({ packer });
  const app = express().use(middleware, express.json());
  for (const [name, handler] of Object.entries(handlers)) app.post(`/${name}`, handler);
  return new Promise((resolve) => {
    const server = app.use(errorHandler).listen(address, () => resolve(server));
  });
}

listen().then((server) => process.send(server.address().port));
