import { builtin, problem } from "errpack";
import Fastify from "fastify";
import { expectTypeOf, test } from "vitest";
import { errpack, serverOptions } from "./index.ts";

const packer = problem();

test("the plugin and the options fit any server, and the reply is typed", async () => {
  await Fastify({ http2: true, ...serverOptions({ packer }) }).register(errpack, { packer });
  const app = Fastify({ logger: true, ...serverOptions({ packer }) });
  await app.register(errpack, { packer, notFound: false });
  app.get("/", { config: { packer, errors: [builtin.NotFound] } }, (_request, reply) => {
    expectTypeOf(reply.pack(builtin.NotFound)).toEqualTypeOf(reply);
    return reply.code(201).ok({}, { fields: {} });
  });
  // @ts-expect-error: no packer
  app.register(errpack, { notFound: false });
  // @ts-expect-error: a called entry
  app.get("/", { config: { errors: [builtin.NotFound()] } }, () => "");
});
