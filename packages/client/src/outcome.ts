// The way from a request's promise to data or an error, which every function of the client takes.
import { type Contract, contractOf } from "@errpack/core/internal-plan";
import { apiError } from "./body/api-error.ts";
import { checkData } from "./body/data.ts";
import { parseJson } from "./body/json.ts";
import { decode } from "./body/verdict.ts";
import { type ClientError, unexpectedError } from "./client-error.ts";
import { readEvents } from "./events.ts";
import { fileIn } from "./file.ts";
import { breakError, type Content, type Explain, readBody } from "./transport/read-body.ts";
import {
  type AnyResponse,
  answersHead,
  headerOf,
  isResponse,
  isUnread,
  type ReadOptions,
  type Reply,
  responseIn,
} from "./transport/response.ts";

/** What a request came to. */
export interface Outcome {
  readonly data?: unknown;
  readonly error?: ClientError;
  /** The JSON of the body, else its text. */
  readonly body?: unknown;
}

const mebibyte = 2 ** 20;

/** Waits for a response and decodes it. Throws, naming `caller`, if it is given anything else. */
export function outcomeOf(
  caller: string,
  packer: unknown,
  request: unknown,
  options: ReadOptions,
  explain: Explain,
): Promise<Outcome> {
  return Promise.resolve(request).then(
    (response) => {
      const contract = contractOf(packer, caller);
      if (isResponse(response) && (isUnread(response) || "data" in response)) {
        return fromResponse(contract, response, options, explain);
      }
      const takes = "an unread fetch Response, or a response of axios or ky";
      throw new TypeError(`errpack: ${caller} takes ${takes}. For a body, use unpack.`);
    },
    (rejection) => fromRejection(contractOf(packer, caller), rejection, options, explain),
  );
}

/** A rejection may hold the server's response, but it is never a success. */
async function fromRejection(
  contract: Contract,
  rejection: unknown,
  options: ReadOptions,
  explain: Explain,
): Promise<Outcome> {
  const response = responseIn(rejection);
  if (response && !options.signal?.aborted) {
    const outcome = await fromResponse(contract, response, options, explain);
    if (outcome.error?.kind === "api" || response.status >= 300) return outcome;
  }
  return { error: explain(rejection, response) };
}

async function fromResponse(
  contract: Contract,
  response: AnyResponse,
  { maxBytes = 32 * mebibyte, signal, method }: ReadOptions,
  explain: Explain,
): Promise<Outcome> {
  const { status } = response;
  const type = headerOf(response, "content-type");
  const isOk = status >= 200 && status < 300;
  const limit = isOk ? maxBytes : Math.min(maxBytes, mebibyte);
  const onBreak = (cause: unknown, text = ""): ClientError =>
    breakError(cause, text, response, signal, explain);
  const { endpoint, events, file } = contract.route ?? {};
  if (isOk && events && /^text\/event-stream/.test(type)) {
    return { data: readEvents(contract, response, limit, onBreak) };
  }
  const download = isOk && file && (await fileIn(contract, file, response));
  if (download) return { data: download };

  const content = await readBody(response, limit);
  const { text, tooLong, broke } = content;
  if (tooLong) return { error: unexpectedError(`more than ${limit} bytes: ${text}`, response) };
  if (broke) return { error: onBreak(broke.cause, text) };
  if (text === "" && answersHead(response, method ?? endpoint?.method)) {
    if (isOk && !/html|problem/.test(type)) return {};
    if (/json/.test(type) && status >= 400) return { error: apiError(contract, {}, response) };
  }
  const outcome = fromContent(contract, content, response);
  const { error, body } = outcome;
  if (error) return outcome;
  if (events || file) return { error: unexpectedError(text ?? textOf(body), response), body };
  if (body === undefined) return outcome;
  const { data, misfit } = checkData(contract, outcome.data, body);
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
