// What the readers of a plan, the client and the OpenAPI generator, need of core. Not a public API.

export { entriesOf } from "./catalog/catalog.ts";
export { causeChain } from "./catalog/cause-chain.ts";
export { type Code, type Entry, isCode, looseName, toEntry } from "./catalog/entry.ts";
export { createError, entryOf } from "./catalog/err-pack.ts";
export { isStatus, statusPhrase } from "./catalog/status.ts";
export { fillTemplate } from "./catalog/template.ts";
export {
  type ApiMember,
  type EndpointContract,
  endpointKey,
  endpointsOf,
  isEndpoint,
  paramNames,
} from "./contract/api.ts";
export {
  type Contract,
  isSuccess,
  jsonType,
  requestIdHeader,
  successTypeOf,
} from "./contract/contract.ts";
export type {
  BodyType,
  EndpointShape,
  InputPart,
  Method,
  ParamNames,
  TextParams,
} from "./contract/endpoint-types.ts";
export { builtinsOf } from "./contract/fallbacks.ts";
export { contractOf } from "./contract/packer.ts";
export type { ContractPacker } from "./contract/packer-types.ts";
export type { PackContext } from "./envelope/context.ts";
export { placeholderFor } from "./envelope/empty-values.ts";
export { parseLine, parsePath } from "./envelope/issue-path.ts";
export type { PayloadOutput, PayloadSchema } from "./envelope/payload-types.ts";
export type {
  GroupNode,
  IssueMapNode,
  ListNode,
  Node,
  ObjectNode,
  Plan,
  RoleNode,
  TextNode,
} from "./envelope/plan.ts";
export { candidates, holdsPayload, isPresent, isRequired } from "./envelope/plan.ts";
export { isFixedByEntry, type Recovered } from "./envelope/roles.ts";
export type {
  BodyWith,
  DataOutput,
  DataSchema,
  DeclaredPart,
  Marked,
  RoutePart,
} from "./envelope/shape-types.ts";
export { clip, limits } from "./limits.ts";
export { memo } from "./memo.ts";
export { isRecord, peek } from "./unknown-values.ts";
export { schemasIn } from "./zod/children.ts";
export { isOneWay, runsBackward, sentSide } from "./zod/codecs.ts";
export * from "./zod/definition.ts";
export { describeInJsonSchema } from "./zod/json-schema.ts";
export { runSchema, tryParse } from "./zod/run.ts";
export type { WithDef, WithInput } from "./zod/schema-types.ts";
export { admits, defaultOf, unwrap } from "./zod/unwrap.ts";
