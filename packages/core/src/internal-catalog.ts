// The part of core that the CLI needs at start-up: it never loads Zod. Not a public API.

export { builtin, builtinKey } from "./catalog/builtin.ts";
export { type CatalogFault, fieldFault, resolveCatalog } from "./catalog/check.ts";
export type { CatalogOptions, Code, Entry, EntrySpec } from "./catalog/entry.ts";
export { isCode, looseName } from "./catalog/entry.ts";
export { entryOf } from "./catalog/err-pack.ts";
export { closest, isLanguageTag } from "./catalog/language-tag.ts";
export type { Message } from "./catalog/message.ts";
export { defineScheme, type SchemePart, type SchemeSpec, schemeFault } from "./catalog/scheme.ts";
export { schemes } from "./catalog/schemes.ts";
export { isStatus, statusPhrase } from "./catalog/status.ts";
export { slotsOf } from "./catalog/template.ts";
export { carriesDetails, detailsFix } from "./contract/details.ts";
export { redact } from "./server/report/redact.ts";
export { isPlainObject, isRecord } from "./unknown-values.ts";
