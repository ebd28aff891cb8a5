export { attachClientErrors } from "./client-errors.ts";
export { type ErrpackOptions, errpack, type Handlers } from "./errpack.ts";
export { handle } from "./handle.ts";
export { usePacker } from "./use-packer.ts";
export { wrap } from "./wrap.ts";
