// Hono gives a handler its path, variables and validated input as defaults of type arguments, which
// the compiler never passes into a call such as `handle(...)`. Each overload here is tried first,
// tells `handle` those types, and then fails, so that Hono's own overload types the route.
import type { Context, Env, Handler, Input, Next } from "hono";
import type { MergePath } from "hono/types";

/** What a type adds, which is nothing if it is `any` or the bare constraint. */
type Added<Part, Bare> = 0 extends 1 & Part ? unknown : [Bare] extends [Part] ? unknown : Part;

/** The variables and bindings that a list of middleware adds. */
export type EnvAfter<Steps> = Steps extends [infer Step, ...infer Rest]
  ? (Step extends (c: Context<infer E, infer _Path, infer _In>, next: Next) => unknown
      ? Added<E, Env>
      : unknown) &
      EnvAfter<Rest>
  : unknown;

/** The input that a list of middleware has validated. */
type InputAfter<Steps> = Steps extends [infer Step, ...infer Rest]
  ? (Step extends (c: Context<infer _E, infer _Path, infer In>, next: Next) => unknown
      ? Added<In, Input>
      : unknown) &
      InputAfter<Rest>
  : Record<never, never>;

type Takes<E, Path, In> = (
  c: Context<Extract<E, Env>, Extract<Path, string>, Extract<In, Input>>,
  next: Next,
) => unknown;

type Joined<Base, Path> = MergePath<Base & string, Path & string>;

/** Any middleware. One that is written in place gets its context from here. */
type Middleware<E, Base, Path, Before> =
  object | Takes<E & EnvAfter<Before>, Joined<Base, Path>, InputAfter<Before>>;

/**
 * The place of `handle`. No plain function has the key, so plain routes fail at once. Any other
 * wrapper sees what it does in Hono's overloads: a handler whose `Own` is not yet inferred.
 */
type Last<E, Base, Path, Before, Own extends Env> = Handler<
  Own,
  Joined<Base, Path>,
  Extract<InputAfter<Before>, Input>
> & { readonly "~context": [E & EnvAfter<Before>, Joined<Base, Path>, InputAfter<Before>] };

/** A `this` that fails the overload as soon as the last handler has its type. */
type Until<Seen> = [Seen] extends [never] ? unknown : never;

declare module "hono/types" {
  interface HandlerInterface<E, M, S, BasePath> {
    <P extends string, Seen = never, Own extends Env = E>(
      this: Until<Seen>,
      path: P,
      last: Seen | Last<E, BasePath, P, [], Own>,
    ): never;
    <
      P extends string,
      M1 extends Middleware<E, BasePath, P, []>,
      Seen = never,
      Own extends Env = E,
    >(
      this: Until<Seen>,
      path: P,
      m1: M1,
      last: Seen | Last<E, BasePath, P, [M1], Own>,
    ): never;
    <
      P extends string,
      M1 extends Middleware<E, BasePath, P, []>,
      M2 extends Middleware<E, BasePath, P, [M1]>,
      Seen = never,
      Own extends Env = E,
    >(
      this: Until<Seen>,
      path: P,
      m1: M1,
      m2: M2,
      last: Seen | Last<E, BasePath, P, [M1, M2], Own>,
    ): never;
    <
      P extends string,
      M1 extends Middleware<E, BasePath, P, []>,
      M2 extends Middleware<E, BasePath, P, [M1]>,
      M3 extends Middleware<E, BasePath, P, [M1, M2]>,
      Seen = never,
      Own extends Env = E,
    >(
      this: Until<Seen>,
      path: P,
      m1: M1,
      m2: M2,
      m3: M3,
      last: Seen | Last<E, BasePath, P, [M1, M2, M3], Own>,
    ): never;
    <
      P extends string,
      M1 extends Middleware<E, BasePath, P, []>,
      M2 extends Middleware<E, BasePath, P, [M1]>,
      M3 extends Middleware<E, BasePath, P, [M1, M2]>,
      M4 extends Middleware<E, BasePath, P, [M1, M2, M3]>,
      Seen = never,
      Own extends Env = E,
    >(
      this: Until<Seen>,
      path: P,
      m1: M1,
      m2: M2,
      m3: M3,
      m4: M4,
      last: Seen | Last<E, BasePath, P, [M1, M2, M3, M4], Own>,
    ): never;
    <
      P extends string,
      M1 extends Middleware<E, BasePath, P, []>,
      M2 extends Middleware<E, BasePath, P, [M1]>,
      M3 extends Middleware<E, BasePath, P, [M1, M2]>,
      M4 extends Middleware<E, BasePath, P, [M1, M2, M3]>,
      M5 extends Middleware<E, BasePath, P, [M1, M2, M3, M4]>,
      Seen = never,
      Own extends Env = E,
    >(
      this: Until<Seen>,
      path: P,
      m1: M1,
      m2: M2,
      m3: M3,
      m4: M4,
      m5: M5,
      last: Seen | Last<E, BasePath, P, [M1, M2, M3, M4, M5], Own>,
    ): never;
  }
}
