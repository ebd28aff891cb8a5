import { type $ZodType, config } from "zod/v4/core";
import type { PayloadSchema } from "../../envelope/payload-types.ts";
import { memo } from "../../memo.ts";
import { isZod } from "../../zod/definition.ts";
import { escapeText } from "../write/json.ts";
import { fits, type Owner } from "./reading.ts";
import { toWire } from "./wire.ts";
import { WriterCode } from "./writer-code.ts";

/**
 * Checks, filters and writes a payload in one pass. It never refuses: where it is not sure it
 * gives `undefined`, and the plain path decides.
 */
export type Writer = (data: unknown, owner: Owner) => string | undefined;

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
    return fits(result) ? result.value : runtime.giveUp();
  },
};

/** A schema's writer, generated at its first use; nothing where that is forbidden, or no gain. */
export const writerOf: (schema: PayloadSchema) => Writer | undefined = memo(
  (schema: PayloadSchema) => {
    if (!isZod(schema) || config().jitless) return undefined;
    try {
      const code = new WriterCode();
      const source = code.sourceFor(schema);
      if (!source) return undefined;
      const make = new Function(...Object.keys(runtime), "constants", source);
      return make(...Object.values(runtime), code.constants);
    } catch (failure) {
      // The host refused, or the schema has a fault that the plain path reports if data reaches it.
      if (failure instanceof SyntaxError) throw failure;
      return undefined;
    }
  },
);
