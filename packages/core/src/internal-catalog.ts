// The part of core that the CLI needs at start-up: it never loads Zod. Not a public API.

export type { CatalogOptions, Code, Entry, EntrySpec } from "./errors/entry.ts";
export { fieldFault, isCode, isRecord } from "./errors/entry.ts";
export { entryOf } from "./errors/err-pack.ts";
export { closest, isLanguageTag } from "./errors/language-tag.ts";
export type { Message } from "./errors/message.ts";
export { type CatalogFault, resolveCatalog } from "./errors/resolve.ts";
export { defineScheme, type SchemePart, type SchemeSpec, schemeFault } from "./errors/scheme.ts";
export { schemes } from "./errors/schemes.ts";
export { isStatus, statusPhrase } from "./errors/status.ts";
export { slotsOf } from "./errors/template.ts";
