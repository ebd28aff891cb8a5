import type { $ZodType, ParseContextInternal, ParsePayload } from "zod/v4/core";
import { catchAsync } from "../../unknown-values.ts";
import type { Run } from "../../zod/run.ts";

/**
 * Whose schema a value is read under. Only a route's sees nothing but what `toJSON` gives: the
 * others also take the declared keys of the object itself. Details never open a foreign error.
 */
export type Owner = "route" | "shape" | "details";

/** Decoded objects, each with its codec. */
export type Codecs = Map<unknown, $ZodType>;

/** How a part of a payload is being read. */
export interface Reading {
  readonly owner: Owner;
  /** Set while the result is for a refinement or a transform, which sees codecs decoded. */
  readonly decodes?: boolean | undefined;
  /** Set for a value that the schema itself gave, such as a default: it is only filtered. */
  readonly given?: boolean | undefined;
  /** Collects the decoded objects that a transform gets. */
  readonly codecs?: Codecs | undefined;
  /** A result of `toJSON`, whose own `toJSON` must not run. */
  readonly json?: unknown;
}

/** Zod hands its context to every schema, so one copy of a schema serves every reading. */
export interface Context extends ParseContextInternal {
  readonly reading: Reading;
}

/** One schema's part in a reading. */
export type Step = Run<Context>;

/** The context for another reading. It is new, since Zod keeps results in a context. */
export function reread({ reading }: Context, changes: Partial<Reading>): Context {
  // Spreading two objects would cost more than the rest of a codec's work.
  const { decodes = reading.decodes, given = reading.given } = changes;
  const { codecs = reading.codecs, json = reading.json } = changes;
  return { async: false, reading: { owner: reading.owner, decodes, given, codecs, json } };
}

/** Runs a step on a value, apart from the parse around it. */
export function attempt(step: Step, value: unknown, ctx: Context): ParsePayload {
  return step({ value, issues: [] }, ctx);
}

/** Makes the result of an attempt that of the parse around it. */
export function adopt(payload: ParsePayload, { value, issues }: ParsePayload): ParsePayload {
  payload.value = value;
  for (const issue of issues) payload.issues.push(issue);
  return payload;
}

/** Whether a parse found nothing wrong. */
export function fits({ issues }: ParsePayload): boolean {
  return issues.length === 0;
}

/** The same function, which throws in place of returning a promise, whose rejection could end Node. */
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
