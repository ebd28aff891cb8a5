export { type ErrpackOptions, errpack } from "./plugin.ts";
export { serverOptions } from "./server-options.ts";
