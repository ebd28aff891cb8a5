export type { RouteContext } from "./context.ts";
export { type ErrpackOptions, errpack, type Handlers } from "./errpack.ts";
export { handle } from "./handle.ts";
export { validationHook } from "./validation-hook.ts";
export type {} from "./workarounds/route-types.ts";
