import type { Packer } from "@errpack/core";
import { type Compiled, compiledOf } from "@errpack/core/internal";
import type { Request, RequestHandler } from "express";

/** A router or a route, as Express 4 and 5 both keep them. */
interface Stack {
  readonly stack: readonly Layer[];
}

interface Layer {
  readonly name: string;
  readonly handle: Partial<Stack>;
  readonly route?: Stack;
}

/** One passage of a request through `usePacker`. */
interface Passage {
  readonly compiled: Compiled;
  /** Whether the shape still holds for the route that the request came to. */
  holdsFor(route: Stack | null | undefined): boolean;
}

const passagesKey = Symbol.for("errpack.passages");
type Passing = Request & { [passagesKey]?: Passage[] };

/**
 * Route or router middleware: whatever is sent or thrown below it has this packer's shape.
 * @example app.use("/v1", usePacker(legacy), v1Routes);
 */
export function usePacker(
  packer: Packer,
): <Params>(...args: Parameters<RequestHandler<Params>>) => void {
  const compiled = compiledOf(packer, "usePacker");
  const reached = new WeakMap<Stack, boolean>();

  const handler = (...[request, , next]: Parameters<RequestHandler<unknown>>): void => {
    const req = request as Passing;
    const { app, baseUrl, route: routeBefore = null } = req;
    // Express never says that a request has left a router, so its stacks are read to find out.
    const holdsFor: Passage["holdsFor"] = (route) => {
      if (route === routeBefore) return true;
      if (!route)
        return baseUrl !== "" || homesOf(handler, app).every((home) => home === routerOf(app));
      if (!reached.has(route)) reached.set(route, reaches(homesOf(handler, app), route));
      return reached.get(route) as boolean;
    };
    req[passagesKey] = [...(req[passagesKey] ?? []), { compiled, holdsFor }];
    next();
  };
  return handler;
}

/** The packer that `usePacker` chose. `route` is `null` before any route, absent for a 404. */
export function scopedPacker(req: Passing, route: Stack | null | undefined): Compiled | undefined {
  return req[passagesKey]?.findLast((passage) => passage.holdsFor(route))?.compiled;
}

function routerOf(app: object): Stack {
  // Reading `router` throws in Express 4.
  return Reflect.get(app, "_router") ?? Reflect.get(app, "router");
}

/** The routers and routes that list a handler. A route that ends with it passes it on. */
function homesOf(handler: object, app: object): Stack[] {
  return [...stacksIn(routerOf(app))].filter(
    ({ stack }) =>
      stack.at(-1)?.handle !== handler && stack.some(({ handle }) => handle === handler),
  );
}

/** Whether a route is inside one of `homes`. Where that cannot be told, it is taken to be. */
function reaches(homes: readonly Stack[], route: Stack): boolean {
  const inside = homes.flatMap((home) => [...stacksIn(home)]);
  const hidesRoutes = ({ stack }: Stack): boolean =>
    stack.some(({ name }) => name === "mounted_app");
  return homes.length === 0 || inside.includes(route) || inside.some(hidesRoutes);
}

function stacksIn(root: Stack): Set<Stack> {
  const found = new Set([root]);
  for (const { stack } of found) {
    for (const { route, handle } of stack) {
      const inner = route ?? handle;
      if (Array.isArray(inner.stack)) found.add(inner as Stack);
    }
  }
  return found;
}
