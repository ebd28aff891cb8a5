import {
  type AdapterOptions,
  type AnyLogger,
  createResponder,
  loggerRule,
  makeCheapToExtend,
  type RawResponse,
  type Responder,
  replace404Page,
  uniqueIdOf,
} from "@errpack/core/internal-adapter";
import type { ApplicationConfig, HttpAdapterHost, ModulesContainer } from "@nestjs/core";
import { methodsOf, packerOf } from "./decorators.ts";
import { contractGuard, filterFor, interceptorFor } from "./enhancers.ts";
import { exchangeOf, type PlatformRequest, type PlatformResponse } from "./exchange.ts";
import { describeMethod } from "./swagger.ts";

/** The options of `ErrpackModule.forRoot`. */
export interface ErrpackOptions extends Omit<AdapterOptions, "notFound"> {
  /** Where failures are logged. Else the packer's logger, else Nest's. */
  readonly logger?: AnyLogger;
}

type Step = (request: PlatformRequest, response: PlatformResponse, next: () => void) => void;

const rules = { logger: loggerRule, notFound: [() => false, "left out in NestJS"] } as const;

/** Sets errpack up in an app. Nest makes it, and calls its hooks. */
export class Setup {
  readonly #responder: Responder;
  readonly #host: HttpAdapterHost;
  #assignsIds = false;

  constructor(
    options: ErrpackOptions,
    config: ApplicationConfig,
    host: HttpAdapterHost,
    modules: ModulesContainer,
  ) {
    this.#responder = createResponder(options, "ErrpackModule.forRoot", rules);
    this.#host = host;
    // Added before any of the app's own: its filters win, and its interceptors see the bare data.
    config.addGlobalFilter(filterFor(this.#responder, host));
    config.addGlobalInterceptor(interceptorFor(this.#responder));
    if (describeContracts(modules)) config.addGlobalGuard(contractGuard);
    this.assignIds();
  }

  /** Comes before the app's middleware where it can. A testing module has no platform until `init`. */
  assignIds(): void {
    const { idHeader, chooseId } = this.#responder;
    const platform = this.#host.httpAdapter;
    if (!platform || !idHeader || this.#assignsIds) return;
    this.#assignsIds = true;
    const assign: Step = (request, response, next) => {
      const raw = response.raw ?? response;
      if (!raw.headersSent && response.getHeader(idHeader) === undefined) {
        const { headers } = request as RawResponse["req"];
        raw.setHeader(idHeader, chooseId(headers[idHeader], uniqueIdOf(request)));
      }
      next();
    };
    if (platform.getType() === "fastify") platform.getInstance().addHook("onRequest", assign);
    else {
      const onExpress: Step = (request, response, next) => {
        makeCheapToExtend(request);
        makeCheapToExtend(response);
        assign(request, response, next);
      };
      platform.use(onExpress);
    }
  }

  /** Outside a global prefix, Nest leaves unknown routes to Express's page, which shows the URL. */
  onApplicationBootstrap(): void {
    const platform = this.#host.httpAdapter;
    if (platform?.getType() !== "express") return;
    const last: Step = (request, response, next) => {
      const send = (): void => this.#responder.unknownRoute(exchangeOf(request, response));
      replace404Page(response.raw ?? response, send);
      next();
    };
    platform.use(last);
  }
}

/** Describes each method that has a contract, and tells whether any has. */
function describeContracts(modules: ModulesContainer): boolean {
  const controllers = [...modules.values()].flatMap((module) => [...module.controllers.values()]);
  const methods = controllers.flatMap(({ metatype }) => (metatype ? methodsOf(metatype) : []));
  const contracts = methods.flatMap(([, method]) => {
    const route = packerOf(method);
    return route ? [{ method, route }] : [];
  });
  for (const { method, route } of contracts) describeMethod(method, route);
  return contracts.length > 0;
}
