// What the adapters, the client and the OpenAPI generator share with core. Not a public API.

export { answerClientError, answerExpectation } from "./adapter/client-error.ts";
export { conclude, type Exchange, type LineWriter, namedLogger } from "./adapter/conclude.ts";
export { recogniseInRequest } from "./adapter/recognise-request.ts";
export {
  type AdapterOptions,
  resolveSettings,
  type SendOptions,
  type Settings,
} from "./adapter/settings.ts";
export { answerOk } from "./adapter/success.ts";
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
export { entryOf, raise } from "./errors/err-pack.ts";
export { isStatus } from "./errors/status.ts";
export { fillTemplate } from "./errors/template.ts";
export { clip, limits } from "./limits.ts";
export { standIn } from "./normalise/fallbacks.ts";
export { type Foreign, isError, isUpstream, type Verdict } from "./normalise/foreign.ts";
export { catchAsync } from "./notes.ts";
export { log, safeLineOf, writeLine } from "./report/report.ts";
export { type Answer, answerThrown, isSuccess, packable } from "./respond/answer.ts";
export { type Compiled, compiledOf } from "./respond/compiled.ts";
export { joinVary, jsonType } from "./respond/headers.ts";
export { isLogger, type Logger, loggerRule } from "./respond/options.ts";
export { isPlainId, requestIdHeader } from "./respond/request-id.ts";
export { trialFill } from "./respond/trial.ts";
export { admits, childrenOf, defOf, tryParse, unwrap } from "./shape/inspect.ts";
export { parseLine, parsePath } from "./shape/issue-path.ts";
export type { Recovered } from "./shape/marks.ts";
export type {
  GroupNode,
  IssueMapNode,
  ListNode,
  Node,
  ObjectNode,
  RoleNode,
  TextNode,
} from "./shape/plan.ts";
export { candidates, isPresent, isRequired } from "./shape/plan.ts";
export { pathOf } from "./shape/role-values.ts";
export type { DataOutput } from "./shape/shape-types.ts";
export { writerOf } from "./shape/write.ts";
export { standInFor } from "./shape/zero.ts";
export { type RawIssue, toIssues } from "./validate/to-issues.ts";
