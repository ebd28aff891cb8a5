export type { DataOf, SentBody, SentData } from "./data-types.ts";
export type { ClientError } from "./failures.ts";
export { forward } from "./forward.ts";
export { type SafeResult, safe } from "./safe.ts";
export type { AnyResponse, ReadOptions } from "./transport/any-response.ts";
export { unpack } from "./unpack.ts";
export { unwrap } from "./unwrap.ts";
