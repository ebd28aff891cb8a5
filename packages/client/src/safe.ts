import { builtin, type Packer } from "@errpack/core/contract";
import { contractOf, peek } from "@errpack/core/internal-plan";
import type { $ZodType } from "zod/v4/core";
import type { SentBody, SentData } from "./data-types.ts";
import { asClientError, type ClientError, interrupted } from "./failures.ts";
import { type Outcome, settle } from "./settle.ts";
import type { AnyResponse, ReadOptions } from "./transport/any-response.ts";
import { interruptionOf } from "./transport/failure-kind.ts";
import { checkReadable, responseIn } from "./transport/receive.ts";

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
  const { data, error, body } = await attempt(packer, response, options).catch(misuse);
  return { data, error, body } as SafeResult<SentData<Shape>, SentBody<Shape>>;
}

async function attempt(
  packer: unknown,
  response: AnyResponse | PromiseLike<AnyResponse>,
  options: ReadOptions,
): Promise<Outcome> {
  const lost = (failure: unknown): Outcome => ({
    error: interrupted(interruptionOf(failure, options.signal)),
  });
  const read = (reply: unknown): Promise<Outcome> =>
    settle(contractOf(packer, "safe"), checkReadable(reply, "safe"), options).catch(lost);
  return Promise.resolve(response).catch(responseIn).then(read, lost);
}

function misuse(cause: unknown): Outcome {
  const msg = String(peek(cause, "message"));
  return { error: asClientError(builtin.Logic({ msg, cause }), "usage") };
}
