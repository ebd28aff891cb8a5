import { join } from "node:path";
import compress from "@fastify/compress";
import multipart from "@fastify/multipart";
import serveStatic from "@fastify/static";
import {
  All,
  Body,
  Catch,
  ConflictException,
  Get,
  HttpCode,
  NotFoundException,
  Param,
  Post,
  Redirect,
  Req,
  Res,
  Sse,
  StreamableFile,
  UseFilters,
  UseInterceptors,
} from "@nestjs/common";
import { ExpressAdapter, FileInterceptor } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import compression from "compression";
import { SkipEnvelope } from "errpack/nest";
import helmet from "helmet";
import pinoHttp from "pino-http";
import { of } from "rxjs";
import { describe, test } from "vitest";
import { nestApp } from "../support/nest-servers.ts";
import { settle } from "../support/servers.ts";
import { cachePolicies, compare, crash, keepingIn, rows } from "./compare.ts";
import { overHttp1, overHttp2 } from "./transports.ts";

class Own {
  catch(_thrown, host) {
    host.switchToHttp().getResponse().status(409).send("mine");
  }
}
Catch()(Own);

const route = (decorators, run, ...parameters) => ({
  decorators: [decorators].flat(),
  run,
  parameters,
});
const file = (failsAt?) => () => new StreamableFile(rows(failsAt), { type: "text/plain" });

const routesOn = (isFastify, upstream) => [
  route(Get(["json", "late-route", "nested/deep/json", "limited"]), () => ({ a: 1 })),
  route(Post("json"), (body) => body, Body()),
  route(Get("text"), () => "text"),
  route(Get("observable"), () => of(1, { a: 2 })),
  route(Get("bytes"), () => Buffer.from("bytes")),
  route([Get("empty"), HttpCode(204)], () => {}),
  route([Get("redirect"), Redirect("/json")], () => {}),
  route(Get("stream"), file()),
  route(Get("generator"), async function* () {
    yield* rows();
  }),
  route(Get("own"), (res) => void res.send("own"), Res()),
  route(All("proxy/a"), () => fetch(upstream)),
  route(Sse("events"), async () => (await settle()) ?? of({ data: "a" })),
  route(Sse("events-refused"), async () => {
    await settle();
    throw new ConflictException();
  }),
  isFastify
    ? route(
        Post("upload"),
        async (req) => ({ size: (await (await req.file()).toBuffer()).length }),
        Req(),
      )
    : route(
        [Post("upload"), UseInterceptors(FileInterceptor("file"))],
        (req) => ({ size: req.file.size }),
        Req(),
      ),
  route(Get(["crash", "nested/deep/crash"]), crash),
  route(Get("reject"), async () => crash()),
  route(
    Get("cached/:index"),
    (index, res) => {
      res.header("cache-control", cachePolicies[index]);
      throw new NotFoundException();
    },
    Param("index"),
    Res({ passthrough: true }),
  ),
  // Stock Nest on Express answers a file that cannot be read with a 400, so this is a bare stream.
  route(Get("stream-fails-first"), () => rows(0)),
  route(Get("stream-fails-later"), file(1)),
  route(Get("throws-after-reply"), (res) => res.send("whole") && crash(), Res()),
  route([Get("scoped/own"), UseFilters(new Own())], crash),
];

const requests = [
  ...["/observable", "/bytes", "/generator", "/own", "/events"].map((path) => ({ path })),
  { path: "/events-refused", fails: true },
];

const root = join(import.meta.dirname, "..");

/** Successes are compared whole, so they are left bare: by the option, or on each method. */
const build =
  (isFastify, bareBy) =>
  async ({ packer, upstream, own, options }) => {
    const routes = routesOn(isFastify, upstream);
    if (bareBy === "SkipEnvelope")
      for (const { decorators } of routes) decorators.push(SkipEnvelope());
    const errpack = packer && { packer, wrapSuccesses: bareBy !== "wrapSuccesses" };
    const platform = isFastify
      ? new FastifyAdapter({ ...options, logger: { stream: keepingIn(own) } })
      : new ExpressAdapter();
    const app = await nestApp(routes, platform, errpack, { cors: { origin: true } });
    if (isFastify) {
      await app.register(compress, { threshold: 0 });
      await app.register(multipart);
      await app.register(serveStatic, { root, prefix: "/static/" });
    } else {
      app.use(pinoHttp({}, keepingIn(own)), helmet(), compression({ threshold: 0 }));
      app.useStaticAssets(root, { prefix: "/static" });
    }
    await app.init();
    return platform.getInstance();
  };

describe.each([
  ["Express", overHttp1, "wrapSuccesses"],
  ["Express", overHttp1, "SkipEnvelope"],
  ["Fastify", overHttp1, "wrapSuccesses"],
  ["Fastify", overHttp2, "SkipEnvelope"],
])("NestJS on %s is no worse with errpack", (platform, transport, bareBy) => {
  test(`under ${transport.name}, with ${bareBy}`, () =>
    compare(build(platform === "Fastify", bareBy), transport, requests));
});
