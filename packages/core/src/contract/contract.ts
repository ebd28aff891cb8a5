import type { $ZodType } from "zod/v4/core";
import { isFullBuild } from "../build.ts";
import { builtin } from "../catalog/builtin.ts";
import { entriesOf, isSameError } from "../catalog/catalog.ts";
import type { Entry } from "../catalog/entry.ts";
import { compile } from "../envelope/compile.ts";
import type { PayloadSchema } from "../envelope/payload-types.ts";
import type { Plan } from "../envelope/plan.ts";
import { jsonType } from "../server/headers.ts";
import type { Rules } from "../server/normalise/normalise.ts";
import { checkOptions, type PackerOptions, packerRules } from "../server/options.ts";
import { prepareWriting, type Writing } from "../server/trial.ts";
import { peek } from "../unknown-values.ts";
import { entryBehind, resolveFallbacks } from "./fallbacks.ts";

/** All that a packer works out ahead. Adapters, the client and the OpenAPI generator read it. */
export interface Compiled extends Rules, Writing {
  readonly plan: Plan;
  /** The schema of the whole payload: a route's `data`, else that of the `ep.data` field. */
  readonly data: PayloadSchema | undefined;
  /** Absent on a plain packer. A route's success status and message are in `fallbacks.ok`. */
  readonly route: Contract | undefined;
  readonly options: PackerOptions;
  readonly contentType: string;
}

/** What a route adds to its packer. */
export interface Contract {
  /** The plain packer that it comes from, through any routes between. */
  readonly parent: Compiled;
  /** The packer or route whose `route` was called, and the options of that call. */
  readonly call: readonly [from: Compiled, options: object];
  /** Its own `data`, as given. */
  readonly data: PayloadSchema | undefined;
  /** The entries that it lists. */
  readonly errors: readonly Entry[];
  /** Its `successStatus`, if it names one. */
  readonly status: number | undefined;
}

/** The key of a packer's `Compiled`, the same in every copy of errpack. */
export const compiledKey: unique symbol = Symbol.for("errpack.compiled");

/** Checks a shape and its options, and compiles them. */
export function compilePacker(schema: $ZodType, options: PackerOptions): Compiled {
  const plan = compile(schema);
  if (isFullBuild) checkOptions(options, packerRules, "createPacker");
  const fallbacks = resolveFallbacks(options.fallbacks);
  const entries = entriesOf(options.errors ?? {}, "the option errors");
  return {
    plan,
    data: dataOf(plan),
    route: undefined,
    options: { ...options },
    contentType: options.contentType ?? jsonType,
    fallbacks,
    map: [...(options.map ?? [])],
    trust: [...(options.trust ?? [])],
    debug: options.debug ?? false,
    ...prepareWriting(plan, fallbacks, entries, { options }),
  };
}

/** The schema that a shape gives its whole payload. A catchall describes only each member. */
export function dataOf({ data, flat }: Plan): PayloadSchema | undefined {
  return flat ? undefined : data?.schema;
}

/** Whether an entry is the one for success. Status alone cannot tell: an error may be a 200. */
export function isSuccess({ fallbacks }: Compiled, entry: Entry): boolean {
  const ready = entryBehind(builtin.OK);
  if (entry.code === fallbacks.ok.code) return isSameError(entry, fallbacks.ok);
  return entry.code === ready.code && entry.name === ready.name;
}

/** The compiled form of a packer. Throws, naming `taker`, if it is given anything else. */
export function compiledOf(packer: unknown, taker: string): Compiled {
  const compiled = peek(packer, compiledKey);
  if (compiled) return compiled as Compiled;
  throw new TypeError(`errpack: ${taker} needs a packer, as createPacker or a preset returns it.`);
}
