// What the adapters need of core. Not a public API.

export type { Exchange } from "./adapter/exchange.ts";
export { watchJson } from "./adapter/fetch/broken-json.ts";
export { FetchExchange, headersOver } from "./adapter/fetch/fetch-exchange.ts";
export { isResponse, withHeader } from "./adapter/fetch/own-response.ts";
export { answerClientError, answerExpectations } from "./adapter/node/client-error.ts";
export type { Draft, RawResponse } from "./adapter/node/http.ts";
export { NodeExchange, uniqueIdOf } from "./adapter/node/node-exchange.ts";
export { replace404Page } from "./adapter/node/workarounds/express-404-page.ts";
export { makeCheapToExtend } from "./adapter/node/workarounds/swapped-prototypes.ts";
export { abandon, clearDraft, noteTooLate, setHeaders, writeRaw } from "./adapter/node/write.ts";
export { createResponder, isReturnedError, type Responder } from "./adapter/responder.ts";
export {
  type Eventual,
  type Handled,
  type OkArguments,
  type PlainOkOptions,
  packerKey,
  type RouteOkOptions,
  type SendOkOptions,
  type SendOptions,
} from "./adapter/send-types.ts";
export { servedOf as compiledOf } from "./adapter/served.ts";
export type { AdapterOptions } from "./adapter/settings.ts";
export { headerAfterFailure } from "./adapter/stale-headers.ts";
export { builtin } from "./errors/builtin.ts";
export { peek } from "./errors/cause-chain.ts";
export { issuesIn } from "./known/issues.ts";
export { fallbackError } from "./normalise/fallbacks.ts";
export { catchAsync } from "./notes.ts";
export { type AnyLogger, isLogger } from "./report/logger.ts";
export type { Answer } from "./respond/answer.ts";
export type { Compiled } from "./respond/compiled.ts";
export { joinVary, jsonType } from "./respond/headers.ts";
export { functionRule, loggerRule } from "./respond/options.ts";
export type { OkOptions } from "./respond/packer-types.ts";
export { answerOk } from "./respond/success.ts";
export { toWebResponse } from "./respond/web.ts";
export type { DataInput, SuccessBody } from "./shape/shape-types.ts";
