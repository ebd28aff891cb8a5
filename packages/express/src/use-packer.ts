import type { Packer } from "@errpack/core";
import { type Compiled, compiledOf } from "@errpack/core/internal-adapter";
import type { Request, RequestHandler } from "express";

/** A router or a route, as Express 4 and 5 both keep them. */
interface Stack {
  readonly stack: readonly { readonly handle: Partial<Stack> }[];
  use?(handler: RequestHandler): unknown;
}

/** One passage of a request through `usePacker`. */
interface Passage {
  readonly compiled: Compiled;
  readonly baseUrl: string;
  /** The route that it belongs to, if it belongs to one alone. */
  readonly route: unknown;
  /** Whether the request has since fallen off the end of its router. */
  left: boolean;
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
  const prepared = new WeakSet<object>();

  const leave: RequestHandler = (req: Passing, _res, next) => {
    const passage = req[passagesKey]?.findLast((each) => each.compiled === compiled && !each.left);
    if (passage?.baseUrl.startsWith(req.baseUrl)) passage.left = true;
    next();
  };
  const enter = (...[request, , next]: Parameters<RequestHandler<unknown>>): void => {
    const req = request as Passing;
    const { app, baseUrl, route } = req;
    // Express never says that a request has left a router, so each gets a last handler that does.
    if (!prepared.has(app)) {
      prepared.add(app);
      for (const stack of stacksIn(app)) if (lists(stack, enter)) stack.use?.(leave);
    }
    // A route that ends with it, as in `app.all("/v1/*", usePacker(old))`, passes it on.
    const ownsIt = route && lists(route, enter) && route.stack.at(-1).handle !== enter;
    const passage = { compiled, baseUrl, route: ownsIt ? route : undefined, left: false };
    req[passagesKey] = [...(req[passagesKey] ?? []), passage];
    next();
  };
  return enter;
}

/** The packer that `usePacker` chose. An unknown route keeps that of the prefix that it is under. */
export function scopedPacker(req: Passing, isUnknownRoute = false): Compiled | undefined {
  const holds = ({ route, left, baseUrl }: Passage): boolean =>
    route ? route === req.route && !isUnknownRoute : !left || (isUnknownRoute && baseUrl !== "");
  return req[passagesKey]?.findLast(holds)?.compiled;
}

function lists({ stack }: Stack, handler: object): boolean {
  return stack.some(({ handle }) => handle === handler);
}

/** An app's router, and every router inside it. */
function stacksIn(app: object): Set<Stack> {
  // Reading `router` throws in Express 4.
  const found = new Set<Stack>([Reflect.get(app, "_router") ?? Reflect.get(app, "router")]);
  for (const { stack } of found) {
    for (const { handle } of stack) if (Array.isArray(handle.stack)) found.add(handle as Stack);
  }
  return found;
}
