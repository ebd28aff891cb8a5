import type { $ZodType } from "zod/v4/core";
import { defOf, valuesOf } from "../zod/definition.ts";
import { type Boxed, tryParse } from "../zod/run.ts";
import { unwrap } from "../zod/unwrap.ts";
import { factsOf } from "./marks.ts";

const zeros: Readonly<Record<string, unknown>> = {
  string: "",
  template_literal: "",
  number: 0,
  boolean: false,
  array: [],
  record: {},
};

// Enough to satisfy the usual formats and bounds.
const placeholders = [
  "unknown",
  "/",
  "about:blank",
  "https://unknown.invalid/",
  "00000000-0000-4000-8000-000000000000",
  "1970-01-01T00:00:00.000Z",
  "1970-01-01T00:00:00Z",
  "1970-01-01",
  1,
  500,
];

/** What a field with no value holds: nothing if optional, `null` if nullable, else its zero. */
export function zeroOf(schema: $ZodType, ancestors: readonly $ZodType[] = []): Boxed {
  const { core, optional, nullable } = unwrap(schema);
  if (optional) return { value: undefined };
  if (nullable) return { value: null };
  if (ancestors.includes(core) || ancestors.length > 32) return undefined;
  const zero = coreZero(core, (child) => {
    const { getDefault } = factsOf(child);
    return getDefault ? { value: getDefault() } : zeroOf(child, [...ancestors, core]);
  });
  return zero && tryParse(schema, zero.value) ? zero : undefined;
}

/** Any value that the schema accepts: the last resort when a field's own source fails. */
export function placeholderFor(schema: $ZodType, depth = 0): Boxed {
  const zero = zeroOf(schema);
  if (zero || depth > 8) return zero;
  const { core } = unwrap(schema);
  const built = coreZero(core, (child) => placeholderFor(child, depth + 1));
  const candidates = [...(valuesOf(core) ?? []), built?.value, ...placeholders];
  const value = candidates.find((each) => each !== undefined && tryParse(schema, each));
  return value === undefined ? undefined : { value };
}

function coreZero(core: $ZodType, zeroOfChild: (child: $ZodType) => Boxed): Boxed {
  const def = defOf(core);
  const all = (children: readonly $ZodType[], build: (values: unknown[]) => unknown): Boxed => {
    const boxes = children.map(zeroOfChild);
    return boxes.every(Boolean) ? { value: build(boxes.map((box) => box?.value)) } : undefined;
  };
  switch (def.type) {
    case "object":
      return all(Object.values(def.shape), (values) =>
        Object.fromEntries(Object.keys(def.shape).map((key, index) => [key, values[index]])),
      );
    case "tuple":
      return all(def.items, (values) => values.filter((value) => value !== undefined));
    case "intersection":
      return all([def.left, def.right], ([left, right]) =>
        typeof left === "object" ? { ...left, ...Object(right) } : left,
      );
    case "union":
      return def.options.map(zeroOfChild).find(Boolean);
    case "literal":
      return typeof def.values[0] === "bigint" ? undefined : { value: def.values[0] };
    case "undefined":
    case "void":
      return { value: undefined };
    case "null":
    case "any":
    case "unknown":
    case "custom":
      return { value: null };
    default:
      return def.type in zeros ? { value: zeros[def.type] } : undefined;
  }
}
