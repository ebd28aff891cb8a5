import * as z from "zod/v4";
import type { $ZodType } from "zod/v4/core";
import { ep } from "../../envelope/ep.ts";
import type { ContractPacker } from "../packer-types.ts";
import { fromPreset, type PresetOptions } from "./preset.ts";

function codeMsgDataShape() {
  return z.object({
    code: ep.code(z.union([z.number(), z.string()])),
    msg: ep.msg(),
    data: ep.data(z.unknown()).optional(),
    request_id: ep.requestId(),
  });
}

/** The preset's schema. */
export type CodeMsgDataShape = ReturnType<typeof codeMsgDataShape>;

const extraFields = () => ({ details: ep.details().optional(), issues: ep.issues().optional() });

/** The fields that the preset leaves out unless they are asked for. */
export interface CodeMsgDataSwitches<Details extends boolean, Issues extends boolean> {
  /** Adds `details`, for an error's details. */
  readonly details?: Details;
  /** Adds `issues`, for the faults in a request's input. */
  readonly issues?: Issues;
}

/** The preset's schema with some of the extra fields. */
type With<Keys extends "details" | "issues"> = z.ZodObject<
  CodeMsgDataShape["shape"] & Pick<ReturnType<typeof extraFields>, Keys>
>;

type Chosen<Details, Issues> = [Details, Issues] extends [true, true]
  ? With<"details" | "issues">
  : [Details] extends [true]
    ? With<"details">
    : [Issues] extends [true]
      ? With<"issues">
      : CodeMsgDataShape;

/** The preset's schema under its switches. `infer` shows the compiler that it is a schema. */
export type SwitchedShape<Details, Issues> =
  Chosen<Details, Issues> extends infer Shape extends $ZodType ? Shape : never;

/** A packer for `{ code, msg, data, request_id }`, with `details` and `issues` if they are asked for. */
export function codeMsgData<
  Details extends boolean,
  Issues extends boolean,
  Shape extends $ZodType = SwitchedShape<Details, Issues>,
>(
  options: PresetOptions<SwitchedShape<Details, Issues>, Shape> &
    CodeMsgDataSwitches<Details, Issues>,
): ContractPacker<Shape>;
/** A packer for `{ code, msg, data, request_id }`. Add `status: 200` for the always-200 style. */
export function codeMsgData<Shape extends $ZodType = CodeMsgDataShape>(
  options?: PresetOptions<CodeMsgDataShape, Shape>,
): ContractPacker<Shape>;
export function codeMsgData(given: object = {}): unknown {
  const { details, issues, ...options }: CodeMsgDataSwitches<boolean, boolean> = given;
  const extra = extraFields();
  const added = {
    ...(details && { details: extra.details }),
    ...(issues && { issues: extra.issues }),
  };
  return fromPreset(codeMsgDataShape().extend(added as object), {}, options);
}
