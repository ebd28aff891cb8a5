// What the adapters need of core. Not a public API.

export { answerClientError, answerExpectation } from "./adapter/client-error.ts";
export { conclude, type Exchange, type LineWriter, namedLogger } from "./adapter/conclude.ts";
export { factsOf } from "./adapter/recognise-request.ts";
export {
  type AdapterOptions,
  resolveSettings,
  type SendOptions,
  type Settings,
} from "./adapter/settings.ts";
export {
  abandon,
  clearDraft,
  noteTooLate,
  setHeaders,
  statusFor,
  writeRaw,
} from "./adapter/write.ts";
export type { PackContext } from "./context.ts";
export { entriesOf } from "./errors/catalog.ts";
export { peek } from "./errors/cause-chain.ts";
export { type Code, type Entry, isCode, isRecord, looseName, toEntry } from "./errors/entry.ts";
export { createError, entryOf } from "./errors/err-pack.ts";
export { isStatus } from "./errors/status.ts";
export { fillTemplate } from "./errors/template.ts";
export { recogniseInRequest } from "./known/by-request.ts";
export { clip, limits } from "./limits.ts";
export { fallbackError } from "./normalise/fallbacks.ts";
export { catchAsync } from "./notes.ts";
export { type AnyLogger, isLogger, type Logger } from "./report/logger.ts";
export { log, safeLineOf, writeLine } from "./report/report.ts";
export { type Answer, answerThrown, orSuccess } from "./respond/answer.ts";
export { type Compiled, compiledOf, isSuccess } from "./respond/compiled.ts";
export { joinVary, jsonType } from "./respond/headers.ts";
export { loggerRule } from "./respond/options.ts";
export type { OkOptions } from "./respond/packer-types.ts";
export { isPlainId, requestIdHeader } from "./respond/request-id.ts";
export { answerOk } from "./respond/success.ts";
export { pathOf } from "./shape/role-values.ts";
export type { DataInput, DataOutput, FieldsOf } from "./shape/shape-types.ts";
