import { codeMsgData } from "errpack/contract";
import Fastify, { type FastifyPluginAsync } from "fastify";
import { expectTypeOf, test } from "vitest";
import * as z from "zod";
import { mount } from "./index.ts";

const get = codeMsgData().route({
  method: "GET",
  path: "/users/:id",
  params: z.object({ id: z.int() }),
  data: z.object({ id: z.int() }),
});

test("a handler is typed, with or without options, on any server", () => {
  mount(Fastify(), get, ({ params }) => params);
  mount(Fastify({ http2: true }), get, ({ params }, request) => ({
    id: params.id + request.raw.stream.bufferSize,
  }));
  const plugin: FastifyPluginAsync = async (app) => {
    mount(
      app,
      get,
      { preHandler: async (request) => request.log.info("") },
      ({ params }, _, reply) => reply.code(201).ok(params),
    );
  };
  expectTypeOf(plugin).toBeFunction();
  // @ts-expect-error: the data does not fit
  mount(Fastify(), get, () => ({ id: "7" }));
  // @ts-expect-error: it declares no query
  mount(Fastify(), get, ({ query }) => query);
});
