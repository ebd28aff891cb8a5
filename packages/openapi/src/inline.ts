import { memo } from "@errpack/core/internal-plan";
import { type JsonSchema, type Model, mapModels } from "./json-schema.ts";

/** How many recursive models one schema may spell out, beyond the first of each path. */
const modelBudget = 40;

/**
 * A schema with no references. A recursive model ends where it meets itself, and models that refer
 * to one another, which would multiply, end at the deepest level that fits a budget.
 */
export function inline(schema: JsonSchema): JsonSchema {
  let best = expand(schema, 1);
  for (let depth = 2; best.wasCut; depth++) {
    const deeper = expand(schema, depth);
    if (deeper.spent > modelBudget) break;
    best = deeper;
  }
  return JSON.parse(JSON.stringify(best.json));
}

function expand(
  schema: JsonSchema,
  depth: number,
): { json: JsonSchema; spent: number; wasCut: boolean } {
  let spent = 0;
  let wasCut = false;
  const visit = (part: JsonSchema, open: readonly Model[]): JsonSchema =>
    mapModels(part, (model) => {
      if (!isRecursive(model)) return visit(model.schema, open);
      if (open.includes(model)) return {};
      if (open.length >= depth || (open.length > 0 && ++spent > modelBudget)) {
        wasCut = true;
        return {};
      }
      return visit(model.schema, [...open, model]);
    });
  const json = visit(schema, []);
  return { json, spent, wasCut };
}

const isRecursive = memo((model: Model): boolean => {
  const reached = new Set<Model>();
  const follow = ({ schema }: Model): unknown =>
    mapModels(schema, (next) => {
      reached.add(next);
      return {};
    });
  follow(model);
  for (const next of reached) if (!reached.has(model)) follow(next);
  return reached.has(model);
});
