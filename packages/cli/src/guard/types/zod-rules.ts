// The rules of a lock, read from the definition and the checks of one Zod schema.
import { type CheckDef, checksOf, defOf, isCodec, valuesOf } from "@errpack/core/internal-plan";
import type { $ZodType } from "zod/v4/core";
import { boundRules } from "./rules.ts";
import {
  defaultRules,
  isCommonFormat,
  literals,
  quoted,
  type WireType,
  withRules,
} from "./wire-type.ts";

const formatNames = new Map([
  ["datetime", "date-time"],
  ["guid", "uuid"],
  ["url", "uri"],
]);

/** The formats of a schema, as JSON Schema names them. */
export function formatsOf(schema: $ZodType): string[] {
  return checksOf(schema).flatMap((check) =>
    "format" in check && /^(string|number|bigint)_format$/.test(check.check)
      ? [formatNames.get(check.format) ?? String(check.format)]
      : [],
  );
}

/** Whether a schema takes only whole numbers. */
export function isWhole(schema: $ZodType): boolean {
  return (
    defOf(schema).type === "bigint" || formatsOf(schema).some((each) => /^(safe|u)?int/.test(each))
  );
}

const wordOf = (value: unknown): string => String(literals([value]).members[0]);

/** What a client must know to read a value: what it stands for, and whether a time has a zone. */
export function sentRules(schema: $ZodType): string[] {
  return [...enumMeanings(schema), ...codecMeanings(schema), ...flagsOf(schema, ["local"])];
}

/** What a value must keep to, beside its type. */
export function inputRules(schema: $ZodType): string[] {
  return [
    ...enumMeanings(schema),
    ...flagsOf(schema, ["local", "offset"]),
    ...ownRules(schema),
    ...checksOf(schema).flatMap((check) => checkRules(check, schema)),
  ];
}

function flagsOf(schema: $ZodType, flags: readonly string[]): string[] {
  return flags.filter((flag) =>
    checksOf(schema).some((check) => Reflect.get(check, flag) === true),
  );
}

/** The names of an enum's values, where they say more than the values do. */
function enumMeanings(schema: $ZodType): string[] {
  const def = defOf(schema);
  if (def.type !== "enum") return [];
  const values = new Set(valuesOf(schema));
  return Object.entries(def.entries)
    .filter(([name, value]) => values.has(value) && name !== String(value))
    .filter(([name]) => !values.has(Number(name)))
    .map(([name, value]) => `${wordOf(value)}=${quoted(name)}`);
}

/** How a codec writes each value of a boolean or an enum. Only running it can tell. */
function codecMeanings(schema: $ZodType): string[] {
  const def = defOf(schema);
  if (!isCodec(def)) return [];
  const values = defOf(def.out).type === "boolean" ? [true, false] : (valuesOf(def.out) ?? []);
  const encode = def.reverseTransform as (value: unknown, payload: object) => unknown;
  return values.flatMap((value) => {
    const sent = attempt(() => encode(value, { value, issues: [] }));
    const isScalar = /^(string|number|boolean)$/.test(typeof sent);
    return isScalar && value != null ? [`${wordOf(sent)}=${wordOf(value)}`] : [];
  });
}

/** The words that a `z.stringbool()` takes. Every version of Zod lists them when it refuses one. */
export function stringboolType(pipe: $ZodType): WireType | undefined {
  const def = defOf(pipe);
  if (def.type !== "pipe" || defOf(def.out).type !== "boolean") return undefined;
  const parse = (text: string) => Object(attempt(() => pipe["~standard"].validate(text)));
  const [issue] = parse("no such word").issues ?? [];
  if (issue?.expected !== "stringbool") return undefined;
  const words: string[] = issue.values;
  const meanings = words.map((word) => `${quoted(word)}=${parse(word).value}`);
  return withRules(literals(words), meanings);
}

