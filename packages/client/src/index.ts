export { type ClientError, isClientError } from "./client-error.ts";
export type { CallOptions, Client, ClientOptions } from "./client-types.ts";
export { createClient } from "./create-client.ts";
export type { DataOf, SentBody, SentData } from "./data-types.ts";
export { forward } from "./forward.ts";
export { type SafeResult, safe } from "./safe.ts";
export type { AnyResponse, ReadOptions } from "./transport/response.ts";
export { unpack } from "./unpack.ts";
export { unwrap } from "./unwrap.ts";
