import { builtin, type Catalog, type CatalogEntry, type Packer } from "@errpack/core";
import {
  type AdapterOptions,
  compiledOf,
  entryOf,
  fallbackError,
  resolveSettings,
  type SendOptions,
  type Settings,
} from "@errpack/core/internal-adapter";
import type { FastifyInstance, FastifyPluginAsync } from "fastify";
import fastifyPlugin from "fastify-plugin";
import { coverEarlierRoutes } from "./earlier-routes.ts";
import { markFailed, sendingKey } from "./in-flight.ts";
import { watchLateFailures } from "./late-failures.ts";
import { assignId, sendData, sendPacked, sendThrown } from "./send.ts";
import { answerExpectations } from "./server-options.ts";
import { settingsKey, settingsOf } from "./settings.ts";
import { describeRoutes } from "./swagger.ts";

declare module "fastify" {
  interface FastifyReply {
    /** Sends an error as the envelope. `null` and `undefined` are a success. */
    pack(err: unknown, options?: SendOptions): this;
    /** Sends a success. Keys that `ep.data` does not declare are dropped. */
    ok(data?: unknown, options?: SendOptions): this;
  }
  interface FastifyContextConfig {
    /** The shape of this route's responses, in place of the app's. */
    packer?: Packer;
    /** The errors that this route may answer with, for @fastify/swagger. */
    errors?: readonly CatalogEntry[] | Catalog;
  }
}

/** The options of the plugin, and of `serverOptions`. */
export interface ErrpackOptions extends AdapterOptions {}

async function plugin(app: FastifyInstance, options: ErrpackOptions): Promise<void> {
  // Fastify hands its own options of `register` on with ours.
  const { prefix: _, logLevel: __, logSerializers: ___, ...own } = { ...Object(options) };
  const settings = resolveSettings(own as ErrpackOptions, "errpack");
  if (Object.hasOwn(app, settingsKey)) {
    throw new TypeError(
      "errpack: it is already registered here. Give a route config.packer instead.",
    );
  }
  // Below another registration, its hooks and decorators serve with the new settings.
  if (!(settingsKey in app)) install(app, settings);
  Object.defineProperty(app, settingsKey, { value: settings });
  app.setErrorHandler((thrown, _request, reply) => {
    markFailed(reply);
    sendThrown(settings, reply, thrown);
  });
  if (settings.notFound) answerUnknownRoutes(app, settings);
}

function install(app: FastifyInstance, settings: Settings): void {
  coverEarlierRoutes(app);
  decorate(app);
  guardRequests(app);
  watchLateFailures(app);
  describeRoutes(app);
  answerExpectations(app, settings);
  app.addHook("onRoute", ({ config, url }) => {
    if (config?.packer !== undefined) compiledOf(config.packer, `the config of ${url}`);
  });
}

function decorate(app: FastifyInstance): void {
  app.decorateReply(sendingKey, false);
  app.decorateReply("pack", function (err: unknown, options?: SendOptions) {
    sendPacked(settingsOf(this.server), this, err, options);
    return this;
  });
  app.decorateReply("ok", function (data?: unknown, options?: SendOptions) {
    sendData(settingsOf(this.server), this, data, options);
    return this;
  });
}

function guardRequests(app: FastifyInstance): void {
  let closing = false;
  app.addHook("preClose", (done) => {
    closing = true;
    done();
  });
  app.addHook("onRequest", function (_request, reply, done) {
    assignId(settingsOf(this), reply);
    done(closing ? fallbackError(builtin.ShuttingDown) : undefined);
  });
  // A handler may return an uncalled entry, which would serialise to an empty 200.
  app.addHook("preSerialization", (_request, _reply, payload, done) => {
    done(typeof payload === "function" && entryOf(payload) ? (payload as never) : null, payload);
  });
  // A scope's own error handler comes before ours, and must be free to send.
  app.addHook("onError", (_request, reply, _error, done) => {
    markFailed(reply);
    done();
  });
}

function answerUnknownRoutes(app: FastifyInstance, settings: Settings): void {
  try {
    app.setNotFoundHandler((_request, reply) => {
      sendThrown(settings, reply, fallbackError(builtin.NotFound));
    });
  } catch (cause) {
    const fix = "Remove it, or register errpack with notFound: false";
    throw new TypeError(`errpack: this prefix already has a not-found handler. ${fix}.`, { cause });
  }
}

/**
 * Makes a Fastify app answer in a packer's shape. Register it before the routes.
 * @example await app.register(errpack, { packer });
 */
export const errpack: FastifyPluginAsync<ErrpackOptions> = fastifyPlugin(plugin, {
  name: "errpack",
  fastify: "5.x",
});
