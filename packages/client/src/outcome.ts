// The way from a request's promise to data or an error, which every function of the client takes.
import { type Contract, contractOf } from "@errpack/core/internal-plan";
import { apiError } from "./body/api-error.ts";
import { checkData } from "./body/data.ts";
import { parseJson } from "./body/json.ts";
import { decode } from "./body/verdict.ts";
import {
  type ClientError,
  interruptedError,
  isClientError,
  unexpectedError,
} from "./client-error.ts";
import { type Content, readBody } from "./transport/read-body.ts";
import { interruptionOf, isError, responseIn } from "./transport/rejection.ts";
import {
  type AnyResponse,
  answersHead,
  headerOf,
  isResponse,
  isUnread,
  type ReadOptions,
  type Reply,
} from "./transport/response.ts";

/** What a request came to. */
export interface Outcome {
  readonly data?: unknown;
  readonly error?: ClientError;
  /** The JSON of the body, else its text. */
  readonly body?: unknown;
  /** What the transport itself rejected with, where the server said nothing that can be decoded. */
  readonly rejection?: unknown;
}

const mebibyte = 2 ** 20;

/** Waits for a response and decodes it. Rejects only if `caller` was given the wrong arguments. */
export function outcomeOf(
  packer: unknown,
  request: unknown,
  options: ReadOptions,
  caller: string,
): Promise<Outcome> {
  return Promise.resolve(request).then(
    (response) => {
      const contract = contractOf(packer, caller);
      if (isResponse(response) && (isUnread(response) || "data" in response)) {
        return fromResponse(contract, response, options);
      }
      const takes = "an unread fetch Response, or a response of axios or ky";
      throw new TypeError(`errpack: ${caller} takes ${takes}. For a body, use unpack.`);
    },
    (rejection) => fromRejection(contractOf(packer, caller), rejection, options),
  );
}

/** A rejection may hold the server's error, but it is never a success. */
async function fromRejection(
  contract: Contract,
  rejection: unknown,
  options: ReadOptions,
): Promise<Outcome> {
  const interruption = interruptionOf(rejection, options.signal);
  const response = responseIn(rejection);
  if (!options.signal?.aborted) {
    if (isClientError(rejection)) return { error: rejection };
    const mayBeBody = interruption.kind === "unexpected" && !isError(rejection);
    const outcome = response
      ? await fromResponse(contract, response, options)
      : fromContent(contract, { parsed: mayBeBody ? rejection : undefined }, {});
    if (outcome.error?.kind === "api" || Number(response?.status) >= 300) return outcome;
  }
  return { error: interruptedError(interruption, response), rejection };
}

async function fromResponse(
  contract: Contract,
  response: AnyResponse,
  { maxBytes = 32 * mebibyte, signal, method }: ReadOptions,
): Promise<Outcome> {
  const { status } = response;
  const limit = status < 300 ? maxBytes : Math.min(maxBytes, mebibyte);
  const content = await readBody(response, limit);
  const { text, tooLong, broke } = content;
  if (tooLong) return { error: unexpectedError(`more than ${limit} bytes: ${text}`, response) };
  if (broke) {
    const { cause } = broke;
    const interruption = interruptionOf(cause, signal);
    // The caller's own signal is not the other service's fault.
    return interruption.kind === "abort" || Object(cause).name === "TimeoutError"
      ? { error: interruptedError(interruption, response), rejection: cause }
      : { error: unexpectedError(`a body that broke off: ${text}`, response, interruption) };
  }
  if (text === "" && answersHead(response, method)) {
    const type = headerOf(response, "content-type");
    if (status >= 200 && status < 300 && !/html|problem/.test(type)) return {};
    if (/json/.test(type) && status >= 400) return { error: apiError(contract, {}, response) };
  }
  const outcome = fromContent(contract, content, response);
  const { error, body } = outcome;
  if (error || body === undefined) return outcome;
  const { data, misfit } = checkData(contract, outcome.data);
  if (!misfit) return { data, body };
  return { error: unexpectedError(`data that does not fit ep.data, at ${misfit}`, response), body };
}

/** Decodes a body or its text. One that is not the envelope becomes an error too. */
export function fromContent(contract: Contract, { text, parsed }: Content, reply: Reply): Outcome {
  if (reply.status === 204 || reply.status === 205) return {};
  const body = text === undefined ? parsed : parseJson(text);
  const decoded = body === undefined ? undefined : decode(contract, body, reply);
  return {
    ...(decoded ?? { error: unexpectedError(text ?? textOf(body), reply) }),
    body: body === undefined ? text || undefined : body,
  };
}

function textOf(body: unknown): string {
  try {
    return JSON.stringify(body) ?? "";
  } catch {
    return "a body that is not JSON";
  }
}
