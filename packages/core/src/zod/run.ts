import type { $ZodType, ParseContextInternal, ParsePayload } from "zod/v4/core";
import { memo } from "../memo.ts";
import { schemasIn } from "./children.ts";
import { defOf, isKnownType } from "./definition.ts";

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
    const result = runSchema(schema, value, { async: false, jitless: once });
    return result.issues.length === 0 ? result : undefined;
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

/**
 * Puts steps around the way a schema parses: `inner` before its checks, and `outer` around both.
 * It alters the schema, so give it only a fresh copy.
 */
export function wrapRun<Context extends ParseContextInternal>(
  copy: $ZodType,
  outer: (run: Run<Context>, unchecked: Run<Context>) => Run<Context>,
  inner?: (parse: Run<Context>) => Run<Context>,
): $ZodType {
  const zod = copy._zod as unknown as Record<"run" | "parse", Run<Context>>;
  // Under `import "zod/compile"`, `run` builds a parser from definitions, and would skip our steps.
  const run: Run<Context> = Object(zod.run).__originalRun ?? zod.run;
  const hasChecks = run !== zod.parse;
  if (inner) zod.parse = inner(zod.parse);
  // A container swaps its parser for a faster one once it knows that it does not recur.
  const unchecked: Run<Context> = (payload, ctx) => zod.parse(payload, ctx);
  zod.run = outer(hasChecks ? run : unchecked, unchecked);
  return copy;
}

type AppFunction = (...args: never[]) => unknown;

/** Whether a check is one of Zod's own kinds, none of which returns a promise. */
export function isBuiltinCheck({ check, fn }: { check: string; fn?: unknown }): boolean {
  return !fn && /^(\w+_(than|length|size|equals|format)|multiple_of|overwrite)$/.test(check);
}

const functionKeys = ["fn", "transform", "reverseTransform"];

/** The app's own functions in a schema and its checks: refinements and transforms. */
export function functionsOf(schema: $ZodType): AppFunction[] {
  const def = defOf(schema);
  const defs = [def, ...(def.checks ?? []).map((check) => check._zod.def)];
  return defs
    .flatMap((each) => functionKeys.map((key) => Reflect.get(each, key)))
    .filter((value) => typeof value === "function");
}

/** Whether a schema itself runs code of the app's, which may be asynchronous. */
export function hasAppCode(schema: $ZodType): boolean {
  const checks = defOf(schema).checks ?? [];
  return functionsOf(schema).length > 0 || checks.some((check) => !isBuiltinCheck(check._zod.def));
}

/** Whether any part of a schema may be asynchronous. */
export const mayWait: (schema: $ZodType) => boolean = /* @__PURE__ */ memo((schema: $ZodType) =>
  schemasIn(schema).some((each) => {
    const def = defOf(each);
    return !isKnownType(def) || def.type === "promise" || hasAppCode(each);
  }),
);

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
    if (isBuiltinCheck(check._zod.def)) return check;
    return { _zod: Object.create(check._zod, { check: { value: wrap(check._zod.check) } }) };
  });
  return changes;
}
