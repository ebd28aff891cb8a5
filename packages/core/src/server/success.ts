import type { PackContext } from "../envelope/context.ts";
import type { Answer } from "./answer.ts";
import type { Compiled } from "./compiled.ts";
import { fastWriterOf } from "./payload/fast-pass.ts";
import { composeOk, type Particulars, passOver, payloadOf, wrapPayload } from "./success-body.ts";

/** What an adapter knows of a success beyond its data. */
export interface SuccessOptions extends Particulars {
  /** The app's own serialiser, if it has one. It writes the checked payload, never the envelope. */
  readonly stringify?: ((payload: unknown) => string | undefined) | undefined;
}

/** The response to `ok(data)`. Throws if the data does not fit, or is not JSON. */
export function answerOk(
  compiled: Compiled,
  data: unknown,
  ctx: PackContext,
  options: SuccessOptions = {},
): Answer {
  const { stringify } = options;
  const { flat } = compiled.plan;
  let json = stringify ? undefined : passOver(fastWriterOf, compiled, data);
  if (json === undefined) {
    const payload = payloadOf(compiled, data);
    if (payload !== undefined) json = (stringify ?? JSON.stringify)(payload);
  }
  if (!flat) return composeOk(compiled, json, ctx, options);
  const { value, answer } = wrapPayload(compiled, json && JSON.parse(json), ctx, options);
  return { ...answer, body: JSON.stringify(value) };
}
