import type { $ZodType } from "zod/v4/core";
import type { PackerOptions } from "../options.ts";
import { createPacker } from "../packer.ts";
import type { ContractPacker } from "../packer-types.ts";

/** A preset's options: those of `createPacker`, and a way to change the schema. */
export interface PresetOptions<Base, Shape> extends PackerOptions {
  /** @example extend: (schema) => schema.extend({ traceId: ep.requestId() }) */
  readonly extend?: (schema: Base) => Shape;
}

/** A packer for a preset's schema. The user's options go on top of the preset's. */
export function fromPreset<Base extends $ZodType, Shape extends $ZodType>(
  schema: Base,
  own: PackerOptions,
  options: PresetOptions<Base, Shape>,
): ContractPacker<Shape> {
  const { extend, status = own.status, contentType = own.contentType, ...rest } = options;
  const fallbacks = { ...own.fallbacks, ...rest.fallbacks };
  const shape = extend ? extend(schema) : (schema as $ZodType as Shape);
  return createPacker(shape, { ...rest, status, contentType, fallbacks });
}
