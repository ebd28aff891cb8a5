import { nodeInput, readInput, takeEndpoint } from "@errpack/core/internal-adapter";
import type { CanActivate, ExecutionContext, NestInterceptor } from "@nestjs/common";
import { INTERCEPTORS_METADATA } from "@nestjs/common/constants.js";
import type { ApplicationConfig } from "@nestjs/core";
import { map, takeLast } from "rxjs";
import { type RequestState, stateOf } from "./exchange.ts";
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
      state.success = options;
      return (result as Success<unknown>).data;
    };
    if (state.isIntercepted) return next.handle().pipe(map(unwrap));
    state.isIntercepted = true;
    const toBody = (result: unknown): unknown =>
      bodyFor(state, context.getArgByIndex(1), unwrap(result));
    // Of an observable, Nest sends only the last value.
    return next.handle().pipe(takeLast(1), map(toBody));
  },
};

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

function ownInterceptors(target: object): unknown[] {
  const listed: unknown[] = Reflect.getMetadata(INTERCEPTORS_METADATA, target) ?? [];
  return listed.filter((each) => each !== interceptor && each !== inputChecker);
}
