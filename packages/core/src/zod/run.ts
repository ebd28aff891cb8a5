import {
  type $ZodType,
  type ParseContextInternal,
  type ParsePayload,
  safeParse,
} from "zod/v4/core";
import { defOf } from "./definition.ts";

/** A value in a box, so that `undefined` as a value differs from having none. */
export type Boxed = { readonly value: unknown } | undefined;

/** How a schema parses synchronously. Zod hands the context on to every schema inside it. */
export type Run<Context = ParseContextInternal> = (
  payload: ParsePayload,
  ctx: Context,
) => ParsePayload;

/** The parsed value, or nothing if the schema refuses it, throws or is asynchronous. */
export function tryParse(schema: $ZodType, value: unknown, once = false): Boxed {
  try {
    // Zod's generated parser pays only when it runs again and again.
    const result = safeParse(schema, value, once ? { jitless: true } : undefined);
    return result.success ? { value: result.data } : undefined;
  } catch {
    return undefined;
  }
}

/** Parses a value without building an error, so the issues are raw. */
export function runSchema(
  schema: $ZodType,
  value: unknown,
  ctx: ParseContextInternal = { async: false },
): ParsePayload {
  return schema._zod.run({ value, issues: [] }, ctx) as ParsePayload;
}

/** Puts steps around the way a schema parses. It alters the schema, so give it only a fresh copy. */
export function wrapRun<Context extends ParseContextInternal>(
  copy: $ZodType,
  wrap: (run: Run<Context>) => Run<Context>,
): $ZodType {
  // Under `import "zod/compile"`, `run` builds a parser from definitions, and would skip our steps.
  const run: Run<Context> = Object(copy._zod.run).__originalRun ?? copy._zod.run;
  copy._zod.run = wrap(run) as typeof copy._zod.run;
  return copy;
}

type AppFunction = (...args: never[]) => unknown;

const functionKeys = ["fn", "transform", "reverseTransform"];

/** The app's own functions in a schema and its checks: refinements and transforms. */
export function functionsOf(schema: $ZodType): AppFunction[] {
  const def = defOf(schema);
  const defs = [def, ...(def.checks ?? []).map((check) => check._zod.def)];
  return defs
    .flatMap((each) => functionKeys.map((key) => Reflect.get(each, key)))
    .filter((value) => typeof value === "function");
}

/** The changes for `copyOf` or `mapChildren` that wrap each of the app's functions in a schema. */
export function wrappedFunctions(
  schema: $ZodType,
  wrap: (run: AppFunction) => AppFunction,
): object {
  const def = defOf(schema);
  const changes: Record<string, unknown> = {};
  for (const key of functionKeys) {
    const run: unknown = Reflect.get(def, key);
    if (typeof run === "function") changes[key] = wrap(run as AppFunction);
  }
  changes.checks = def.checks?.map((check) => {
    if (check._zod.def.check !== "custom") return check;
    return { _zod: Object.create(check._zod, { check: { value: wrap(check._zod.check) } }) };
  });
  return changes;
}
