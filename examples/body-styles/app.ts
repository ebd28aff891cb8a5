import { readFile } from "node:fs/promises";
import type { Server } from "node:http";
import { createPacker, ep, type Packer, parseInput } from "errpack";
import { errpack, serverOptions } from "errpack/fastify";
import Fastify from "fastify";
import * as z from "zod";
import { Errors } from "./errors.ts";

const options = {
  errors: Errors,
  fallbacks: { unknown: Errors.Unknown, invalid: Errors.Invalid, 404: Errors.NoRoute },
};

const facebook = z.object({
  error: z.object({
    message: ep.msg(),
    type: ep.meta("type", z.string()),
    code: ep.code(),
    fbtrace_id: ep.requestId(),
  }),
});
const twitter = z.object({ errors: z.array(z.object({ code: ep.code(), message: ep.msg() })) });
const bing = z.object({
  SearchResponse: z.object({
    Version: z.literal("2.2"),
    Query: z.object({ SearchTerms: ep.from(z.string(), ({ params }) => params?.name?.toString()) }),
    Errors: z.array(
      z.object({
        Code: ep.code(),
        Message: ep.issue.msg(),
        Parameter: ep.issue.path(),
        HelpUrl: ep.reference(),
      }),
    ),
  }),
});

const packers = {
  facebook: createPacker(facebook, { ...options, status: 200 }),
  twitter: createPacker(twitter, options),
  bing: createPacker(bing, options),
} satisfies Record<string, Packer>;

/** One route in three body styles, and the error reference at /errors. */
export async function start(port: number): Promise<Server> {
  const packer = packers.twitter;
  const app = Fastify({ logger: { level: "warn" }, ...serverOptions({ packer }) });
  await app.register(errpack, { packer });

  for (const [style, own] of Object.entries(packers)) {
    app.get(`/${style}/users/:name`, { config: { packer: own } }, (request, reply) => {
      const { name } = parseInput(z.object({ name: z.string().min(3) }), request.params, "params");
      if (name === "ada") return reply.ok({ name });
      throw Errors.UserNotFound({ params: { name }, internal: "no row in users" });
    });
  }
  const page = await readFile(new URL("errors.html", import.meta.url));
  app.get("/errors", (_request, reply) => reply.type("text/html; charset=utf-8").send(page));

  await app.listen({ port, host: "127.0.0.1" });
  return app.server;
}
