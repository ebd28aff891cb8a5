import type { Packer } from "@errpack/core/contract";
import { compiledOf, packerKey, takeEndpoint } from "@errpack/core/internal-adapter";
import { RequestMethod } from "@nestjs/common";
import {
  HTTP_CODE_METADATA,
  METHOD_METADATA,
  PATH_METADATA,
  REDIRECT_METADATA,
  RENDER_METADATA,
  RESPONSE_PASSTHROUGH_METADATA,
  ROUTE_ARGS_METADATA,
  SSE_METADATA,
} from "@nestjs/common/constants.js";
import type { ModulesContainer } from "@nestjs/core";

/** The metadata that `SkipEnvelope` leaves. */
export const skipKey = "errpack:skip";

/** The metadata that `Endpoint` leaves. */
export const endpointKey = "errpack:endpoint";

const routeConfigKey = "__fastify_route_config__";

/** A controller's method that serves HTTP, as its decorators describe it. */
export interface Route {
  readonly controller: object;
  readonly name: string;
  readonly method: object;
  /** What `Responds` or `Endpoint` gave it. */
  readonly contract: Packer | undefined;
  /** Whether it has `Endpoint`, and so input to check. */
  readonly isEndpoint: boolean;
  /** The status of its success, if that is not just the 200 of every other. */
  readonly status: number | undefined;
  /** Whether Nest sends what it returns as the body: it has no `@Sse`, `@Res` or their like. */
  readonly returnsBody: boolean;
  /** Whether what it returns is the data of a success. */
  readonly isWrapped: boolean;
}

/** An app's routes. */
export class Routes {
  readonly wrapSuccesses: boolean;
  readonly #modules: ModulesContainer;
  readonly #known = new WeakMap<object, WeakMap<object, Route | undefined>>();

  constructor(modules: ModulesContainer, wrapSuccesses: boolean) {
    this.#modules = modules;
    this.wrapSuccesses = wrapSuccesses;
  }

  /** Those of every controller. */
  all(): Route[] {
    const wrappers = [...this.#modules.values()].flatMap(({ controllers }) => [
      ...controllers.values(),
    ]);
    const controllers = new Set(wrappers.flatMap(({ metatype }) => metatype ?? []));
    return [...controllers].flatMap((controller) =>
      [...methodsOf(controller.prototype)].flatMap(
        ([name, method]) => this.of(controller, method, name) ?? [],
      ),
    );
  }

  /** A handler's route, if it has one. A tracer gives Nest a wrapper, with the method's name and metadata. */
  of(controller: object, handler: object, name?: string): Route | undefined {
    const byHandler = this.#known.get(controller) ?? new WeakMap<object, Route | undefined>();
    if (!byHandler.has(handler)) {
      const isRoute = Reflect.hasMetadata(METHOD_METADATA, handler);
      const route = isRoute
        ? routeOf(controller, name ?? Object(handler).name, handler, this.wrapSuccesses)
        : undefined;
      this.#known.set(controller, byHandler.set(handler, route));
    }
    return byHandler.get(handler);
  }
}

/** Tells the platform what it must know of a route's contract before Nest adds the route. */
export function fitToPlatform({ method, contract, isEndpoint }: Route, platform: string): void {
  const configured = Reflect.getMetadata(routeConfigKey, method);
  if (configured?.packer) compiledOf(configured.packer, "RouteConfig");
  if (!contract) return;
  if (platform === "fastify") {
    // As `@RouteConfig({ packer })`, so that a failure of its hooks or its parser has its shape too.
    Reflect.defineMetadata(routeConfigKey, { ...configured, packer: contract }, method);
  }
  if (!isEndpoint) return;
  const { path } = takeEndpoint(contract, "Endpoint").route.endpoint;
  // Express matches a path before it decodes it.
  Reflect.defineMetadata(PATH_METADATA, platform === "express" ? encodeURI(path) : path, method);
}

function routeOf(controller: object, name: string, method: object, wrapSuccesses: boolean): Route {
  const contract: Packer | undefined = Reflect.getMetadata(packerKey, method);
  const isPost = Reflect.getMetadata(METHOD_METADATA, method) === RequestMethod.POST;
  const status = Reflect.getMetadata(HTTP_CODE_METADATA, method) ?? (isPost ? 201 : undefined);
  const returnsBody =
    ![SSE_METADATA, REDIRECT_METADATA, RENDER_METADATA].some((key) =>
      Reflect.hasMetadata(key, method),
    ) && !takesResponse(controller, name);
  const isSkipped = [method, controller].some((target) => Reflect.getMetadata(skipKey, target));
  const isWrapped = returnsBody && !isSkipped && (wrapSuccesses || contract !== undefined);
  const isEndpoint = Reflect.hasMetadata(endpointKey, method);
  return { controller, name, method, contract, isEndpoint, status, returnsBody, isWrapped };
}

function takesResponse(controller: object, name: string): boolean {
  if (Reflect.getMetadata(RESPONSE_PASSTHROUGH_METADATA, controller, name)) return false;
  const parameters = Object.keys(Reflect.getMetadata(ROUTE_ARGS_METADATA, controller, name) ?? {});
  // `@Res()` is of type 1, and `@Next()` of type 2.
  return parameters.some((parameter) => /^[12]:/.test(parameter));
}

/** A class's methods by name, inherited ones included. */
function methodsOf(prototype: object): Map<string, object> {
  const found = new Map<string, object>();
  for (let owner = prototype; owner; owner = Object.getPrototypeOf(owner)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (typeof value === "function" && !found.has(name)) found.set(name, value);
    }
  }
  return found;
}
