import type { Packer } from "@errpack/core/contract";
import { compiledOf } from "@errpack/core/internal-adapter";
import type { Request, RequestHandler } from "express";
import { watchScope } from "./workarounds/silent-router-exit.ts";

/** A packer that a request has met, and whether it still applies. */
interface Scope {
  readonly packer: Packer;
  holds(isUnknownRoute: boolean): boolean;
}

const scopesKey = Symbol.for("errpack.scopes");
type Scoped = Request & { [scopesKey]?: Scope[] };

/**
 * Route or router middleware: whatever is sent or thrown below it has this packer's shape.
 * @example app.use("/v1", usePacker(legacy), v1Routes);
 */
export function usePacker(
  packer: Packer,
): <Params>(...args: Parameters<RequestHandler<Params>>) => void {
  compiledOf(packer, "usePacker");
  const errpackScope = {};
  const enter = (...[req, , next]: Parameters<RequestHandler<unknown>>): void => {
    enterScope(req as Request, { packer, holds: watchScope(req as Request, errpackScope) });
    next();
  };
  return Object.assign(enter, { errpackScope });
}

/** Gives a request a packer, for as long as the scope holds. */
export function enterScope(req: Scoped, scope: Scope): void {
  req[scopesKey] = [...(req[scopesKey] ?? []), scope];
}

/** The packer of a request's innermost scope. */
export function scopedPacker(req: Scoped, isUnknownRoute: boolean): Packer | undefined {
  return req[scopesKey]?.findLast(({ holds }) => holds(isUnknownRoute))?.packer;
}
