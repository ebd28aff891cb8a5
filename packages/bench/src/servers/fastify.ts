import type { Server } from "node:http";
import * as forFastify from "errpack/fastify";
import Fastify, {
  type FastifyError,
  type FastifyInstance,
  type FastifyReply,
  type FastifyRequest,
} from "fastify";
import * as z from "zod";
import { Errors, envelope, FastifyNotFound, packer, Row, rowsOf, withData } from "../api.ts";
import { code, idOf, kind, stream, style } from "./contender.ts";

/** A list whose rows have keys to drop: by a route, or by Fastify's own response schema. */
function addList(app: FastifyInstance, length: number): void {
  const [path, data] = [`/rows${length}/:id`, rowsOf(length)];
  if (kind === "errpack") {
    app.get(
      path,
      forFastify.handle(withData.route({ data: z.array(Row) }), async () => data),
    );
    return;
  }
  const body = z.object({
    code: z.number(),
    msg: z.string(),
    request_id: z.string(),
    data: z.array(Row),
  });
  const schema = { response: { 200: z.toJSONSchema(body, { target: "draft-7" }) } };
  app.get(path, { schema }, async (_request, reply) => ({
    code: 2000,
    msg: "success",
    request_id: reply.getHeader("x-request-id"),
    data,
  }));
}

/** Starts this process's contender on Fastify. */
export async function listen(): Promise<Server> {
  const app = Fastify({
    ...(kind === "errpack" && forFastify.serverOptions({ packer })),
    ...(style === "pino" && { logger: { stream } }),
  });
  const byHand = (reply: FastifyReply, status: number, msg: string): object => {
    const requestId = reply.getHeader("x-request-id");
    const { log, method, url: path } = reply.request;
    log.info({ code, status, requestId, method, path }, msg);
    reply.code(status);
    return envelope(code, msg, requestId);
  };
  if (kind === "errpack") await app.register(forFastify.errpack, { packer });
  else {
    app.addHook("onRequest", (request, reply, done) => {
      reply.header("x-request-id", idOf(request.headers));
      done();
    });
    app.setErrorHandler((error: FastifyError, _request, reply) =>
      byHand(reply, error.statusCode ?? 500, error.message),
    );
  }
  type WithId = FastifyRequest<{ Params: { id: string } }>;
  const find = ({ params: { id } }: WithId, reply: FastifyReply): object => {
    if (kind === "errpack") throw Errors.UserNotFound({ params: { id } });
    if (kind === "peer") throw new FastifyNotFound(id);
    // The least that any library could do: Fastify's own cost of a throw.
    if (kind === "floor") throw { statusCode: 404, message: `User ${id} not found` };
    return byHand(reply, 404, `User ${id} not found`);
  };
  app.get("/ok/:id", async ({ params }: WithId) => ({ id: params.id }));
  app.get(
    "/users/:id",
    style === "sync" ? find : async (request: WithId, reply) => find(request, reply),
  );
  for (const length of [1, 20, 1000]) addList(app, length);
  await app.listen({ port: 0, host: "127.0.0.1" });
  return app.server;
}
