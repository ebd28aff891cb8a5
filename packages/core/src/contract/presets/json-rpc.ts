import * as z from "zod/v4";
import type { $ZodType } from "zod/v4/core";
import { builtin } from "../../catalog/builtin.ts";
import { createFactory, declareErrors } from "../../catalog/catalog.ts";
import type { CatalogEntry } from "../../catalog/catalog-types.ts";
import type { PackContext } from "../../envelope/context.ts";
import { ep } from "../../envelope/ep.ts";
import { peek } from "../../unknown-values.ts";
import { entryBehind, type Fallbacks } from "../fallbacks.ts";
import type { ContractPacker } from "../packer-types.ts";
import { fromPreset, type PresetOptions } from "./preset.ts";

function jsonRpcShape() {
  const error = z.object({
    code: ep.code(z.int()),
    message: ep.msg(),
    data: z.union([ep.details(), ep.issues()]).optional(),
  });
  // A success must have a result, so an empty one is `null`.
  const result = z.unknown().overwrite((value) => value ?? null);
  return z.object({
    jsonrpc: z.literal("2.0"),
    id: ep.from(z.union([z.string(), z.number()]).nullable(), (_, ctx) => callId(ctx)),
    result: ep.data(result).optional(),
    error: error.optional(),
  });
}

/** The id of the call: `fields.id`, else that of the request's parsed body. */
function callId({ fields, request }: PackContext): string | number | null {
  const id = peek(fields, "id") ?? peek(peek(request, "body"), "id");
  return typeof id === "string" || typeof id === "number" ? id : null;
}

function reservedErrors(): Fallbacks {
  const reserved = declareErrors({
    ParseError: { code: -32700, status: 400, msg: "Parse error" },
    InvalidRequest: { code: -32600, status: 400, msg: "Invalid Request" },
    MethodNotFound: { code: -32601, status: 404, msg: "Method not found" },
    InvalidParams: { code: -32602, status: 400, msg: "Invalid params" },
    InternalError: { code: -32603, status: 500, msg: "Internal error" },
  });
  // These two codes describe the call itself, so an app's own 400 or 404 must not get them.
  const onlyFor = ({ name }: CatalogEntry, factory: CatalogEntry): CatalogEntry =>
    createFactory({
      ...entryBehind(factory),
      reserved: { for: name, otherwise: entryBehind(reserved.InvalidRequest) },
    });
  const refusals = Array.from({ length: 100 }, (_, index) => [
    400 + index,
    reserved.InvalidRequest,
  ]);
  return {
    ...Object.fromEntries(refusals),
    400: onlyFor(builtin.InputBody, reserved.ParseError),
    404: onlyFor(builtin.NotFound, reserved.MethodNotFound),
    422: reserved.InvalidParams,
    invalid: reserved.InvalidParams,
    unknown: reserved.InternalError,
  };
}

/** The preset's schema. */
export type JsonRpcShape = ReturnType<typeof jsonRpcShape>;

/** A packer for JSON-RPC 2.0, always 200, with the specification's codes as its fallbacks. */
export function jsonRpc<Shape extends $ZodType = JsonRpcShape>(
  options: PresetOptions<JsonRpcShape, Shape> = {},
): ContractPacker<Shape> {
  return fromPreset(jsonRpcShape(), { status: 200, fallbacks: reservedErrors() }, options);
}
