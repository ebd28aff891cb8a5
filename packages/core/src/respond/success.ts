import * as zod from "zod/v4/core";
import type { PackContext } from "../context.ts";
import type { Message } from "../errors/message.ts";
import { type Answer, answerData } from "./answer.ts";
import type { Compiled } from "./compiled.ts";

const fastSchemas = new WeakMap<zod.$ZodType, zod.$ZodType>();

/** What an adapter knows of a success beyond its data. */
export interface SuccessOptions {
  /** The 2xx that the handler has set, as in `res.status(201).ok()`. */
  readonly status?: number | undefined;
  /** This success's message. */
  readonly msg?: Message | undefined;
  /** The app's own serialiser, if it has one. It is given the whole body, with the data checked. */
  readonly stringify?: ((body: unknown) => string | undefined) | undefined;
}

/** The response to `ok(data)`. Throws if the data does not fit, or is not JSON. */
export function answerOk(
  compiled: Compiled,
  data: unknown,
  ctx: PackContext,
  { status, stringify = JSON.stringify }: SuccessOptions = {},
): Answer {
  const schema = compiled.plan.data?.schema;
  const { value, answer } = answerData(compiled, data, ctx, schema && fastForm(schema));
  return { ...answer, status: status ?? answer.status, body: stringify(value) ?? "null" };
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
