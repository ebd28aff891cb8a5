import type { Contract } from "@errpack/core/internal-plan";
import { checkData } from "./data.ts";
import { decode } from "./decode.ts";
import { type ClientError, notTheEnvelope } from "./failures.ts";
import { parseJson } from "./parse-json.ts";
import { remoteError } from "./remote-error.ts";
import type { AnyResponse, ReadOptions } from "./transport/any-response.ts";
import { interruptionOf } from "./transport/failure-kind.ts";
import { type Received, receive } from "./transport/receive.ts";

/** What a reply turned out to be. `body` is its JSON, else its text. */
export interface Outcome {
  readonly data?: unknown;
  readonly error?: ClientError;
  readonly body?: unknown;
}

/** Reads and decodes a response. Rejects only if the caller's signal ends the reading. */
export async function settle(
  compiled: Contract,
  response: AnyResponse,
  { maxBytes, signal }: ReadOptions,
): Promise<Outcome> {
  const received = await receive(response, maxBytes);
  const { reply, text, tooLong, broke, limit } = received;
  if (tooLong) return { error: notTheEnvelope(`more than ${limit} bytes: ${text}`, reply) };
  if (broke) {
    const interruption = interruptionOf(broke.cause, signal);
    // The caller's own signal is not the other service's fault.
    const isOwn = interruption.kind === "abort" || Object(broke.cause).name === "TimeoutError";
    if (isOwn) throw broke.cause;
    return { error: notTheEnvelope(`a body that broke off: ${text}`, reply, interruption) };
  }
  const outcome = outcomeOf(compiled, received);
  if (outcome.error || outcome.body === undefined) return outcome;
  const { body } = outcome;
  const { data, misfit } = checkData(compiled, outcome.data);
  if (misfit === undefined) return { data, body };
  return { error: notTheEnvelope(`data that does not fit ep.data, at ${misfit}`, reply), body };
}

/** Decodes a body or its text. A reply that is not the envelope becomes an error too. */
export function outcomeOf(compiled: Contract, { reply, text, parsed, isHead }: Received): Outcome {
  const { status = 200, header } = reply;
  if (status === 204 || status === 205) return {};
  if (isHead) {
    const type = header?.("content-type") ?? "";
    if (status >= 200 && status < 300 && !type.includes("html")) return {};
    if (status >= 400 && type.includes("json")) {
      return { error: remoteError(compiled, {}, undefined, reply) };
    }
  }
  const body = text === undefined ? parsed : parseJson(text);
  const decoded = body === undefined ? undefined : decode(compiled, body, reply);
  return {
    ...(decoded ?? { error: notTheEnvelope(text ?? textOf(body), reply) }),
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
