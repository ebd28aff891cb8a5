import { join } from "node:path";
import { Readable } from "node:stream";
import compress from "@fastify/compress";
import cookie from "@fastify/cookie";
import cors from "@fastify/cors";
import createError from "@fastify/error";
import etag from "@fastify/etag";
import helmet from "@fastify/helmet";
import proxy from "@fastify/http-proxy";
import multipart from "@fastify/multipart";
import rateLimit from "@fastify/rate-limit";
import session from "@fastify/session";
import serveStatic from "@fastify/static";
import { errpack, serverOptions } from "errpack/fastify";
import Fastify from "fastify";
import { describe, test } from "vitest";
import { secret } from "../support/servers.ts";
import { cachePolicies, compare, crash, keepingIn, rows } from "./compare.ts";
import { overHttp1, overHttp2, underAwsLambda, underInject } from "./transports.ts";

const Gone = createError("GONE", "Gone", 404);

const requests = [
  { path: "/audited" },
  { path: "/web-stream" },
  { path: "/scoped/rethrown" },
  { path: "/limited", fails: true },
  { path: "/scoped/challenge", fails: true },
  { path: "/web-stream-fails-later", late: true, needsSocket: true },
];

async function addPlugins(app) {
  await app.register(cors, { origin: true }).register(helmet).register(etag);
  await app.register(compress, { threshold: 0 });
  await app
    .register(cookie)
    .register(session, { secret: secret.repeat(3), cookie: { secure: false } });
}

async function addRoutes(app, upstream) {
  await app.register(multipart).register(rateLimit, { global: false });
  await app.register(proxy, { upstream, prefix: "/proxy" });
  await app.register(serveStatic, { root: join(import.meta.dirname, ".."), prefix: "/static/" });
  app.get("/json", async () => ({ a: 1 }));
  app.post("/json", async (request, reply) => reply.code(201).send(request.body));
  app.get("/text", () => "text");
  app.get("/empty", (_request, reply) => reply.code(204).send());
  app.get("/redirect", (_request, reply) => reply.redirect("/json"));
  app.get("/stream", (_request, reply) => reply.type("text/plain").send(rows()));
  app.get("/web-stream", { compress: false }, () => new Response(Readable.toWeb(rows())));
  app.post("/upload", async (request) => ({
    size: (await (await request.file()).toBuffer()).length,
  }));
  app.get("/limited", { config: { rateLimit: { max: 1, timeWindow: 60_000 } } }, () => "fine");
  app.get("/audited", async (_request, reply) => {
    await reply.send(rows());
    reply.log.child({ audit: true }, { redact: ["token"] }).info({ token: secret }, "sent");
  });
  app.get("/crash", crash).get("/reject", async () => crash());
  app.get("/cached/:index", (request, reply) => {
    reply.header("cache-control", cachePolicies[request.params.index]);
    throw new Gone();
  });
  app.get("/stream-fails-first", { compress: false }, () => rows(0));
  app.get("/stream-fails-later", (_request, reply) => reply.type("text/plain").send(rows(1)));
  app.get("/web-stream-fails-later", { compress: false }, () => Readable.toWeb(rows(1)));
  app.get("/throws-after-reply", async (_request, reply) => reply.send("whole") && crash());
  const deep = async (scope) => scope.get("/json", () => []).get("/crash", crash);
  await app.register(async (scope) => scope.register(deep, { prefix: "/deep" }), {
    prefix: "/nested",
  });
  await app.register(addScopes, { prefix: "/scoped" });
}

async function addScopes(app) {
  app.register(async (parent) => {
    parent.setErrorHandler((_error, _request, reply) => reply.code(409).send("mine"));
    parent.get("/own", crash);
    parent.register(async (child) => child.setErrorHandler(crash).get("/rethrown", crash));
  });
  app.register(async (scope) => {
    scope.setErrorHandler((error, _request, reply) =>
      reply.code(401).header("www-authenticate", "Bearer").send(error),
    );
    scope.get("/challenge", crash);
  });
}

const fastifyApp =
  (order) =>
  async ({ packer, upstream, own, options }) => {
    const logger = { stream: keepingIn(own) };
    const app = Fastify({ logger, ...options, ...(packer && serverOptions({ packer })) });
    const steps = {
      errpack: () => packer && app.register(errpack, { packer }),
      plugins: () => addPlugins(app),
      routes: () => addRoutes(app, upstream),
    };
    for (const step of order.split(", ")) await steps[step]();
    app.get("/late-route", () => "late");
    return app;
  };

describe.each([overHttp1, overHttp2, underInject, underAwsLambda])(
  "Fastify under $name is no worse with errpack",
  (transport) => {
    test.each([
      "errpack, routes",
      "errpack, plugins, routes",
      "plugins, errpack, routes",
      "plugins, routes, errpack",
    ])("in the order: %s", (order) => compare(fastifyApp(order), transport, requests));
  },
);
