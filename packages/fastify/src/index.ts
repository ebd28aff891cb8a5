export { handle } from "./handle.ts";
export { type ErrpackOptions, errpack, errpack as default } from "./plugin.ts";
export { type ServerOptions, serverOptions } from "./server-options.ts";
