export type { InputOf } from "@errpack/core/internal-adapter";
export { type EndpointOptions, endpoint } from "./endpoint.ts";
export { handle, unknownRoute } from "./handle.ts";
export type { HandleOptions } from "./handler.ts";
export { ok, type Success } from "./ok.ts";
export { type ReportOptions, report } from "./report.ts";
