import type { DataInput, OkRest, SendOkOptions } from "@errpack/core/internal-adapter";

/** The status and headers of one success. */
interface SuccessInit {
  /** A 2xx, in place of the route's. */
  readonly status?: number;
  readonly headers?: ConstructorParameters<typeof Headers>[0];
}

/** What `ok` gives a function under `handle` to return. */
export interface Success<Shape> {
  /** For the types alone: it has no value. */
  readonly "~shape": (shape: Shape) => Shape;
}

/** What a call of `ok` asked for. */
export interface Asked extends SendOkOptions, SuccessInit {
  readonly data: unknown;
}

const askedKey = Symbol.for("errpack.ok");

/**
 * A success with a message, fields, a status or headers of its own. Return it under `handle`,
 * whose route types it.
 * @example handle(listUsers, async () => ok(rows, { fields: { total } }));
 */
export function ok<Shape>(
  data: DataInput<Shape>,
  ...options: OkRest<Shape, SuccessInit>
): Success<Shape>;
export function ok(data: unknown, options?: SuccessInit): unknown {
  const status = options?.status ?? 200;
  if (!Number.isInteger(status) || status < 200 || status > 299)
    throw new RangeError(`errpack: ok takes a status from 200 to 299, not ${status}.`);
  return { [askedKey]: { ...options, data } };
}

/** A handler's result as a call of `ok`. Plain data is one with no options. */
export function askedBy(result: unknown): Asked {
  return Object(result)[askedKey] ?? { data: result };
}
