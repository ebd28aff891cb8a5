import {
  type Contract,
  defOf,
  isKnownType,
  isZod,
  memo,
  peek,
  runSchema,
  schemasIn,
  tryParse,
} from "@errpack/core/internal-plan";
import type { $ZodType } from "zod/v4/core";

/** The payload of a success, and where it or a field beside it has another JSON type than its schema says. */
export function checkData(
  { plan, route, data: schema }: Contract,
  sent: unknown,
  body: unknown,
): { data: unknown; misfit: string | undefined } {
  // A nullable field writes a route's absent payload as `null`.
  const mayBeAbsent = sent === null && route?.data && plan.data?.nullable;
  const data = mayBeAbsent && isZod(schema) && !tryParse(schema, null) ? undefined : sent;
  const beside = plan.data?.path.slice(0, -1).reduce(peek, body);
  let misfit = wrongTypeIn(schema, data);
  for (const [key, field] of Object.entries(route?.fields ?? {})) {
    misfit ??= wrongTypeIn(field, peek(beside, key), key);
  }
  return { data, misfit };
}

/** The path of a value of the wrong type. New keys and enum values pass, as a server may be ahead. */
export function wrongTypeIn(schema: unknown, data: unknown, name = "data"): string | undefined {
  // Another library's issues do not tell a wrong type from a new value. And the server sent what a
  // transform gave, which the schema need not take.
  if (!isZod(schema) || mayChangeType(schema)) return undefined;
  try {
    for (const { code, expected, path = [] } of runSchema(schema, data).issues) {
      const isWrong = code === "invalid_type" && jsonTypes.test(`${expected}`);
      // JSON writes a missing element of an array as `null`.
      const isHole = typeof path.at(-1) === "number" && path.reduce(peek, data) === null;
      if (isWrong && !isHole) return [name, ...path].join(".");
    }
  } catch {
    // A check that is asynchronous, or that throws, says nothing of types.
  }
  return undefined;
}

const jsonTypes = /^(string|number|boolean|object|array|record|tuple)$/;

const mayChangeType = memo((schema: $ZodType): boolean =>
  schemasIn(schema)
    .map(defOf)
    .some((def) => /pipe|transform/.test(def.type) || !isKnownType(def)),
);
