import type { $ZodType } from "zod/v4/core";
import { peek } from "../errors/cause-chain.ts";
import { resolveFallbacks } from "../normalise/fallbacks.ts";
import type { Rules } from "../normalise/normalise.ts";
import { compile } from "../shape/compile.ts";
import type { Fill } from "../shape/fill.ts";
import type { Plan } from "../shape/plan.ts";
import { bodyWriter } from "../shape/write.ts";
import { jsonType } from "./headers.ts";
import { checkOptions, type PackerOptions, packerRules } from "./options.ts";
import { checkShape } from "./trial.ts";

/** All that a packer works out ahead. Adapters, the client and the OpenAPI generator read it. */
export interface Compiled extends Rules {
  readonly plan: Plan;
  readonly options: PackerOptions;
  readonly contentType: string;
  readonly write: (fill: Fill) => string;
  /** The unknown error's body, written at start-up for when writing a body fails. */
  readonly lastResort: string;
}

/** The key of a packer's `Compiled`, the same in every copy of errpack. */
export const compiledKey: unique symbol = Symbol.for("errpack.compiled");

/** Checks a shape and its options, and compiles them. */
export function compilePacker(schema: $ZodType, options: PackerOptions): Compiled {
  const plan = compile(schema);
  checkOptions(options, packerRules, "createPacker");
  const fallbacks = resolveFallbacks(options.fallbacks);
  const write = bodyWriter(plan);
  return {
    plan,
    options: { ...options },
    contentType: options.contentType ?? jsonType,
    fallbacks,
    map: [...(options.map ?? [])],
    debug: options.debug ?? false,
    write,
    lastResort: checkShape(plan, write, fallbacks, options),
  };
}

/** The compiled form of a packer. Throws, naming `taker`, if it is given anything else. */
export function compiledOf(packer: unknown, taker: string): Compiled {
  const compiled = peek(packer, compiledKey);
  if (compiled) return compiled as Compiled;
  throw new TypeError(`errpack: ${taker} needs a packer, as createPacker or a preset returns it.`);
}
