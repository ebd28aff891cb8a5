import {
  type Contract,
  childrenOf,
  defOf,
  isKnownType,
  isZod,
  memo,
  peek,
  schemasIn,
  tryParse,
} from "@errpack/core/internal-plan";
import { type $ZodType, safeParse } from "zod/v4/core";

const jsonTypes = ["string", "number", "boolean", "object", "array", "record", "tuple"];

/**
 * The payload of a success, and where it has another JSON type than its schema says. New keys and
 * new enum values pass, since a server may be ahead of its client.
 */
export function checkData(
  { plan, route, data: schema }: Contract,
  sent: unknown,
): { data: unknown; misfit?: string | undefined } {
  // Another library's issues do not tell a wrong type from a new value.
  if (!isZod(schema)) return { data: sent };
  // A nullable field writes a route's absent payload as `null`.
  const isAbsent = sent === null && route?.data && plan.data?.nullable && !tryParse(schema, null);
  const data = isAbsent ? undefined : sent;
  return { data, misfit: wrongTypeIn(schema, data) };
}

function wrongTypeIn(schema: $ZodType, data: unknown): string | undefined {
  // The server sent what the transform gave, which the schema need not take.
  if (mayChangeType(schema)) return undefined;
  // JSON writes a missing element of an array as `null`.
  const isHole = (path: PropertyKey[]): boolean =>
    typeof path.at(-1) === "number" && path.reduce(peek, data) === null;
  const wrong = safeParse(schema, data).error?.issues.find(
    (issue) =>
      issue.code === "invalid_type" && jsonTypes.includes(issue.expected) && !isHole(issue.path),
  );
  return wrong && ["data", ...wrong.path].join(".");
}

const mayChangeType = memo((schema: $ZodType): boolean =>
  [...schemasIn(schema, childrenOf).keys()]
    .map(defOf)
    .some((def) => def.type === "pipe" || def.type === "transform" || !isKnownType(def)),
);
