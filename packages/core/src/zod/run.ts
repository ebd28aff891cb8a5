import type { $ZodCheck, $ZodType, ParseContextInternal, ParsePayload } from "zod/v4/core";
import { holds } from "./codecs.ts";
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
  const unchecked: Run<Context> = isContainer(copy)
    ? (payload, ctx) => zod.parse(payload, ctx)
    : zod.parse;
  zod.run = outer(hasChecks ? run : unchecked, unchecked);
  return copy;
}

/** Whether a schema is that of an object, a list or a collection. */
export function isContainer(schema: $ZodType): boolean {
  return /^(object|array|tuple|record|map|set)$/.test(defOf(schema).type);
}

type AppFunction = (...args: never[]) => unknown;

/** Whether a check is one of Zod's own kinds, none of which returns a promise. */
function isBuiltinCheck({ _zod: { def } }: $ZodCheck<never>): boolean {
  const kinds = /^(\w+_(than|length|size|equals|format)|multiple_of|overwrite)$/;
  return !Reflect.get(def, "fn") && kinds.test(def.check);
}

const functionKeys = ["fn", "transform", "reverseTransform"];

/** The app's own functions in a schema and its checks: refinements and transforms. */
export function functionsOf(schema: $ZodType): AppFunction[] {
  const def = defOf(schema);
  const checks = (def.checks ?? []).filter((check) => !isBuiltinCheck(check));
  return [
    ...functionKeys.map((key) => Reflect.get(def, key)),
    ...checks.map(({ _zod }) => Reflect.get(_zod.def, "fn") ?? _zod.check),
  ].filter((value) => typeof value === "function");
}

/** Whether any part of a schema may be asynchronous. */
export const mayWait: (schema: $ZodType) => boolean = /* @__PURE__ */ holds(
  (def, schema) => !isKnownType(def) || def.type === "promise" || functionsOf(schema).length > 0,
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
    if (isBuiltinCheck(check)) return check;
    return { _zod: Object.create(check._zod, { check: { value: wrap(check._zod.check) } }) };
  });
  return changes;
}
