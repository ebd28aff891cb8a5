// What the readers of a plan, the client and the OpenAPI generator, need of core. Not a public API.

export type { PackContext } from "./context.ts";
export { entriesOf } from "./errors/catalog.ts";
export { peek } from "./errors/cause-chain.ts";
export { type Code, type Entry, isCode, isRecord, looseName, toEntry } from "./errors/entry.ts";
export { createError, entryOf } from "./errors/err-pack.ts";
export { isStatus } from "./errors/status.ts";
export { fillTemplate } from "./errors/template.ts";
export { clip, limits } from "./limits.ts";
export { memo } from "./memo.ts";
export { type Compiled, compiledOf, isSuccess } from "./respond/compiled.ts";
export { jsonType } from "./respond/headers.ts";
export { requestIdHeader } from "./respond/request-id.ts";
export { trialFill } from "./respond/trial.ts";
export { admits, childrenOf, defOf, tryParse, unwrap } from "./shape/inspect.ts";
export { parseLine, parsePath } from "./shape/issue-path.ts";
export type { Recovered } from "./shape/marks.ts";
export type { PayloadOutput, PayloadSchema } from "./shape/payload-types.ts";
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
export type { DataOutput, DataSchema, RoutePart } from "./shape/shape-types.ts";
export { writerOf } from "./shape/write.ts";
export { placeholderFor } from "./shape/zero.ts";
