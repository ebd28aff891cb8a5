import { compiledOf, nodeInput, readInput, takeEndpoint } from "@errpack/core/internal-adapter";
import {
  type CanActivate,
  type ExecutionContext,
  type NestInterceptor,
  RequestMethod,
} from "@nestjs/common";
import { INTERCEPTORS_METADATA, METHOD_METADATA } from "@nestjs/common/constants.js";
import type { ApplicationConfig } from "@nestjs/core";
import { concatMap, map, takeLast } from "rxjs";
import { nestLogger, type RequestState, stateOf } from "./exchange.ts";
import { optionsOf, type Success } from "./ok.ts";
import { bodyFor } from "./result.ts";
import type { Route } from "./routes.ts";

/** The state of a request that has come to a route. */
function enter(context: ExecutionContext): RequestState | undefined {
  const state = context.getType() === "http" ? stateOf(context.getArgByIndex(0)) : undefined;
  const route = state?.routes.of(context.getClass(), context.getHandler());
  if (!state || !route) return undefined;
  state.route = route;
  return state;
}

/** Gives a request its method's contract, before any other guard can refuse it. */
export const contractGuard: CanActivate = {
  canActivate(context) {
    enter(context);
    return true;
  },
};

/**
 * Stands on both sides of the app's interceptors, so that they see bare data. On the inside it takes
 * a result out of `ok`, and on the outside it makes the body. It belongs to no app, since several
 * may share a controller.
 */
const interceptor: NestInterceptor = {
  intercept(context, next) {
    const state = enter(context);
    if (!state?.route?.returnsBody) return next.handle();
    const unwrap = (result: unknown): unknown => {
      const options = optionsOf(result);
      if (!options) return result;
      // An interceptor's `ok` adds to the method's.
      state.success = { ...state.success, ...options };
      return (result as Success<unknown>).data;
    };
    if (state.isIntercepted) {
      const toData = (result: unknown): Promise<unknown> | unknown[] => {
        const data = unwrap(result);
        return data !== result && isThenable(data) ? Promise.resolve(data) : [data];
      };
      return next.handle().pipe(concatMap(toData));
    }
    state.isIntercepted = true;
    const toBody = (result: unknown): unknown => {
      const data = unwrap(result);
      // Nest waits for a promise here, as an interceptor's `map(async ...)` gives.
      if (isThenable(data)) return Promise.resolve(data).then(toBody);
      return bodyFor(state, context.getArgByIndex(1), data);
    };
    // Of an observable, Nest sends only the last value.
    return next.handle().pipe(takeLast(1), map(toBody));
  },
};

function isThenable(value: unknown): boolean {
  return typeof (value as { then?: unknown } | null | undefined)?.then === "function";
}

/** Stands innermost, since an upload's interceptor reads the form that is to be checked. */
const inputChecker: NestInterceptor = {
  async intercept(context, next) {
    const state = enter(context);
    if (state) {
      const { route } = takeEndpoint(state.route?.contract, "Endpoint");
      state.input = await readInput(route, nodeInput(context.getArgByIndex(0)));
    }
    return next.handle();
  },
};

/**
 * Intercepts the routes that return a body. Any interceptor makes Nest open an `@Sse()` stream
 * before its method has run, so ours is global, or on a controller, only where the app's own is.
 */
export function intercept(routes: readonly Route[], config: ApplicationConfig): void {
  const global = config.getGlobalInterceptors();
  if (global.length + config.getGlobalRequestInterceptors().length > 0) global.unshift(interceptor);
  for (const { controller, method, returnsBody, isEndpoint } of routes) {
    if (!returnsBody && !isEndpoint) continue;
    const [onController, onMethod] = [ownInterceptors(controller), ownInterceptors(method)];
    if (onController.length > 0)
      Reflect.defineMetadata(INTERCEPTORS_METADATA, [interceptor, ...onController], controller);
    const around = onMethod.length > 0 ? [interceptor, ...onMethod, interceptor] : [interceptor];
    Reflect.defineMetadata(
      INTERCEPTORS_METADATA,
      isEndpoint ? [...around, inputChecker] : around,
      method,
    );
  }
}

/** Warns of each route that would fail once `CacheInterceptor`, which keeps only data, answers for it. */
export function warnOfCachedFields(routes: readonly Route[], config: ApplicationConfig): void {
  const isCache = (each: unknown): boolean => "trackBy" in Object(Object(each).prototype ?? each);
  for (const { controller, name, method, contract } of routes) {
    if (!contract || !compiledOf(contract, "Responds").route?.fields) continue;
    if (Reflect.getMetadata(METHOD_METADATA, method) !== RequestMethod.GET) continue;
    const own = [controller, method].flatMap(ownInterceptors);
    if (![...config.getGlobalInterceptors(), ...own].some(isCache)) continue;
    nestLogger.warn(
      `errpack: CacheInterceptor keeps no fields, so a cached reply of ${Object(controller).name}.${name} lacks them, or is a 500. Use the cache inside that method.`,
    );
  }
}

function ownInterceptors(target: object): unknown[] {
  const listed: unknown[] = Reflect.getMetadata(INTERCEPTORS_METADATA, target) ?? [];
  return listed.filter((each) => each !== interceptor && each !== inputChecker);
}
