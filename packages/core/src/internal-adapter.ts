// What the adapters need of core. Not a public API.

export { builtin } from "./catalog/builtin.ts";
export { entriesOf } from "./catalog/catalog.ts";
export { type EndpointContract, isEndpoint, paramNames } from "./contract/api.ts";
export { jsonType } from "./contract/contract.ts";
export type { EndpointShape, Input, InputOf, NodeInputOf } from "./contract/endpoint-types.ts";
export { fallbackError } from "./contract/fallbacks.ts";
export type { AnyLogger } from "./contract/options.ts";
export type { ContractPacker, OkOptions, OkRest } from "./contract/packer-types.ts";
export { pathOf } from "./envelope/context.ts";
export type { DataInput, SuccessBody } from "./envelope/shape-types.ts";
export { watchOwnReplies } from "./hosts/fastify/own-replies.ts";
export { type OnFailure, progressKey, progressOf, type Reply } from "./hosts/fastify/reply.ts";
export { handleFailure, isForHooks, ReplyExchange } from "./hosts/fastify/reply-exchange.ts";
export { nextErrorHandler } from "./hosts/fastify/workarounds/private-state.ts";
export { markSent, unmarkSent } from "./hosts/fastify/workarounds/unsent-during-hooks.ts";
export { answerClientError, answerExpectations } from "./hosts/node/client-error.ts";
export {
  ExpressExchange,
  type ExpressResponse,
  prepareResponse,
} from "./hosts/node/express-exchange.ts";
export { nodeInput } from "./hosts/node/input.ts";
export { uniqueIdOf } from "./hosts/node/node-exchange.ts";
export { nodeStreamOf } from "./hosts/node/stream.ts";
export { replace404Page } from "./hosts/node/workarounds/express-404-page.ts";
export { makeCheapToExtend } from "./hosts/node/workarounds/swapped-prototypes.ts";
export { watchJson } from "./hosts/web/broken-json.ts";
export { FetchExchange, headersOver } from "./hosts/web/fetch-exchange.ts";
export { bodyLimitRule, decodePath, readWebInput } from "./hosts/web/input.ts";
export { isFetched, isResponse, toWebResponse, withHeader } from "./hosts/web/response.ts";
export { webStreamOf } from "./hosts/web/stream.ts";
export { toWritingPacker } from "./packer.ts";
export type { Answer } from "./server/answer.ts";
export { type Compiled, checkCatalogs, compiledOf } from "./server/compiled.ts";
export type { Exchange } from "./server/exchange.ts";
export { declaredKeys, membersOf } from "./server/input/declared-keys.ts";
export { absentValue } from "./server/input/from-text.ts";
export {
  type CheckedInput,
  mediaTypes,
  readInput,
  takesBody,
  unreadBody,
} from "./server/input/read-input.ts";
export { issuesIn } from "./server/known/issues.ts";
export { headersOfResponse } from "./server/known/packages/hono.ts";
export { isError, type Recognition } from "./server/known/recognition.ts";
export { isOwnClass } from "./server/normalise/trust.ts";
export { isReturnedError, isStreamOrFile, release } from "./server/not-data.ts";
export { functionRule, isLogger, type OptionRule, switchRule } from "./server/options.ts";
export { checkPayload, payloadJson } from "./server/payload/payload.ts";
export { createResponder, type Responder } from "./server/responder.ts";
export {
  type EventsShape,
  type Eventual,
  type Handled,
  type OkArguments,
  type Opened,
  type PlainOkOptions,
  packerKey,
  type Reporting,
  type RouteOkOptions,
  type SendOkOptions,
  type SendOptions,
} from "./server/send-types.ts";
export type { AdapterOptions } from "./server/settings.ts";
export type { StreamBody } from "./server/stream/body.ts";
export { isStreamed } from "./server/stream/body.ts";
export { answerOk } from "./server/success.ts";
export { takeEndpoint, takeRoute } from "./server/take-route.ts";
export { trialFill } from "./server/trial.ts";
export { fieldWriter } from "./server/write/body.ts";
export { catchAsync, isRecord, peek } from "./unknown-values.ts";
