import type { Packer } from "@errpack/core/contract";
import {
  compiledOf,
  type Eventual,
  type Handled,
  isResponse,
  isReturnedError,
  isStreamed,
  packerKey,
  release,
  takeRoute,
  watchJson,
} from "@errpack/core/internal-adapter";
import type { Context, Env, Handler, Input, Next } from "hono";
import type { StatusCode } from "hono/utils/http-status";
import type { $ZodType } from "zod/v4/core";
import type { RouteContext, RouteReply } from "./context.ts";
import { asError } from "./workarounds/only-errors.ts";
import type { ContextFor, InputFor } from "./workarounds/openapi-types.ts";

/** What `hc` is told of a function's result: its own responses, and the envelope for its data. */
type Replies<Shape extends $ZodType, Result, Status extends StatusCode> = Result extends Response
  ? Result
  : RouteReply<Shape, Result, Status>;

/**
 * A handler that sends what its function returns as the route's success, or as it is if that is a
 * `Response`. Whatever it throws has the route's shape.
 * @example app.get("/users/:id", handle(getUser, (c) => findUser(c.req.param("id"))));
 */
export function handle<
  Shape extends $ZodType,
  const Result extends Handled<Shape, Response>,
  E extends Env = Env,
  Path extends string = string,
  In extends Input = Input,
  Status extends StatusCode = StatusCode,
>(
  route: Packer<Shape>,
  run: (
    c: RouteContext<Shape, E, Path, InputFor<In, Status>, Status>,
    next: Next,
  ) => Eventual<Result>,
): {
  // One type literal: the compiler types such a call after the middleware that stands before it.
  (c: ContextFor<E, Path, In, Status>, next: Next): Promise<Replies<Shape, Result, Status>>;
  /** For the types alone: it has no value. */
  readonly "~context"?: [E, Path, In];
};
export function handle(route: Packer, run: CallableFunction): unknown {
  takeRoute(route, "handle", "mount");
  if (typeof run !== "function")
    throw new TypeError("errpack: handle takes a route and a function.");
  return handlerFor(route, run, { caller: "handle", name: run.name, length: run.length });
}

/** The handler that runs a route's function, and sends what it gives. */
export function handlerFor(
  route: Packer,
  run: CallableFunction,
  { caller, name, length }: { caller: string; name: string; length: number },
): Handler {
  const takesStreams = isStreamed(compiledOf(route, caller));
  const handler = async (c: Context, next: Next): Promise<Response> => {
    if (!c.ok) throw new TypeError(`errpack: ${caller} needs app.use(middleware) before it.`);
    // Middleware such as `bodyLimit` puts another request in place of the first.
    watchJson(c.req.raw);
    Reflect.set(c, packerKey, route);
    const passOn: Next = () => {
      Reflect.set(c, packerKey, undefined);
      return next();
    };
    try {
      const result: unknown = await run(c, passOn);
      if (isResponse(result)) return result;
      if (isReturnedError(result)) throw result;
      if (!c.finalized) return c.ok(result);
      // A timeout has answered, so nobody will read it.
      if (takesStreams) release(result);
      return c.res;
    } catch (thrown) {
      throw asError(thrown);
    }
  };
  // Hono takes a function of two parameters for middleware when it lists routes.
  Object.defineProperties(handler, { name: { value: name }, length: { value: length } });
  return Object.assign(handler, { [packerKey]: route });
}
