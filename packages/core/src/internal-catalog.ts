// The part of core that the CLI needs at start-up: it never loads Zod. Not a public API.

export { defineErrors } from "./errors/catalog.ts";
export type { CatalogOptions, Code, Entry, EntrySpec } from "./errors/entry.ts";
export { isRecord } from "./errors/entry.ts";
export { entryOf } from "./errors/err-pack.ts";
export { isLanguageTag, type Message } from "./errors/message.ts";
export { type CatalogFault, type NamedSpecs, resolveCatalog } from "./errors/resolve.ts";
export {
  defineScheme,
  type Scheme,
  type SchemeSpec,
  schemeFault,
  schemeStatus,
} from "./errors/scheme.ts";
export { schemes } from "./errors/schemes.ts";
export { isStatus, statusPhrase } from "./errors/status.ts";
export { parseTemplate, slotsOf } from "./errors/template.ts";
