import type { $ZodType } from "zod/v4/core";
import { type CheckDef, checksOf, defOf, valuesOf } from "../../zod/definition.ts";
import { isBuiltinCheck, runSchema } from "../../zod/run.ts";
import { isStock } from "../../zod/stock.ts";

/** Gives the name under which generated code reads a value. */
export type Constant = (value: unknown) => string;

/** Code that tests whether the variable `v` is right as it is. Where not, Zod has the last word. */
export function leafTest(schema: $ZodType, v: string, constant: Constant): string {
  const { type, coerce } = defOf(schema);
  const checks = checksOf(schema);
  if (coerce || !checks.every(isBuiltinCheck)) return "false";
  if (type === "string" || type === "number") {
    const tests = isStock(schema)
      ? checks.map((check) => checkTest(check, v, constant))
      : ["false"];
    const isOfType = type === "string" ? `typeof ${v} === "string"` : `Number.isFinite(${v})`;
    if (tests.length === 0) return isOfType;
    return `${isOfType} && (${tests.join(" && ")} || ${constant(keptBy(schema))}(${v}))`;
  }
  if (checks.length > 0 || !isStock(schema)) return "false";
  if (type === "boolean") return `typeof ${v} === "boolean"`;
  if (type === "date") return `${v} instanceof Date && !Number.isNaN(${v}.getTime())`;
  if (type === "unknown" || type === "any") return "true";
  const values = valuesOf(schema)?.filter((value) => !/^(undefined|bigint)$/.test(typeof value));
  return `${constant(new Set(values))}.has(${v})`;
}

/** Tells whether a schema takes a value, and leaves it unchanged. */
function keptBy(schema: $ZodType): (value: unknown) => boolean {
  const ctx = { async: false };
  return (value) => {
    const result = runSchema(schema, value, ctx);
    return result.issues.length === 0 && result.value === value;
  };
}

// Zod checks these formats by their pattern alone.
const byPattern = /^(regex|email|uuid|guid|ulid|nanoid|cuid2?|date|time|datetime)$/;

function checkTest(check: CheckDef, v: string, constant: Constant): string {
  const { check: kind, format, pattern, inclusive, value, minimum, maximum } = Object(check);
  if (kind === "number_format" && format === "safeint") return `Number.isSafeInteger(${v})`;
  if (kind === "string_format" && byPattern.test(format) && pattern instanceof RegExp) {
    return pattern.global || pattern.sticky ? "false" : `${constant(pattern)}.test(${v})`;
  }
  const bound: unknown = value ?? minimum ?? maximum;
  if (typeof bound !== "number") return "false";
  if (kind === "greater_than") return `${v} ${inclusive ? ">=" : ">"} ${bound}`;
  if (kind === "less_than") return `${v} ${inclusive ? "<=" : "<"} ${bound}`;
  if (kind === "max_length") return `${v}.length <= ${bound}`;
  // Zod may count code points, which take up to two units each.
  return kind === "min_length" ? `${v}.length >= ${2 * bound - 1}` : "false";
}
