// `app.openapi` of @hono/zod-openapi gives a handler its path and input as defaults of type
// arguments, which the compiler never passes into a call such as `handle(...)`. It is a property,
// so no overload can be added. All that `handle` learns there is the list of statuses.
import type { Context, Env, Input, ValidationTargets } from "hono";
import type { StatusCode } from "hono/utils/http-status";

/** Whether `handle` knows its statuses but not its input, as only a call in `app.openapi` does. */
type IsInOpenapi<In, Status> = StatusCode extends Status ? false : Input extends In ? true : false;

/** The input that the function sees. What a validator has checked is untyped there, not absent. */
export type InputFor<In extends Input, Status> =
  IsInOpenapi<In, Status> extends true
    ? { out: Record<keyof ValidationTargets, ValidationTargets["json"]> }
    : In;

/** The context that the handler takes. There it names no path or input, so `hc` keeps the route's. */
export type ContextFor<E extends Env, Path extends string, In extends Input, Status> =
  IsInOpenapi<In, Status> extends true ? object : Context<E, Path, In>;
