import type { $ZodCheck, $ZodType, ParsePayload } from "zod/v4/core";
import { defOf } from "../../zod/definition.ts";
import { type Code, type Constants, plainCode, plainValue, surely, type Unit } from "./code.ts";

/** The code for a value that has no parts. One that is not right as it is takes the plain path. */
export function leafCode(schema: $ZodType, v: string, unit: Unit): Code | undefined {
  const test = leafTest(schema, v, unit);
  if (test === undefined) return undefined;
  const when = (json: string): Code => ({
    json: `(${test} ? ${json} : ${surely(plainCode(schema, v, unit))})`,
    sure: true,
  });

  switch (defOf(schema).type) {
    case "string": {
      const text = `escapeText(${test} ? ${v} : asText(${plainValue(schema, v, unit)}))`;
      return { json: `('"' + ${text} + '"')`, sure: true, text };
    }
    case "number":
      return when(`"" + ${v}`);
    case "boolean":
      return when(`(${v} ? "true" : "false")`);
    case "date":
      return when(`(JSON.stringify(${v}) ?? giveUp())`);
    case "enum":
    case "literal": {
      const texts = new Map(valuesOf(schema).map((value) => [value, JSON.stringify(value)]));
      return when(`${unit.constant(texts)}.get(${v})`);
    }
    default:
      return { json: `JSON.stringify(${v})`, sure: false };
  }
}

/** A test that a value with no parts is right as it is; nothing for any other schema. */
export function leafTest(schema: $ZodType, v: string, unit: Constants): string | undefined {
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

  switch (def.type) {
    case "string":
      return passes(`typeof ${v} === "string"`);
    case "number":
      return passes(`Number.isFinite(${v})`);
    case "boolean":
      return `typeof ${v} === "boolean"`;
    case "date":
      return `${v} instanceof Date && !Number.isNaN(${v}.getTime())`;
    case "enum":
    case "literal": {
      const values = valuesOf(schema);
      const isJson = values.every((value) => value !== undefined && typeof value !== "bigint");
      return isJson ? `${unit.constant(new Set(values))}.has(${v})` : undefined;
    }
    case "unknown":
    case "any":
      return "true";
    default:
      return undefined;
  }
}

function valuesOf(schema: $ZodType): unknown[] {
  return [...(schema._zod.values ?? [])];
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
function quickTest(check: $ZodCheck, v: string, unit: Constants): string | undefined {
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
