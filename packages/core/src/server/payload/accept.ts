import type { $ZodCheck, $ZodType, ParseContextInternal, ParsePayload } from "zod/v4/core";
import { memo } from "../../memo.ts";
import { catchAsync } from "../../unknown-values.ts";
import { mapChildren } from "../../zod/children.ts";
import { defOf, isCodec } from "../../zod/definition.ts";
import { applyToJson } from "../write/json.ts";

/**
 * Whose schema a value is read under. Only a route's sees nothing but what `toJSON` gives: the
 * others also take the declared keys of the object itself. Details never open a foreign error.
 */
export type Owner = "route" | "shape" | "details";

/** Zod hands its context to every schema, so one copy serves every owner. */
interface Reading extends ParseContextInternal {
  readonly owner: Owner;
}

type Run = (payload: ParsePayload, ctx: Reading) => ParsePayload;

// A schema of these types asks about the JSON of a value. The others, such as `z.date()`,
// `z.instanceof()` and a preprocessor, ask about the value itself.
const readsJson = /^(object|array|tuple|record|string|number|boolean|enum|.*literal)$/;

/** Parses a value with `accepting(schema)`. It builds no error, so the issues are raw. */
export function accept(schema: $ZodType, value: unknown, owner: Owner): ParsePayload {
  const ctx: Reading = { async: false, owner };
  return accepting(schema)._zod.run({ value, issues: [] }, ctx) as ParsePayload;
}

/**
 * A copy of a schema that takes what a server holds: objects with `toJSON`, and either side of a
 * codec. It gives what the schema gives. A function of the schema that returns a promise throws.
 */
const accepting: (schema: $ZodType) => $ZodType = memo((schema: $ZodType) => {
  const copy = mapChildren(schema, accepting, synchronous(schema));
  const def = defOf(copy);
  // Under `import "zod/compile"`, `run` builds a parser from definitions, without the steps below.
  const run: Run = Object(copy._zod.run).__originalRun ?? copy._zod.run;
  let wrapped = run;
  if (isCodec(def)) wrapped = orDecoded(run, def.out._zod.run as Run);
  else if (def.type === "date") wrapped = orIsoText(run);
  else if ("discriminator" in def || (readsJson.test(def.type) && !Object(def).coerce)) {
    wrapped = asJson(run, "discriminator" in def || (def.type === "object" && !def.catchall));
  }
  copy._zod.run = wrapped as typeof copy._zod.run;
  return copy;
});

/** `strips` says that the schema lets only its declared keys through. */
function asJson(run: Run, strips: boolean): Run {
  return (payload, ctx) => {
    const { value } = payload;
    if (typeof value !== "object" && typeof value !== "bigint") return run(payload, ctx);
    const json = ctx.owner === "details" && value instanceof Error ? value : applyToJson(value);
    if (json === value) return run(payload, ctx);
    const result = run({ value: json, issues: [] }, ctx);
    const retries = strips && result.issues.length > 0 && ctx.owner !== "route";
    return retries ? run(payload, ctx) : settle(payload, result);
  };
}

/** A value that fits both sides of a codec counts as decoded. */
function orDecoded(decode: Run, check: Run): Run {
  return (payload, ctx) => {
    const decoded = check({ value: payload.value, issues: [] }, ctx);
    return decoded.issues.length === 0 ? settle(payload, decoded) : decode(payload, ctx);
  };
}

/** The `toJSON` of the object that holds a date may have written it already. */
function orIsoText(run: Run): Run {
  return (payload, ctx) => {
    const date = typeof payload.value === "string" && new Date(payload.value);
    if (date && date.toJSON() === payload.value) payload.value = date;
    return run(payload, ctx);
  };
}

function settle(payload: ParsePayload, { value, issues }: ParsePayload): ParsePayload {
  payload.value = value;
  for (const issue of issues) payload.issues.push(issue);
  return payload;
}

/** The functions of a definition, guarded. Zod would drop a promise, whose rejection ends Node. */
function synchronous(schema: $ZodType): object {
  const def: Record<string, unknown> = Object(schema._zod.def);
  const guarded: Record<string, unknown> = {};
  for (const key of ["fn", "transform", "reverseTransform"]) {
    if (typeof def[key] === "function") guarded[key] = refusePromise(def[key] as () => unknown);
  }
  guarded.checks = (def.checks as $ZodCheck[] | undefined)?.map((check) => {
    if (check._zod.def.check !== "custom") return check;
    const value = refusePromise(check._zod.check);
    return { _zod: Object.create(check._zod, { check: { value } }) };
  });
  return guarded;
}

/** The same function, which throws in place of returning a promise. */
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
