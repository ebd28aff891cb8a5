import type { Packer } from "@errpack/core/contract";
import type { $ZodType } from "zod/v4/core";
import { type ClientError, isClientError, usageError } from "./client-error.ts";
import type { SentBody, SentData } from "./data-types.ts";
import { type Outcome, outcomeOf } from "./outcome.ts";
import { rejectionError } from "./transport/rejection.ts";
import type { AnyResponse, ReadOptions } from "./transport/response.ts";

/** What `safe` gives: data or an error, and the body as it was sent. */
export type SafeResult<Data, Body = unknown> =
  | { readonly data: Data; readonly error: undefined; readonly body: Body }
  | { readonly data: undefined; readonly error: ClientError; readonly body: unknown };

/**
 * The data or the error of a response, and its parsed body. It never rejects: a failed connection
 * and an abort are errors too, which `error.kind` tells apart.
 * @example const { data, error } = await safe(getUser, fetch("/users/7"));
 */
export async function safe<Shape extends $ZodType>(
  packer: Packer<Shape>,
  response: AnyResponse | PromiseLike<AnyResponse>,
  options: ReadOptions = {},
): Promise<SafeResult<SentData<Shape>, SentBody<Shape>>> {
  const result = await toResult(outcomeOf("safe", packer, response, options, rejectionError));
  return result as SafeResult<SentData<Shape>, SentBody<Shape>>;
}

/** An outcome as `safe` gives it, where a mistake of the caller's is one more error. */
export async function toResult(outcome: Promise<Outcome>): Promise<SafeResult<unknown>> {
  const { data, error, body } = await outcome.catch(
    (cause): Outcome => ({ error: isClientError(cause) ? cause : usageError(cause) }),
  );
  return { data, error, body } as SafeResult<unknown>;
}
