// Hono copies a sub-app's handlers into its parent, so the sub-app's middleware also runs for the
// parent's later routes. All that tells them apart is the wrapper that Hono puts around each
// handler of a sub-app with an `onError`.
import { peek, type Responder } from "@errpack/core/internal-adapter";
import type { Context } from "hono";

/** One run of errpack's middleware in a request. */
export interface Scope {
  readonly responder: Responder;
  readonly bodyLimit: number | undefined;
  /** The middleware's place among the matched routes. */
  readonly index: number;
  readonly outer: Scope | undefined;
}

interface MatchedRoute {
  readonly method: string;
  readonly path: string;
  readonly handler: object;
}

const scopeKey = Symbol("errpack.scope");

/** Notes that the middleware of an app or a sub-app has begun. */
export function enterScope(c: Context, responder: Responder, bodyLimit?: number): Scope {
  const scope = { responder, bodyLimit, index: c.req.routeIndex, outer: Reflect.get(c, scopeKey) };
  Reflect.set(c, scopeKey, scope);
  return scope;
}

/** Whether the running handler is past the end of the sub-app that began a scope. */
export function hasEnded(c: Context, { index }: Scope): boolean {
  const [first = 0, ...later] = matchedRoutes(c)
    .slice(index, c.req.routeIndex + 1)
    .map(({ handler }) => depthOf(handler));
  return later.some((depth) => depth < first);
}

/** The scope of the app or sub-app that the running handler belongs to. */
export function scopeOfRoute(c: Context, scope: Scope = Reflect.get(c, scopeKey)): Scope {
  return scope.outer && hasEnded(c, scope) ? scopeOfRoute(c, scope.outer) : scope;
}

/** The responder for a 404. A sub-app stands for unknown routes only under a path of its own. */
export function responderOfNotFound(c: Context): Responder | undefined {
  let scope: Scope | undefined = Reflect.get(c, scopeKey);
  const routes = matchedRoutes(c);
  const isFromRoute = routes[c.req.routeIndex]?.method !== "ALL";
  if (scope && isFromRoute) return scopeOfRoute(c, scope).responder;
  for (; scope; scope = scope.outer) {
    const own = routes[scope.index];
    const outerPath = scope.outer ? routes[scope.outer.index]?.path : "/*";
    if (!own || depthOf(own.handler) === 0 || own.path !== outerPath) return scope.responder;
  }
  return undefined;
}

/** How many sub-apps with an `onError` a handler is inside. */
function depthOf(handler: object): number {
  // The wrapper's key is a symbol in early releases of Hono 4, and text since.
  const key = Reflect.ownKeys(handler).find((each) => /composed_?handler/i.test(String(each)));
  return key ? 1 + depthOf(Reflect.get(handler, key)) : 0;
}

/**
 * Hono 5 gives them only through hono/route, which older versions lack and so cannot be imported.
 * That helper reads the one member of a request that has a symbol for its key.
 */
function matchedRoutes({ req }: Context): readonly MatchedRoute[] {
  if ("matchedRoutes" in req) return req.matchedRoutes as MatchedRoute[];
  const [key] = Object.getOwnPropertySymbols(Object.getPrototypeOf(req));
  const matches = peek(key && peek(req, key), 0) as [[unknown, MatchedRoute]][] | undefined;
  return matches?.map(([[, route]]) => route) ?? [];
}
