import { type ErrPack, isErrPack } from "@errpack/core/contract";
import { createError, type Entry, entryOf } from "@errpack/core/internal-plan";
import type { ClientError } from "./failures.ts";

/**
 * Makes a decoded error our own, so that it is sent on unchanged and not as a 502. Any other value
 * comes back as it is, which suits a `catch`.
 * @example catch (err) { throw Errors.OutOfStock.is(err) ? forward(err) : err; }
 */
export function forward<Thrown>(error: Thrown): Thrown {
  if (!isErrPack(error) || !error.remote || isTransportFailure(error)) return error;
  // The details have been through their schema once, at the other end.
  const entry = { ...(entryOf(error) as Entry), details: undefined };
  const { details, issues, headers } = error;
  return createError(entry, { details, issues, headers, cause: error }) as Thrown;
}

/** Only an envelope holds an error to pass on. An older copy of errpack marks no kind. */
function isTransportFailure({ kind = "api", internal }: ErrPack & Partial<ClientError>): boolean {
  return kind !== "api" || internal !== undefined;
}
