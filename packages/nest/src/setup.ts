import { isDeepStrictEqual } from "node:util";
import type { Packer as WritingPacker } from "@errpack/core";
import type { Packer } from "@errpack/core/contract";
import {
  type AdapterOptions,
  type AnyLogger,
  answerExpectations,
  createResponder,
  type ExpressResponse,
  makeCheapToExtend,
  type Reporting,
  type Responder,
  replace404Page,
  switchRule,
  uniqueIdOf,
  watchOwnReplies,
} from "@errpack/core/internal-adapter";
import type { ExceptionFilter } from "@nestjs/common";
import type { ApplicationConfig, HttpAdapterHost, ModulesContainer } from "@nestjs/core";
import {
  fail,
  nestLogger,
  OnExpress,
  type PlatformResponse,
  type RequestState,
  report,
  stateKey,
} from "./exchange.ts";
import { filterFor, warnOfCatchAlls } from "./filter.ts";
import { contractGuard, intercept, warnOfCachedFields } from "./interceptor.ts";
import { fitToPlatform, Routes } from "./routes.ts";

declare global {
  namespace Express {
    interface Response extends Reporting {}
  }
}

declare module "fastify" {
  interface FastifyReply extends Reporting {}
}

/** The options of `ErrpackModule.forRoot`. */
export interface ErrpackOptions<Given = WritingPacker>
  extends Omit<AdapterOptions<Given>, "notFound"> {
  /** Where failures are logged. Else the packer's logger, else Nest's. */
  readonly logger?: AnyLogger;
  /** `false` wraps only the successes of methods that have a contract, or that return `ok()`. */
  readonly wrapSuccesses?: boolean;
}

interface PlatformRequest {
  readonly id?: unknown;
  readonly headers: Readonly<Record<string, unknown>>;
  [stateKey]?: RequestState;
}

const rules = {
  wrapSuccesses: switchRule,
  notFound: [() => false, "left out in NestJS"],
} as const;

/** The options that a second import must repeat, since only the first one counts. */
function rulesIn(options: ErrpackOptions<Packer>): unknown[] {
  const { wrapSuccesses = true, map = [], trust = [], onError, debug = false } = options;
  return [wrapSuccesses, map, trust, onError, debug];
}

const setupsByApp = new WeakMap<ApplicationConfig, Setup>();

/** Sets errpack up in an app, once however many of its modules import it. Nest calls its hooks. */
export class Setup {
  readonly #responder: Responder;
  readonly #options: ErrpackOptions<Packer>;
  readonly #routes: Routes;
  readonly #filter: ExceptionFilter;
  readonly #config: ApplicationConfig;
  readonly #host: HttpAdapterHost;
  /** The last platform that each step was taken for. One testing module may make several apps. */
  readonly #taken: Record<string, unknown> = {};

  static of(
    options: ErrpackOptions<Packer>,
    config: ApplicationConfig,
    host: HttpAdapterHost,
    modules: ModulesContainer,
  ): Setup {
    const responder = createResponder(options, "ErrpackModule.forRoot", rules);
    const setup = setupsByApp.get(config) ?? new Setup(responder, options, config, host, modules);
    if (
      !isDeepStrictEqual(rulesIn(setup.#options), rulesIn(options)) ||
      setup.#options.packer !== options.packer
    ) {
      throw new TypeError(
        "errpack: ErrpackModule is imported twice, with different options. Import it once, and give a method another shape with @Responds.",
      );
    }
    setupsByApp.set(config, setup);
    return setup;
  }

  private constructor(
    responder: Responder,
    options: ErrpackOptions<Packer>,
    config: ApplicationConfig,
    host: HttpAdapterHost,
    modules: ModulesContainer,
  ) {
    this.#responder = responder;
    this.#options = options;
    this.#routes = new Routes(modules, options.wrapSuccesses ?? true);
    this.#filter = filterFor(responder, host);
    this.#config = config;
    this.#host = host;
    // Added before any of the app's own: its filters win, and its guards come later.
    config.addGlobalFilter(this.#filter);
    if (this.#routes.all().some(({ contract }) => contract)) config.addGlobalGuard(contractGuard);
    this.#joinPlatform();
  }

  /** The app has all its global enhancers now, and Nest is about to add the routes. */
  beforeRoutes(): void {
    if (!this.#takes("routes")) return;
    this.#joinPlatform();
    const routes = this.#routes.all();
    for (const route of routes) fitToPlatform(route, this.#host.httpAdapter.getType());
    intercept(routes, this.#config);
    warnOfCachedFields(routes, this.#config);
    warnOfCatchAlls(this.#config, this.#filter);
  }

  /** Outside a global prefix, Nest leaves unknown routes to the platform's page, which shows the URL. */
  onApplicationBootstrap(): void {
    const platform = this.#host.httpAdapter;
    if (!this.#takes("404") || platform.getType() === "fastify") return;
    platform.use((_request: unknown, response: ExpressResponse, next: () => void) => {
      replace404Page(response, () => this.#responder.unknownRoute(new OnExpress(response)));
      next();
    });
  }

  /** Whether there is a platform that has not had this step. It then counts as taken. */
  #takes(step: "greeting" | "routes" | "404"): boolean {
    const platform = this.#host.httpAdapter;
    if (!platform || this.#taken[step] === platform) return false;
    this.#taken[step] = platform;
    return true;
  }

  /** Comes before the app's middleware where it can. A testing module has no platform until `init`. */
  #joinPlatform(): void {
    const platform = this.#host.httpAdapter;
    if (!this.#takes("greeting")) return;
    const [responder, routes] = [this.#responder, this.#routes];
    const { idHeader, chooseId } = responder;
    const type = platform.getType();
    const greet = (
      request: PlatformRequest,
      response: PlatformResponse,
      next: () => void,
    ): void => {
      if (type === "express") {
        makeCheapToExtend(request);
        makeCheapToExtend(response);
      }
      request[stateKey] = {
        responder,
        routes,
        route: undefined,
        isIntercepted: false,
        input: undefined,
        success: undefined,
      };
      // An app may have a `report` of its own.
      (response as { report?: unknown }).report ??= report;
      const raw = response.raw ?? response;
      if (idHeader && !raw.headersSent && response.getHeader(idHeader) === undefined) {
        raw.setHeader(idHeader, chooseId(request.headers[idHeader], uniqueIdOf(request)));
      }
      next();
    };
    if (type === "fastify") {
      const app = platform.getInstance();
      app.addHook("onRequest", greet);
      watchOwnReplies(app, (reply, thrown) => fail(responder, reply, thrown));
      answerExpectations(responder, app.server, () => nestLogger);
    } else platform.use(greet);
    if (!["express", "fastify", "node"].includes(type)) {
      nestLogger.warn(
        `errpack: the platform "${type}" is not supported. It is treated as Express.`,
      );
    }
  }
}
