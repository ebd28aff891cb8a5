// `errpack/contract`: the names that declare, with nothing that only a server needs.

export { builtin } from "./catalog/builtin.ts";
export { declareErrors as defineErrors, findError, mergeErrors } from "./catalog/catalog.ts";
export type { Catalog, CatalogEntry, ErrorFactory, ErrorOf } from "./catalog/catalog-types.ts";
export { ErrPack, type Issue, isErrPack } from "./catalog/err-pack.ts";
export { defineScheme, type Scheme } from "./catalog/scheme.ts";
export { schemes } from "./catalog/schemes.ts";
export type { Failure, Logger, PackerOptions } from "./contract/options.ts";
export { createPacker } from "./contract/packer.ts";
export type {
  ContractPacker as Packer,
  ContractRoute as Route,
  RouteOptions,
} from "./contract/packer-types.ts";
export { codeMsgData } from "./contract/presets/code-msg-data.ts";
export { google } from "./contract/presets/google.ts";
export { jsonApi } from "./contract/presets/json-api.ts";
export { jsonRpc } from "./contract/presets/json-rpc.ts";
export { problem } from "./contract/presets/problem.ts";
export type { PackContext } from "./envelope/context.ts";
export { type DataMark, ep } from "./envelope/ep.ts";
export type { RouteShape } from "./envelope/shape-types.ts";
