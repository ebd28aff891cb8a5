export type { InputOf } from "@errpack/core/internal-adapter";
export type { RouteContext } from "./context.ts";
export { type ErrpackOptions, errpack, type Handlers } from "./errpack.ts";
export { handle } from "./handle.ts";
export { mount } from "./mount.ts";
export { validationHook } from "./validation-hook.ts";
export type {} from "./workarounds/route-types.ts";
