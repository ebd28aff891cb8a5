import * as zod from "zod/v4/core";
import type { PackContext } from "../context.ts";
import { type Answer, answerData } from "../respond/answer.ts";
import type { Compiled } from "../respond/compiled.ts";

const fastSchemas = new WeakMap<zod.$ZodType, zod.$ZodType>();

/** The response to `ok(data)`. Throws if the data does not fit, or is not JSON. */
export function answerOk(compiled: Compiled, data: unknown, ctx: PackContext): Answer {
  const schema = compiled.plan.data?.schema;
  const { value, answer } = answerData(compiled, data, ctx, schema && fastForm(schema));
  return { ...answer, body: JSON.stringify(value) ?? "null" };
}

/** The schema as Zod 4.5 and up compile it. Only adapters do this: the compiler is large. */
function fastForm(schema: zod.$ZodType): zod.$ZodType {
  let fast = fastSchemas.get(schema);
  if (!fast) {
    fast = tryCompile(schema) ?? schema;
    fastSchemas.set(schema, fast);
  }
  return fast;
}

function tryCompile(schema: zod.$ZodType): zod.$ZodType | undefined {
  try {
    return zod.config().jitless ? undefined : Reflect.get(zod, "compile")?.(schema);
  } catch {
    // Code generation may be forbidden.
    return undefined;
  }
}
