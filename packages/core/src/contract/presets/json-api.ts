import * as z from "zod/v4";
import type { $ZodType } from "zod/v4/core";
import { ep } from "../../envelope/ep.ts";
import type { ContractPacker } from "../packer-types.ts";
import { fromPreset, type PresetOptions } from "./preset.ts";

function jsonApiShape() {
  // An optional union is left out when no member has its value.
  const source = z.union([
    z.object({ pointer: ep.issue.path("pointer", "body") }),
    z.object({ parameter: ep.issue.path("brackets", "query") }),
    z.object({ header: ep.issue.path("dot", "headers") }),
  ]);
  const error = z.object({
    id: ep.requestId().optional(),
    status: ep.status(z.string()),
    code: ep.code(z.string()).optional(),
    title: ep.title(),
    detail: ep.issue.msg(),
    source: source.optional(),
    links: z.union([z.object({ type: ep.reference() })]).optional(),
    meta: ep.details(z.record(z.string(), z.unknown())).optional(),
  });
  // A document needs one of the two, so an empty success has `data: null`.
  const data = z.unknown().overwrite((value) => value ?? null);
  return z.object({ data: ep.data(data).optional(), errors: z.array(error).optional() });
}

/** The preset's schema. */
export type JsonApiShape = ReturnType<typeof jsonApiShape>;

/** A packer for JSON:API 1.1: one error object for an error, or one for each of its issues. */
export function jsonApi<Shape extends $ZodType = JsonApiShape>(
  options: PresetOptions<JsonApiShape, Shape> = {},
): ContractPacker<Shape> {
  return fromPreset(jsonApiShape(), { contentType: "application/vnd.api+json" }, options);
}
