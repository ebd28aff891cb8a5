import type { Server } from "node:http";
import swagger from "@fastify/swagger";
import swaggerUi from "@fastify/swagger-ui";
import { errpack, serverOptions } from "errpack/fastify";
import Fastify from "fastify";
import { Errors, packer } from "./api.ts";

const smsCode = "123456";
const body = {
  type: "object",
  required: ["phone", "smsCode"],
  properties: { phone: { type: "string" }, smsCode: { type: "string" } },
};

/** Registration by phone number and SMS code, with Swagger UI at /docs. */
export async function start(port: number): Promise<Server> {
  const app = Fastify({ logger: { level: "warn" }, ...serverOptions({ packer }) });
  await app.register(errpack, { packer });
  await app.register(swagger, {
    openapi: { openapi: "3.1.0", info: { title: "Sign-up", version: "1" } },
  });
  await app.register(swaggerUi, { routePrefix: "/docs" });

  const registered = new Set<string>();
  app.post<{ Body: { phone: string; smsCode: string } }>(
    "/register",
    {
      schema: { body },
      config: { errors: [Errors.BadPhone, Errors.BadSmsCode, Errors.PhoneTaken] },
    },
    (request, reply) => {
      const { phone } = request.body;
      if (!/^1\d{10}$/.test(phone)) throw Errors.BadPhone();
      if (request.body.smsCode !== smsCode) throw Errors.BadSmsCode();
      if (registered.has(phone)) throw Errors.PhoneTaken({ params: { phone } });
      registered.add(phone);
      return reply.ok({ phone });
    },
  );

  await app.listen({ port, host: "127.0.0.1" });
  return app.server;
}
