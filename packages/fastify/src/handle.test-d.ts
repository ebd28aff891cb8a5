import { createPacker, ep } from "errpack";
import Fastify, { type FastifyReply, type FastifyTypeProvider } from "fastify";
import { expectTypeOf, test } from "vitest";
import * as z from "zod/v4";
import { handle } from "./index.ts";

const shape = z.object({ code: ep.code(), data: ep.data(z.unknown()).optional() });
const packer = createPacker(shape);
const getUser = packer.route({
  data: z.object({ name: z.string(), role: z.enum(["admin", "guest"]).optional() }),
  extend: (envelope) => envelope.extend({ total: z.number().optional() }),
});
const app = Fastify();
const audit = (reply: FastifyReply) => reply.statusCode;

test("the return value is typed by the route", () => {
  app.get(
    "/",
    handle(getUser, () => ({ name: "Ada", role: "admin" })),
  );
  app.get(
    "/",
    handle(getUser, async () => ({ name: "Ada", role: "admin" })),
  );
  app.get(
    "/",
    handle(getUser, (_request, reply) => reply.redirect("/elsewhere")),
  );
  app.get(
    "/",
    handle(getUser, async (_request, reply) => reply.code(304).send()),
  );
  app.route({ method: "GET", url: "/", handler: handle(packer, () => "anything") });
  Fastify({ http2: true }).get(
    "/",
    handle(getUser, () => ({ name: "Ada" })),
  );
  // @ts-expect-error: a wrong type
  handle(getUser, async () => ({ name: 7 }));
  // @ts-expect-error: a wrong type
  handle(getUser, () => ({ name: 7 }));
  // @ts-expect-error: no data
  handle(getUser, () => {});
});

test("ok is typed by the route", () => {
  app.get(
    "/",
    handle(getUser, async (_request, reply) => {
      audit(reply);
      // @ts-expect-error: a wrong type
      reply.code(201).header("a", "b").ok({ name: 7 });
      // @ts-expect-error: a misspelt field
      reply.ok({ name: "Ada" }, { fields: { totl: 1 } });
      return reply.ok({ name: "Ada" }, { msg: "Found", fields: { total: 1 } });
    }),
  );
  app.get("/", (_request, reply) => {
    reply.ok({ name: "Ada" }, { packer: getUser, fields: { total: 1 } });
    // @ts-expect-error: a wrong type
    reply.ok({ name: 7 }, { packer: getUser });
  });
});

test("the request keeps Fastify's typing", () => {
  app.get<{ Params: { id: string } }>(
    "/:id",
    handle(getUser, async (request) => {
      expectTypeOf(request.params).toEqualTypeOf<{ id: string }>();
      return { name: request.params.id };
    }),
  );
  interface Zod extends FastifyTypeProvider {
    validator: this["schema"] extends z.ZodType ? z.output<this["schema"]> : unknown;
  }
  const schema = { params: z.object({ id: z.number() }) };
  app.withTypeProvider<Zod>().get(
    "/:id",
    { schema },
    handle(getUser, async (request) => {
      expectTypeOf(request.params.id).toBeNumber();
      return { name: "Ada" };
    }),
  );
});
