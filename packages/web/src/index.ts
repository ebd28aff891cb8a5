export { type HandleOptions, handle, unknownRoute } from "./handle.ts";
export { ok, type Success } from "./ok.ts";
