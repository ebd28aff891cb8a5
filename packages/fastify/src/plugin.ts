import type { Packer as WritingPacker } from "@errpack/core";
import { builtin, type Catalog, type CatalogEntry, type Packer } from "@errpack/core/contract";
import {
  type AdapterOptions,
  answerExpectations,
  compiledOf,
  createResponder,
  type DataInput,
  fallbackError,
  type PlainOkOptions,
  packerKey,
  progressKey,
  type Reporting,
  type Responder,
  type RouteOkOptions,
  type SendOkOptions,
  type SendOptions,
  uniqueIdOf,
  watchOwnReplies,
} from "@errpack/core/internal-adapter";
import type { FastifyInstance, FastifyPluginAsync, FastifyReply } from "fastify";
import fastifyPlugin from "fastify-plugin";
import type { $ZodType } from "zod/v4/core";
import { answerFailure, FastifyExchange, respondToFailure } from "./exchange.ts";
import { loggerOf, settingsKey, settingsOf } from "./settings.ts";
import { describeRoutes } from "./swagger.ts";
import { replaceDefaultHandler } from "./workarounds/default-error-handler.ts";
import { watchHijack } from "./workarounds/forgotten-after-hijack.ts";

declare module "fastify" {
  interface FastifyReply extends Reporting {
    /** Sends an error as the envelope. `null` and `undefined` are a success. */
    pack(err: unknown, options?: SendOptions): this;
    /** Sends a route's success. Keys that its schema does not declare are dropped. */
    ok<Shape extends $ZodType>(data: DataInput<Shape>, options: RouteOkOptions<Shape>): this;
    /** Sends a success. Keys that `ep.data` does not declare are dropped. */
    ok(data?: unknown, options?: PlainOkOptions): this;
  }
  interface FastifyContextConfig {
    /** The shape of this route's responses, in place of the app's. */
    packer?: Packer;
    /** The errors that this route may answer with, for @fastify/swagger. */
    errors?: readonly CatalogEntry[] | Catalog;
  }
}

/** The options of the plugin, and of `serverOptions`. */
export interface ErrpackOptions<Given = WritingPacker> extends AdapterOptions<Given> {}

async function plugin(app: FastifyInstance, options: ErrpackOptions<Packer>): Promise<void> {
  // Fastify hands its own options of `register` on with ours.
  const { prefix: _, logLevel: __, logSerializers: ___, ...own } = { ...Object(options) };
  const responder = createResponder(own as ErrpackOptions, "errpack");
  if (Object.hasOwn(app, settingsKey)) {
    throw new TypeError(
      "errpack: it is already registered here. Give a route config.packer instead.",
    );
  }
  // Below another registration, its hooks and decorators serve with the new responder.
  if (!(settingsKey in app)) install(app, responder);
  Object.defineProperty(app, settingsKey, { value: responder });
  app.setErrorHandler(answerFailure);
  if (responder.notFound) answerUnknownRoutes(app, responder);
}

function install(app: FastifyInstance, responder: Responder): void {
  decorate(app);
  guardRequests(app);
  watchOwnReplies(app, respondToFailure);
  coverEarlierRoutes(app);
  app.addHook("onRoute", (route) => {
    const packer = Reflect.get(route.handler, packerKey) ?? route.config?.packer;
    if (packer === undefined) return;
    compiledOf(packer, `the config of ${route.url}`);
    // Its hooks and its validation answer in the shape of its `handle` too.
    route.config = { ...route.config, packer };
  });
  describeRoutes(app);
  answerExpectations(responder, app.server, () => loggerOf(app.log));
}

function decorate(app: FastifyInstance): void {
  app.decorateReply(progressKey, undefined);
  app.decorateReply("pack", function (err: unknown, options?: SendOptions) {
    settingsOf(this.server).pack(new FastifyExchange(this), err, options);
    return this;
  });
  app.decorateReply("ok", function (data?: unknown, options?: SendOkOptions) {
    new FastifyExchange(this).sendOk(settingsOf(this.server), data, options);
    return this;
  });
}

function report(this: FastifyReply, error: unknown, options?: SendOptions): never {
  return settingsOf(this.server).report(new FastifyExchange(this), error, options) as never;
}

function guardRequests(app: FastifyInstance): void {
  let closing = false;
  app.addHook("preClose", (done) => {
    closing = true;
    done();
  });
  app.addHook("onRequest", function (request, reply, done) {
    const { idHeader, chooseId } = settingsOf(this);
    if (idHeader && !reply.hasHeader(idHeader)) {
      reply.header(idHeader, chooseId(request.raw.headers[idHeader], uniqueIdOf(request)));
    }
    // No decorator, since an app may add one of this name, before the plugin or after it.
    reply.report ??= report;
    watchHijack(reply, respondToFailure);
    done(closing ? fallbackError(builtin.ShuttingDown) : undefined);
  });
}

/** Routes that were added before the plugin keep Fastify's error handler, but run later hooks. */
function coverEarlierRoutes(app: FastifyInstance): void {
  if (app.printRoutes().startsWith("(empty tree)")) return;
  app.addHook("onError", (request, reply, _error, done) => {
    replaceDefaultHandler(reply, (thrown) => answerFailure(thrown, request, reply));
    done();
  });
}

function answerUnknownRoutes(app: FastifyInstance, responder: Responder): void {
  try {
    app.setNotFoundHandler((_request, reply) => responder.unknownRoute(new FastifyExchange(reply)));
  } catch (cause) {
    const fix = "Remove it, or register errpack with notFound: false";
    throw new TypeError(`errpack: this prefix already has a not-found handler. ${fix}.`, { cause });
  }
}

/**
 * Makes a Fastify app answer in a packer's shape. Register it before the routes.
 * @example await app.register(errpack, { packer });
 */
export const errpack: FastifyPluginAsync<ErrpackOptions<Packer>> = fastifyPlugin(plugin, {
  name: "errpack",
  fastify: "5.x",
});
