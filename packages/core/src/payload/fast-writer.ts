import { type $ZodType, config } from "zod/v4/core";
import { memo } from "../memo.ts";
import type { Owner } from "../shape/accept.ts";
import { isZod } from "../shape/inspect.ts";
import { escapeText } from "../shape/json.ts";
import type { PayloadSchema } from "../shape/payload-types.ts";
import { toWire } from "../shape/wire.ts";
import { generate } from "./generate.ts";

/**
 * Checks, filters and writes a payload in one pass. It never refuses: where it is not sure it gives
 * `undefined`, and the plain path decides.
 */
export type FastWriter = (data: unknown, owner: Owner) => string | undefined;

const unsure = Symbol("unsure");

/** What generated code calls. */
const runtime = {
  escapeText,
  giveUp(): never {
    throw unsure;
  },
  asText(value: unknown): string {
    return typeof value === "string" ? value : runtime.giveUp();
  },
  /** The plain path, for one part of the payload. */
  plain(schema: $ZodType, value: unknown, owner: Owner): unknown {
    const result = toWire(schema, value, owner);
    return result.issues.length === 0 ? result.value : runtime.giveUp();
  },
};

/** A schema's fast writer, built at its first use; nothing where code generation is forbidden. */
export const fastWriterOf: (schema: PayloadSchema) => FastWriter | undefined = memo(
  (schema: PayloadSchema) => {
    const write = isZod(schema) && !config().jitless ? build(schema) : undefined;
    if (!write) return undefined;
    return (data, owner) => {
      try {
        return write(data, owner);
      } catch {
        return undefined;
      }
    };
  },
);

function build(schema: $ZodType): FastWriter | undefined {
  try {
    const program = generate(schema);
    if (!program) return undefined;
    const link = new Function(...Object.keys(runtime), "constants", program.source);
    return link(...Object.values(runtime), program.constants);
  } catch (failure) {
    // The host refused, or the schema has a fault that the plain path reports if data reaches it.
    if (failure instanceof SyntaxError) throw failure;
    return undefined;
  }
}
