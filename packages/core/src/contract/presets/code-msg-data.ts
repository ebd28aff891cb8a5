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

/** A packer for `{ code, msg, data, request_id }`. Add `status: 200` for the always-200 style. */
export function codeMsgData<Shape extends $ZodType = CodeMsgDataShape>(
  options: PresetOptions<CodeMsgDataShape, Shape> = {},
): ContractPacker<Shape> {
  return fromPreset(codeMsgDataShape(), {}, options);
}
