// The presets of `errpack`: those of the contract, checked at once and with the methods that write.

import type { $ZodType } from "zod/v4/core";
import type { PackerOptions } from "./contract/options.ts";
import { contractOf } from "./contract/packer.ts";
import {
  type CodeMsgDataShape,
  codeMsgData as declareCodeMsgData,
  type SwitchedShape,
} from "./contract/presets/code-msg-data.ts";
import { google as declareGoogle, type GoogleShape } from "./contract/presets/google.ts";
import { jsonApi as declareJsonApi, type JsonApiShape } from "./contract/presets/json-api.ts";
import { jsonRpc as declareJsonRpc, type JsonRpcShape } from "./contract/presets/json-rpc.ts";
import { problem as declareProblem, type ProblemShape } from "./contract/presets/problem.ts";
import { toWritingPacker } from "./packer.ts";
import type { Packer } from "./packer-types.ts";
import { checkPackerOptions, functionRule, type OptionRule, switchRule } from "./server/options.ts";

/** A packer for `{ code, msg, data, request_id }`, with `details` and `issues` if they are asked for. */
export function codeMsgData<
  Details extends boolean,
  Issues extends boolean,
  Shape extends $ZodType = SwitchedShape<Details, Issues>,
>(options: Parameters<typeof declareCodeMsgData<Details, Issues, Shape>>[0]): Packer<Shape>;
/** A packer for `{ code, msg, data, request_id }`. Add `status: 200` for the always-200 style. */
export function codeMsgData<Shape extends $ZodType = CodeMsgDataShape>(
  options?: Parameters<typeof declareCodeMsgData<Shape>>[0],
): Packer<Shape>;
export function codeMsgData(options: PackerOptions = {}): unknown {
  const switches = { details: switchRule, issues: switchRule };
  return fromDeclared("codeMsgData", declareCodeMsgData<CodeMsgDataShape>, options, switches);
}

/** A packer for Google's AIP-193. `domain` names your service, as in `pubsub.example.com`. */
export function google<Shape extends $ZodType = GoogleShape>(
  options: Parameters<typeof declareGoogle<Shape>>[0] = {},
): Packer<Shape> {
  return fromDeclared("google", declareGoogle<Shape>, options, {
    domain: [(value) => typeof value === "string", "text"],
  });
}

/** A packer for JSON:API 1.1: one error object for an error, or one for each of its issues. */
export function jsonApi<Shape extends $ZodType = JsonApiShape>(
  options: Parameters<typeof declareJsonApi<Shape>>[0] = {},
): Packer<Shape> {
  return fromDeclared("jsonApi", declareJsonApi<Shape>, options);
}

/** A packer for JSON-RPC 2.0, always 200, with the specification's codes as its fallbacks. */
export function jsonRpc<Shape extends $ZodType = JsonRpcShape>(
  options: Parameters<typeof declareJsonRpc<Shape>>[0] = {},
): Packer<Shape> {
  return fromDeclared("jsonRpc", declareJsonRpc<Shape>, options);
}

/** A packer for RFC 9457 problem details. `code` and `errors` are extension members. */
export function problem<Shape extends $ZodType = ProblemShape>(
  options: Parameters<typeof declareProblem<Shape>>[0] = {},
): Packer<Shape> {
  return fromDeclared("problem", declareProblem<Shape>, options);
}

function fromDeclared<Options extends PackerOptions, Shape extends $ZodType>(
  name: string,
  declare: (options: Options) => { readonly schema: Shape },
  options: Options,
  ownRules?: Readonly<Record<string, OptionRule>>,
): Packer<Shape> {
  checkPackerOptions(options, name, { extend: functionRule, ...ownRules });
  return toWritingPacker(contractOf(declare(options), name));
}
