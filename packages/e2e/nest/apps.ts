import "reflect-metadata";
import { Controller, Get, Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import { createPacker, ep } from "errpack";
import { ErrpackModule } from "errpack/nest";
import * as z from "zod";
import { capture, clientOf, shape } from "../support/servers.ts";

export const platforms = [
  { name: "Nest on Express", adapter: () => new ExpressAdapter(), isExpress: true },
  {
    name: "Nest on Fastify",
    adapter: (options) => new FastifyAdapter(options),
    isExpress: false,
    isFastify: true,
  },
];

// Only the newest NestJS has this one.
const nodePlatform = "@nestjs/platform-node";
const { NodeAdapter } = process.env.PEERS === "lowest" ? {} : await import(nodePlatform);

/** Whether these tests run on the oldest NestJS that is supported. */
export const isOldNest = !NodeAdapter;

export const allPlatforms = [
  ...platforms,
  ...(NodeAdapter ? [{ name: "Nest on Node", adapter: () => new NodeAdapter() }] : []),
];

export const anyData = shape.extend({ data: ep.data(z.unknown()).optional() });

/** Starts a Nest app. `stock` leaves errpack out, and `before` stands for the app's `main.ts`. */
export async function startNest(
  platform,
  metadata,
  { options, adapter, before, configure, stock, logger: nestLogger = false } = {},
) {
  const { lines, logger } = capture();
  const alerts = [];
  const packer = createPacker(anyData, { logger, onError: (f) => alerts.push(f), ...options });
  const imports = [
    ...(stock ? [] : [ErrpackModule.forRoot({ packer, ...adapter })]),
    ...(metadata.imports ?? []),
  ];

  @Module({ ...metadata, imports })
  class AppModule {
    configure(consumer) {
      configure?.(consumer);
    }
  }
  const app = await NestFactory.create(AppModule, platform.adapter(), {
    logger: nestLogger,
    abortOnError: false,
  });
  await before?.(app);
  await app.listen(0, "127.0.0.1");
  return { ...clientOf(app.getHttpServer()), app, lines, alerts, packer };
}

/** A controller whose one method calls `run`. It answers `GET /` unless a decorator says otherwise. */
export function controllerOf(run, ...decorators) {
  class Only {
    run(...args) {
      return run(...args);
    }
  }
  const descriptor = Object.getOwnPropertyDescriptor(Only.prototype, "run");
  for (const decorate of [Get(), ...decorators]) decorate(Only.prototype, "run", descriptor);
  Controller()(Only);
  return Only;
}
