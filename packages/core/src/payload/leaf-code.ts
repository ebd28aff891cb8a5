import type { $ZodCheck, $ZodType, ParsePayload } from "zod/v4/core";
import { defOf } from "../shape/inspect.ts";
import { type Code, plainCode, plainValue, surely, type Unit } from "./code.ts";

/** The code for a value that has no parts. One that is not right as it is takes the plain path. */
export function leafCode(schema: $ZodType, v: string, unit: Unit): Code | undefined {
  const def = defOf(schema);
  // A format, such as `z.int()`, is its own first check.
  const own = "check" in def ? [schema as unknown as $ZodCheck] : [];
  const checks = [...own, ...(def.checks ?? [])];
  // The app's own functions are left to the plain path, which guards against their promises.
  const isOwnFunction = ({ _zod }: $ZodCheck): boolean =>
    _zod.def.check === "custom" || "fn" in _zod.def;
  if (Object(def).coerce || checks.some(isOwnFunction)) return undefined;
  if (checks.length > 0 && def.type !== "string" && def.type !== "number") return undefined;

  const passes = (type: string): string => {
    const tests = checks.map((check) => quickTest(check, v, unit));
    if (tests.length === 0) return type;
    const slow = `${unit.constant(keptBy(schema))}(${v})`;
    return `${type} && (${tests.includes(undefined) ? slow : `${tests.join(" && ")} || ${slow}`})`;
  };
  const when = (test: string, json: string): Code => ({
    json: `(${test} ? ${json} : ${surely(plainCode(schema, v, unit))})`,
    sure: true,
  });

  switch (def.type) {
    case "string": {
      const test = passes(`typeof ${v} === "string"`);
      const text = `escapeText(${test} ? ${v} : asText(${plainValue(schema, v, unit)}))`;
      return { json: `('"' + ${text} + '"')`, sure: true, text };
    }
    case "number":
      return when(passes(`Number.isFinite(${v})`), `"" + ${v}`);
    case "boolean":
      return when(`typeof ${v} === "boolean"`, `(${v} ? "true" : "false")`);
    case "date":
      return when(
        `${v} instanceof Date && !Number.isNaN(${v}.getTime())`,
        `(JSON.stringify(${v}) ?? giveUp())`,
      );
    case "enum":
    case "literal": {
      const values = [...(schema._zod.values ?? [])];
      if (values.some((value) => value === undefined || typeof value === "bigint"))
        return undefined;
      const texts = unit.constant(new Map(values.map((value) => [value, JSON.stringify(value)])));
      return when(`${texts}.has(${v})`, `${texts}.get(${v})`);
    }
    case "unknown":
    case "any":
      return { json: `JSON.stringify(${v})`, sure: false };
    default:
      return undefined;
  }
}

/** Tells whether a schema takes a value, and leaves it unchanged. */
function keptBy(schema: $ZodType): (value: unknown) => boolean {
  const ctx = { async: false };
  return (value) => {
    const result = schema._zod.run({ value, issues: [] }, ctx) as ParsePayload;
    return result.issues.length === 0 && result.value === value;
  };
}

// Zod checks these formats by their pattern alone.
const byPattern = /^(regex|email|uuid|guid|ulid|nanoid|cuid2?|date|time|datetime)$/;

/** A test that is enough for a check to pass. Where it fails, Zod has the last word. */
function quickTest(check: $ZodCheck, v: string, unit: Unit): string | undefined {
  const { check: kind, format, pattern, inclusive, ...bounds } = Object(check._zod.def);
  const bound: unknown = bounds.value ?? bounds.minimum ?? bounds.maximum;
  if (kind === "number_format" && format === "safeint") return `Number.isSafeInteger(${v})`;
  if (kind === "string_format" && byPattern.test(format) && pattern instanceof RegExp) {
    return pattern.global || pattern.sticky ? undefined : `${unit.constant(pattern)}.test(${v})`;
  }
  if (typeof bound !== "number") return undefined;
  switch (kind) {
    case "greater_than":
      return `${v} ${inclusive ? ">=" : ">"} ${bound}`;
    case "less_than":
      return `${v} ${inclusive ? "<=" : "<"} ${bound}`;
    case "max_length":
      return `${v}.length <= ${bound}`;
    case "min_length":
      // Zod may count code points, which take up to two units each.
      return `${v}.length >= ${2 * bound - 1}`;
    default:
      return undefined;
  }
}
