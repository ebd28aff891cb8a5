import "reflect-metadata";
import { Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import { createPacker, ep } from "errpack";
import { ErrpackModule } from "errpack/nest";
import * as z from "zod";
import { capture, clientOf, shape } from "../support/servers.ts";

export const platforms = [
  { name: "Nest on Express", adapter: () => new ExpressAdapter(), isExpress: true },
  { name: "Nest on Fastify", adapter: (options) => new FastifyAdapter(options), isExpress: false },
];

export const anyData = shape.extend({ data: ep.data(z.unknown()).optional() });

/** Starts a Nest app. `stock` leaves errpack out, and `before` stands for the app's `main.ts`. */
export async function startNest(platform, metadata, { options, before, configure, stock } = {}) {
  const { lines, logger } = capture();
  const alerts = [];
  const packer = createPacker(anyData, { logger, onError: (f) => alerts.push(f), ...options });
  const imports = [
    ...(stock ? [] : [ErrpackModule.forRoot({ packer })]),
    ...(metadata.imports ?? []),
  ];

  @Module({ ...metadata, imports })
  class AppModule {
    configure(consumer) {
      configure?.(consumer);
    }
  }
  const app = await NestFactory.create(AppModule, platform.adapter(), {
    logger: false,
    abortOnError: false,
  });
  await before?.(app);
  await app.listen(0, "127.0.0.1");
  return { ...clientOf(app.getHttpServer()), app, lines, alerts };
}
