export { forward } from "./forward.ts";
export { unpack } from "./unpack.ts";
export { unwrap } from "./unwrap.ts";
