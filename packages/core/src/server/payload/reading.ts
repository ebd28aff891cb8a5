import type { $ZodType, ParseContextInternal, ParsePayload } from "zod/v4/core";
import { catchAsync } from "../../unknown-values.ts";
import type { Run } from "../../zod/run.ts";

/**
 * Whose schema reads a value: a route's `data`, a field of the shape, or an entry's `details`.
 * A route's sees only what `toJSON` gives. The other two fall back on the object's declared keys.
 */
export type Owner = "route" | "shape" | "details";

/** Decoded objects, each with its codec. */
export type Codecs = Map<unknown, $ZodType>;

/**
 * How a part of a payload is being read. It is Zod's context, which Zod hands to every schema, so
 * one copy of a schema serves every reading.
 */
export interface Reading extends ParseContextInternal {
  readonly owner: Owner;
  /** Set while the result is for a refinement or a transform, which sees codecs decoded. */
  readonly decodes?: boolean | undefined;
  /** Set for a value that the schema itself gave, such as a default. It is not checked again. */
  readonly given?: boolean | undefined;
  /** Collects the decoded objects that a transform gets. */
  readonly codecs?: Codecs | undefined;
  /** What each `toJSON` gave, so that it runs once however many schemas try the value. */
  jsons?: Map<unknown, unknown> | undefined;
}

/** One schema's part in a reading. */
export type Step = Run<Reading>;

/** Another reading. It starts afresh, since Zod keeps what it has parsed in its context. */
export function reread(ctx: Reading, changes: Partial<Reading>): Reading {
  // Spreading two objects would cost more than the rest of a codec's work.
  const { decodes = ctx.decodes, given = ctx.given, codecs = ctx.codecs } = changes;
  const { direction = "forward" } = changes;
  ctx.jsons ??= new Map();
  return { async: false, direction, owner: ctx.owner, decodes, given, codecs, jsons: ctx.jsons };
}

/** Runs a step on a value, apart from the parse around it. */
export function attempt(step: Step, value: unknown, ctx: Reading): ParsePayload {
  return step({ value, issues: [] }, ctx);
}

/** Makes the result of an attempt that of the parse around it. */
export function adopt(payload: ParsePayload, result: ParsePayload): ParsePayload {
  payload.value = result.value;
  for (const issue of result.issues) payload.issues.push(issue);
  // This keeps a refinement from running on a value that a codec could not decode.
  if (result.aborted) payload.aborted = true;
  return payload;
}

/** Whether a parse found nothing wrong. */
export function fits({ issues }: ParsePayload): boolean {
  return issues.length === 0;
}

/** Makes a function throw where it returns a promise, whose unhandled rejection would end Node. */
export function refusePromise<Args extends unknown[], Result>(
  run: (...args: Args) => Result,
): (...args: Args) => Result {
  return (...args) => {
    const result = run(...args);
    if (!(result instanceof Promise)) return result;
    catchAsync(result);
    throw new TypeError("errpack: a schema is async. Replies are checked synchronously.");
  };
}
