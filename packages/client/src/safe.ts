import type { Packer } from "@errpack/core/contract";
import { contractOf } from "@errpack/core/internal-plan";
import type { $ZodType } from "zod/v4/core";
import { decode } from "./body/verdict.ts";
import { type ClientError, isClientError, usageError } from "./client-error.ts";
import type { SentBody, SentData } from "./data-types.ts";
import { type Outcome, outcomeOf } from "./outcome.ts";
import { isError, rejectionError } from "./transport/rejection.ts";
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
  const result = await toResult(safeOutcome("safe", packer, response, options));
  return result as SafeResult<SentData<Shape>, SentBody<Shape>>;
}

/** What a request came to, with a decoded error in the place of any rejection. */
export function safeOutcome(
  caller: string,
  packer: unknown,
  request: unknown,
  options: ReadOptions,
): Promise<Outcome> {
  return outcomeOf(caller, packer, request, options, (rejection, reply) => {
    const error = rejectionError(rejection, options.signal, reply);
    if (reply || options.signal?.aborted) return error;
    // An interceptor may have decoded the reply itself, or kept only its body.
    if (isClientError(rejection)) return rejection;
    const isBody = typeof rejection === "object" && !isError(rejection);
    const sent = isBody ? decode(contractOf(packer, caller), rejection, {})?.error : undefined;
    // A plain copy of the transport's error has a code too, but not one of the catalog's.
    return sent && (error.kind === "unexpected" || sent.name !== "ErrPack") ? sent : error;
  });
}

/** An outcome as `safe` gives it, where a mistake of the caller's is one more error. */
export async function toResult(outcome: Promise<Outcome>): Promise<SafeResult<unknown>> {
  const { data, error, body } = await outcome.catch(
    (cause): Outcome => ({ error: isClientError(cause) ? cause : usageError(cause) }),
  );
  return { data, error, body } as SafeResult<unknown>;
}
