import type { Request } from "express";
import type { RequestHandler, RouteParameters } from "express-serve-static-core";

/** Tells a wrapper, through the type that it must return, the parameters of its route's path. */
export type OnPath<Params> = {
  /** For the types alone: it has no value. */
  readonly "~params"?: Params;
};

// Express gives a path's parameters as the default of a type argument, which the compiler never
// passes into a call such as `wrap(...)`. This is its own first overload, with `OnPath` added.
declare module "express-serve-static-core" {
  interface IRouterMatcher<T> {
    // biome-ignore lint/style/useShorthandFunctionType: an overload merges only into an interface.
    <
      Path extends string,
      Params = RouteParameters<Path>,
      Sent = Request["body"],
      Body = Request["body"],
      Query = Request["query"],
      Vars extends Record<string, Request["body"]> = Record<string, Request["body"]>,
    >(
      path: Path,
      ...handlers: (RequestHandler<Params, Sent, Body, Query, Vars> &
        OnPath<RouteParameters<Path>>)[]
    ): T;
  }
}
