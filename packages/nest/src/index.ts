export type { NodeInputOf as InputOf } from "@errpack/core/internal-adapter";
export { Endpoint, Input, Responds, SkipEnvelope } from "./decorators.ts";
export { type ErrpackAsyncOptions, ErrpackModule } from "./module.ts";
export { ok, type Success } from "./ok.ts";
export type { ErrpackOptions } from "./setup.ts";
