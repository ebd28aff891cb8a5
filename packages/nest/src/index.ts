export { Responds, SkipEnvelope } from "./decorators.ts";
export { type ErrpackAsyncOptions, ErrpackModule } from "./module.ts";
export type { ErrpackOptions } from "./setup.ts";
