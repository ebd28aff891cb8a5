export { type ErrpackOptions, errpack, errpack as default } from "./plugin.ts";
export { serverOptions } from "./server-options.ts";
