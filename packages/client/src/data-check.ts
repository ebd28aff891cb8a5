import { childrenOf, peek, unwrap } from "@errpack/core/internal-plan";
import { type $ZodType, safeParse } from "zod/v4/core";

const jsonTypes = ["string", "number", "boolean", "object", "array", "record", "tuple"];
const transforming = new WeakMap<$ZodType, boolean>();

/**
 * Where data has another JSON type than its schema says, if anywhere. New keys and new enum values
 * pass, since a server may be ahead of its client.
 */
export function wrongTypeIn(schema: $ZodType, data: unknown): string | undefined {
  // The server sent what the transform gave, which the schema need not take.
  if (!transforming.has(schema)) transforming.set(schema, hasTransform(schema));
  if (transforming.get(schema)) return undefined;
  // JSON writes a missing element of an array as `null`.
  const isHole = (path: PropertyKey[]): boolean =>
    typeof path.at(-1) === "number" && path.reduce(peek, data) === null;
  const wrong = safeParse(schema, data).error?.issues.find(
    (issue) =>
      issue.code === "invalid_type" && jsonTypes.includes(issue.expected) && !isHole(issue.path),
  );
  return wrong && ["data", ...wrong.path].join(".");
}

function hasTransform(schema: $ZodType): boolean {
  const seen = new Set([schema]);
  for (const each of seen) {
    const { core, transforms } = unwrap(each);
    if (transforms || seen.size > 10_000) return true;
    for (const child of childrenOf(core)) seen.add(child);
  }
  return false;
}
