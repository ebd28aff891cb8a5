// What the adapters need of core. Not a public API.

export { builtin } from "./catalog/builtin.ts";
export type { Compiled } from "./contract/contract.ts";
export { fallbackError } from "./contract/fallbacks.ts";
export type { OkOptions } from "./contract/packer-types.ts";
export type { DataInput, SuccessBody } from "./envelope/shape-types.ts";
export { watchOwnReplies } from "./hosts/fastify/own-replies.ts";
export { progressKey, progressOf } from "./hosts/fastify/progress.ts";
export type { Reply } from "./hosts/fastify/reply.ts";
export { handleFailure, prepareReply, ReplyExchange } from "./hosts/fastify/reply-exchange.ts";
export { replaceDefaultHandler } from "./hosts/fastify/workarounds/default-error-handler.ts";
export { watchHijack } from "./hosts/fastify/workarounds/forgotten-after-hijack.ts";
export { answerClientError, answerExpectations } from "./hosts/node/client-error.ts";
export {
  ExpressExchange,
  type ExpressResponse,
  prepareResponse,
} from "./hosts/node/express-exchange.ts";
export type { Draft, RawResponse } from "./hosts/node/http.ts";
export { NodeExchange, uniqueIdOf } from "./hosts/node/node-exchange.ts";
export { replace404Page } from "./hosts/node/workarounds/express-404-page.ts";
export { makeCheapToExtend } from "./hosts/node/workarounds/swapped-prototypes.ts";
export { abandon, clearDraft, noteTooLate, setHeaders, writeRaw } from "./hosts/node/write.ts";
export { headerAfterFailure } from "./hosts/stale-headers.ts";
export { watchJson } from "./hosts/web/broken-json.ts";
export { FetchExchange, headersOver } from "./hosts/web/fetch-exchange.ts";
export { isResponse, withHeader } from "./hosts/web/own-response.ts";
export { toWebResponse } from "./hosts/web/response.ts";
export type { Answer } from "./server/answer.ts";
export type { Exchange } from "./server/exchange.ts";
export { joinVary, jsonType } from "./server/headers.ts";
export { issuesIn } from "./server/known/issues.ts";
export { functionRule, loggerRule } from "./server/options.ts";
export { type AnyLogger, isLogger } from "./server/report/logger.ts";
export { createResponder, isReturnedError, type Responder } from "./server/responder.ts";
export {
  type Eventual,
  type Handled,
  type OkArguments,
  type PlainOkOptions,
  packerKey,
  type RouteOkOptions,
  type SendOkOptions,
  type SendOptions,
} from "./server/send-types.ts";
export { servedOf as compiledOf } from "./server/served.ts";
export type { AdapterOptions } from "./server/settings.ts";
export { answerOk } from "./server/success.ts";
export { catchAsync, peek } from "./unknown-values.ts";
