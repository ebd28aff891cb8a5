import type { $ZodCheck, $ZodType, ParsePayload } from "zod/v4/core";
import { defOf } from "../shape/inspect.ts";

/** A test that proves a value right as it is, and the expression for its JSON. */
export interface LeafCode {
  readonly test: string;
  readonly json: string;
}

/** Gives the name under which generated code reads a value. */
type Constant = (value: unknown) => string;

/** The code for a string, number, boolean or enum in the variable `v`; nothing for the rest. */
export function leafCode(schema: $ZodType, v: string, constant: Constant): LeafCode | undefined {
  const def = defOf(schema);
  // A format, such as `z.int()`, is its own first check.
  const checks = [
    ...("check" in def ? [schema as unknown as $ZodCheck] : []),
    ...(def.checks ?? []),
  ];
  if (Object(def).coerce || checks.some((check) => check._zod.def.check === "custom"))
    return undefined;
  const passes = (): string => `${constant(keptBy(schema))}(${v})`;

  switch (def.type) {
    case "string": {
      const tests = checks.length > 0 ? [passes()] : [];
      return { test: [`typeof ${v} === "string"`, ...tests].join(" && "), json: `quote(${v})` };
    }
    case "number": {
      const tests = checks.map((check) => numberTest(check, v));
      const all = tests.includes(undefined) ? [passes()] : tests;
      return { test: [`Number.isFinite(${v})`, ...all].join(" && "), json: `"" + ${v}` };
    }
    case "boolean":
      if (checks.length > 0) return undefined;
      return { test: `typeof ${v} === "boolean"`, json: `(${v} ? "true" : "false")` };
    case "enum":
    case "literal": {
      const values = [...(schema._zod.values ?? [])];
      if (checks.length > 0 || values.some((value) => /^(bigint|undefined)$/.test(typeof value)))
        return undefined;
      const texts = constant(new Map(values.map((value) => [value, JSON.stringify(value)])));
      return { test: `${texts}.has(${v})`, json: `${texts}.get(${v})` };
    }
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

function numberTest(check: $ZodCheck, v: string): string | undefined {
  const { check: kind, format, value, inclusive } = Object(check._zod.def);
  if (kind === "number_format" && format === "safeint") return `Number.isSafeInteger(${v})`;
  const sign = kind === "greater_than" ? ">" : kind === "less_than" ? "<" : undefined;
  return sign && Number.isFinite(value)
    ? `${v} ${sign}${inclusive ? "=" : ""} ${value}`
    : undefined;
}

/** The tests for an array's checks; nothing unless all are about its length. */
export function lengthTests(
  checks: readonly $ZodCheck[] | undefined,
  v: string,
): string[] | undefined {
  const tests = (checks ?? []).map(({ _zod: { def } }) => {
    const { check, minimum, maximum } = Object(def);
    if (check === "min_length" && Number.isFinite(minimum)) return `${v}.length >= ${minimum}`;
    return check === "max_length" && Number.isFinite(maximum) ? `${v}.length <= ${maximum}` : "";
  });
  return tests.includes("") ? undefined : tests;
}
