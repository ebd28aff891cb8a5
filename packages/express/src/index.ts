export type { NodeInputOf as InputOf } from "@errpack/core/internal-adapter";
export { attachClientErrors } from "./client-errors.ts";
export { type ErrpackOptions, errpack, type Handlers } from "./errpack.ts";
export { handle } from "./handle.ts";
export { mount } from "./mount.ts";
export { usePacker } from "./use-packer.ts";
export { wrap } from "./wrap.ts";
