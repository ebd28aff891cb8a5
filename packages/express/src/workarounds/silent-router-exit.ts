import type { Request } from "express";

// Express never says that a request has left a router, nor which middleware threw. So a router's
// stack is read, never changed, to tell whether the request is one that the router serves.

/** One entry of a router or a route, as Express 4 and 5 both keep them. */
interface Layer {
  readonly handle: { readonly stack?: Stack; readonly errpackScope?: unknown; length: number };
  readonly route?: { readonly stack: Stack; readonly methods: Record<string, boolean> };
  readonly path?: string;
  match(path: string): boolean | { readonly path: string };
}
type Stack = readonly Layer[];

/** Where a middleware stands: in `stack`, before the layers from `next` on. */
interface RouterPosition {
  readonly layer: Layer;
  readonly stack: Stack;
  readonly next: number;
}

/** A route, or a middleware with the path that it is mounted on. */
interface Match {
  readonly route: Layer["route"];
  readonly mount: string;
}

const placesByRouter = new WeakMap<Stack, WeakMap<object, RouterPosition[]>>();

/**
 * Notes where a request is as it passes the middleware whose `errpackScope` is `mark`. Gives a test
 * of whether the request still belongs there. Wrappers of a handler copy such a property.
 */
export function watchScope(req: Request, mark: object): (isUnknownRoute: boolean) => boolean {
  const { app, baseUrl, path, next, route: earlierRoute } = req;
  const own = (earlierRoute as Layer["route"])?.stack.findLastIndex(marked(mark)) ?? -1;
  // A route that ends with it, as in `app.all("/v1/*", usePacker(old))`, passes it on.
  if (own >= 0 && own < earlierRoute.stack.length - 1) {
    return (isUnknownRoute) => req.route === earlierRoute && !isUnknownRoute;
  }
  const mountOf = ({ layer }: RouterPosition): string | undefined =>
    layer.route ? (layer.route === earlierRoute ? "" : undefined) : mountIn(baseUrl, layer, path);
  const place = placeOf(stackOf(app), mark, (each) => mountOf(each) !== undefined);
  const top = topStackOf(app);
  if (!place || place.stack === top) return () => true;

  return (isUnknownRoute) => {
    if (req.next === next) return true;
    if (isUnknownRoute) return baseUrl !== "";
    const inside = [...matching(place.stack.slice(place.next), `${mountOf(place)}${path}`)];
    if (req.route !== earlierRoute) {
      if (inside.some(({ route }) => route === req.route)) return true;
      // A route that no stack shows is behind some middleware, such as a sub-app.
      const isElsewhere = [...stacksIn(top)].flat().some(({ route }) => route === req.route);
      return !isElsewhere && inside.some(({ route }) => !route);
    }
    // A middleware threw. The shape is that of where the request was going.
    const takes = ({ route }: Match): boolean => !!route && hasMethod(route.methods, req.method);
    if (inside.some((match) => takes(match) || (!match.route && match.mount))) return true;
    const wholePath = req.originalUrl.split("?", 1)[0] as string;
    const hasMiddleware = inside.some(({ route }) => !route);
    return baseUrl !== "" && hasMiddleware && ![...matching(top, wholePath)].some(takes);
  };
}

const marked = (mark: object) => (layer: Layer) => layer.handle.errpackScope === mark;

function hasMethod(methods: Record<string, boolean>, method: string): boolean {
  return !!(methods._all || methods[method.toLowerCase()] || (method === "HEAD" && methods.get));
}

function stackOf(app: object): Stack {
  // Reading `router` throws in Express 4.
  return (Reflect.get(app, "_router") ?? Reflect.get(app, "router")).stack;
}

function topStackOf(app: { parent?: object } & object): Stack {
  return app.parent ? topStackOf(app.parent) : stackOf(app);
}

/** A stack, and that of every router inside it. */
function stacksIn(stack: Stack): Set<Stack> {
  const found = new Set([stack]);
  for (const layers of found) {
    for (const { handle } of layers) if (Array.isArray(handle.stack)) found.add(handle.stack);
  }
  return found;
}

/** The place that a request has just passed, of those where the middleware stands. */
function placeOf(
  root: Stack,
  mark: object,
  isCurrent: (place: RouterPosition) => boolean,
): RouterPosition | undefined {
  const known = placesByRouter.get(root) ?? new WeakMap<object, RouterPosition[]>();
  const cached = known.get(mark)?.findLast(isCurrent);
  if (cached) return cached;
  const places = [...stacksIn(root)].flatMap((stack) =>
    stack.flatMap((layer, index) =>
      (layer.route?.stack ?? [layer]).some(marked(mark)) ? { layer, stack, next: index + 1 } : [],
    ),
  );
  placesByRouter.set(root, known.set(mark, places));
  return places.findLast(isCurrent);
}

/** The start of a path that a layer matches, if it does. */
function matchOf(shared: Layer, path: string): string | undefined {
  // Older routers keep the last match on the layer, so a copy does the matching.
  const layer: Layer = Object.create(shared);
  try {
    const found = layer.match(path);
    return found ? (found === true ? layer : found).path : undefined;
  } catch {
    return undefined;
  }
}

/** The end of `baseUrl` that is a middleware's own mount path. */
function mountIn(baseUrl: string, layer: Layer, path: string): string | undefined {
  const parts = baseUrl.split("/").slice(1);
  const ends = ["", ...parts.map((_, index) => `/${parts.slice(index).join("/")}`)];
  return ends.find((end) => matchOf(layer, `${end}${path}`)?.replace(/\/$/, "") === end);
}

/** The routes and the middleware of a stack that a path would reach. */
function* matching(stack: Stack, path: string): Generator<Match> {
  for (const layer of stack) {
    const { route, handle } = layer;
    const mount = handle.length > 3 ? undefined : matchOf(layer, path);
    if (mount === undefined) continue;
    if (!Array.isArray(handle.stack)) yield { route, mount };
    else yield* matching(handle.stack, path.slice(mount.length).replace(/^\/?/, "/"));
  }
}
