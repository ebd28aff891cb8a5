export type { NodeInputOf as InputOf } from "@errpack/core/internal-adapter";
export { handle } from "./handle.ts";
export { mount } from "./mount.ts";
export { type ErrpackOptions, errpack, errpack as default } from "./plugin.ts";
export { type ServerOptions, serverOptions } from "./server-options.ts";
