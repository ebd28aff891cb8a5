export { builtin } from "./errors/builtin.ts";
export { defineErrors, findError, mergeErrors } from "./errors/catalog.ts";
export type { Catalog, CatalogEntry, ErrorFactory } from "./errors/catalog-types.ts";
export { ErrPack, type Issue, isErrPack } from "./errors/err-pack.ts";
export { defineScheme, type Scheme } from "./errors/scheme.ts";
export { schemes } from "./errors/schemes.ts";
