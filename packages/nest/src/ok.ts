import type { SendOkOptions } from "@errpack/core/internal-adapter";

/** What one success may have of its own. */
export interface SuccessOptions extends Pick<SendOkOptions, "msg" | "fields"> {
  /** A 2xx, in place of the method's. */
  readonly status?: number;
  readonly headers?:
    | Readonly<Record<string, string | readonly string[]>>
    | Iterable<readonly [string, string]>;
}

/** What `ok` gives a method to return. */
export interface Success<Data> {
  readonly data: Data;
}

const optionsKey = Symbol.for("errpack.nest.ok");

/**
 * A success with a message, fields, a status or headers of its own. Your interceptors see only its data.
 * @example `@Get() list() { return ok(rows, { fields: { total } }); }`
 */
export function ok<Data>(data: Data, options: SuccessOptions = {}): Success<Data> {
  const { status = 200 } = options;
  if (!Number.isInteger(status) || status < 200 || status > 299)
    throw new RangeError(`errpack: ok takes a status from 200 to 299, not ${status}.`);
  return Object.defineProperty({ data }, optionsKey, { value: options });
}

/** The options of a result that `ok` made. */
export function optionsOf(result: unknown): SuccessOptions | undefined {
  return (result as { [optionsKey]?: SuccessOptions } | null | undefined)?.[optionsKey];
}
