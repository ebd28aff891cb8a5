import type { Server } from "node:http";
import Fastify, { type FastifyInstance } from "fastify";
import * as z from "zod";
import { packer, Row, rowsOf, withData } from "../api.ts";
import { idOf, kind } from "./contender.ts";

const data = rowsOf(20);
const limit = z.int().max(100);
const name = z.string().min(1);

// The peers are told to convert text, and are given the envelope as a schema.
const params = z.object({ id: z.coerce.number().int() });
const query = z.object({ limit: z.coerce.number().int().max(100), name });
const body = z.object({
  code: z.number(),
  msg: z.string(),
  request_id: z.string(),
  data: z.array(Row),
});
const success = (requestId: unknown): z.input<typeof body> => ({
  code: 2000,
  msg: "success",
  request_id: `${requestId}`,
  data,
});

async function withErrpack(app: FastifyInstance): Promise<void> {
  const { errpack, mount } = await import("errpack/fastify");
  await app.register(errpack, { packer });
  const input = { params: z.object({ id: z.int() }), query: z.object({ limit, name }) };
  const endpoint = withData.route({
    method: "GET",
    path: "/endpoint/:id",
    ...input,
    data: z.array(Row),
  });
  mount(app, endpoint, async () => data);
}

async function withTypeProvider(app: FastifyInstance): Promise<void> {
  const { serializerCompiler, validatorCompiler } = await import("fastify-type-provider-zod");
  app.setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler);
  const schema = { params, querystring: query, response: { 200: body } };
  app.get("/endpoint/:id", { schema }, async (_request, reply) =>
    success(reply.getHeader("x-request-id")),
  );
}

async function withOrpc(app: FastifyInstance): Promise<void> {
  const { os } = await import("@orpc/server");
  const { OpenAPIHandler } = await import("@orpc/openapi/fastify");
  const list = os
    .$context<{ requestId: unknown }>()
    .route({ method: "GET", path: "/endpoint/{id}" })
    .input(params.extend(query.shape))
    .output(body)
    .handler(async ({ context }) => success(context.requestId));
  const handler = new OpenAPIHandler({ list });
  app.all("/*", async (request, reply) => {
    await handler.handle(request, reply, {
      context: { requestId: reply.getHeader("x-request-id") },
    });
  });
}

/** Starts this process's contender: an endpoint with input, on Fastify. */
export async function listen(): Promise<Server> {
  const app = Fastify();
  if (kind === "errpack") await withErrpack(app);
  else {
    app.addHook("onRequest", (request, reply, done) => {
      reply.header("x-request-id", idOf(request.headers));
      done();
    });
    await (kind === "orpc" ? withOrpc : withTypeProvider)(app);
  }
  await app.listen({ port: 0, host: "127.0.0.1" });
  return app.server;
}
