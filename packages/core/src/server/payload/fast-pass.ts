import { type $ZodType, config } from "zod/v4/core";
import type { PayloadSchema } from "../../envelope/payload-types.ts";
import { memo } from "../../memo.ts";
import { isZod } from "../../zod/definition.ts";
import { escapeText } from "../write/json.ts";
import type { Owner } from "./accept.ts";
import { copyingCode } from "./copying-code.ts";
import { Program } from "./program.ts";
import { toWire } from "./wire.ts";
import { writingCode } from "./writing-code.ts";

/**
 * Checks and filters a payload in one pass. It never refuses: where it is not sure it gives
 * `undefined`, and the plain path decides.
 */
export type Pass<Result> = (data: unknown, owner: Owner) => Result | undefined;

/** Gives an expression for the result of a pass over `v`. */
type CodeMaker = (schema: $ZodType, program: Program) => string;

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

/** The pass that gives a payload's JSON, built at its first use; nothing where that is forbidden. */
export const fastWriterOf: (schema: PayloadSchema) => Pass<string> | undefined = memo(
  (schema: PayloadSchema) => build(schema, writingCode),
);

/** The same for the pass that gives a copy of the payload. */
export const fastCopierOf: (schema: PayloadSchema) => Pass<unknown> | undefined = memo(
  (schema: PayloadSchema) => build(schema, copyingCode),
);

function build<Result>(schema: PayloadSchema, codeOf: CodeMaker): Pass<Result> | undefined {
  const pass = isZod(schema) && !config().jitless ? link<Result>(schema, codeOf) : undefined;
  if (!pass) return undefined;
  return (data, owner) => {
    try {
      return pass(data, owner);
    } catch {
      return undefined;
    }
  };
}

function link<Result>(schema: $ZodType, codeOf: CodeMaker): Pass<Result> | undefined {
  try {
    const program = new Program();
    const source = program.sourceFor(codeOf(schema, program));
    if (!source) return undefined;
    const make = new Function(...Object.keys(runtime), "constants", source);
    return make(...Object.values(runtime), program.constants);
  } catch (failure) {
    // The host refused, or the schema has a fault that the plain path reports if data reaches it.
    if (failure instanceof SyntaxError) throw failure;
    return undefined;
  }
}