/** Runs a function of the app's. One that throws, or is async, tells us nothing. */
function attempt(run: () => unknown): unknown {
  try {
    const result = run();
    return result instanceof Promise ? void result.catch(() => {}) : result;
  } catch {
    return undefined;
  }
}

function ownRules(schema: $ZodType): string[] {
  const def = defOf(schema);
  switch (def.type) {
    case "default":
    case "prefault": {
      // A function may give another value each time.
      const [first = [], second] = [1, 2].map(() => defaultRules(attempt(() => def.defaultValue)));
      return String(first) === String(second) ? first : [];
    }
    case "catch":
      return ["catch"];
    case "date":
      return ["local", "offset"];
    case "object":
      return def.catchall && defOf(def.catchall).type === "never" ? ["strict"] : [];
    case "template_literal": {
      const parts = def.parts.map((part) =>
        typeof part === "object" && part ? `{${valuesOf(part) ?? defOf(part).type}}` : part,
      );
      return [`pattern=${quoted(parts.join(""))}`];
    }
    default:
      return def.coerce ? ["coerce"] : [];
  }
}

const ranges: Readonly<Record<string, readonly string[]>> = {
  int32: ["value>=-2147483648", "value<=2147483647"],
  uint32: ["value>=0", "value<=4294967295"],
  uint64: ["value>=0"],
};

const measures: Readonly<Record<string, string>> = {
  array: "items",
  set: "items",
  map: "keys",
  file: "size",
};

function checkRules(check: CheckDef, schema: $ZodType): readonly string[] {
  const { type } = defOf(schema);
  const size = (side: "<" | ">", limit: number): string[] =>
    boundRules({ side: (measures[type] ?? "length") + side, limit, inclusive: true });
  switch (check.check) {
    case "greater_than":
    case "less_than": {
      // The bound of a date is often the moment at which the module ran.
      if (check.value instanceof Date) return ["refined"];
      const side = check.check === "less_than" ? "value<" : "value>";
      const { value, inclusive } = check;
      return boundRules({ side, limit: Number(value), inclusive }, isWhole(schema));
    }
    case "min_length":
    case "min_size":
      return size(">", check.minimum);
    case "max_length":
    case "max_size":
      return size("<", check.maximum);
    case "length_equals":
      return [...size(">", check.length), ...size("<", check.length)];
    case "size_equals":
      return [...size(">", check.size), ...size("<", check.size)];
    case "multiple_of":
      return [`step=${check.value}`];
    case "number_format":
    case "bigint_format":
      return ranges[check.format] ?? [];
    case "mime_type":
      return check.mime.map((mime) => `mime=${quoted(mime)}`);
    case "string_format":
      return formatRules(check);
    case "overwrite":
      return [];
    case "custom":
      return type === "custom" ? [] : ["refined"];
    default:
      // `.describe()` and `.meta()` of Zod Mini are checks that check nothing.
      return /^(describe|meta)$/.test(check.check) ? [] : [`check=${quoted(`${check.check}`)}`];
  }
}

const formatOptions = [
  "version",
  "precision",
  "protocol",
  "hostname",
  "prefix",
  "suffix",
  "includes",
];

/** A format is known by its name and its options. Its pattern differs between versions of Zod. */
function formatRules(check: Extract<CheckDef, { check: "string_format" }>): string[] {
  const format = formatNames.get(check.format) ?? check.format;
  if (format === "regex") return [`pattern=${quoted(String(check.pattern))}`];
  if (check.format === "guid") return ["guid"];
  const options = formatOptions.flatMap((name) => {
    const value: unknown = Reflect.get(check, name);
    if (value === undefined || value === null) return [];
    return value instanceof RegExp
      ? [`pattern=${quoted(`${name} ${value}`)}`]
      : [`${name}=${wordOf(value)}`];
  });
  return isCommonFormat(format) || options.length > 0 ? options : [`format=${quoted(format)}`];
}
