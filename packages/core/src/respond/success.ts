import type { PackContext } from "../context.ts";
import { fastWriterOf } from "../payload/fast-writer.ts";
import type { Answer } from "./answer.ts";
import type { Compiled } from "./compiled.ts";
import { composeOk, ownerOf, type Particulars, payloadOf, successBody } from "./success-body.ts";

/** What an adapter knows of a success beyond its data. */
export interface SuccessOptions extends Particulars {
  /** The app's own serialiser, if it has one. It is given the whole body, with the data checked. */
  readonly stringify?: ((body: unknown) => string | undefined) | undefined;
}

/** The response to `ok(data)`. Throws if the data does not fit, or is not JSON. */
export function answerOk(
  compiled: Compiled,
  data: unknown,
  ctx: PackContext,
  options: SuccessOptions = {},
): Answer {
  if (options.stringify || compiled.plan.flat) {
    const { value, answer } = successBody(compiled, data, ctx, options);
    return { ...answer, body: (options.stringify ?? JSON.stringify)(value) ?? "null" };
  }
  const write = compiled.data && data !== undefined ? fastWriterOf(compiled.data) : undefined;
  const json = write?.(data, ownerOf(compiled)) ?? JSON.stringify(payloadOf(compiled, data));
  return composeOk(compiled, json, ctx, options);
}
