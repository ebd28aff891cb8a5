import { isRecord, peek } from "@errpack/core/internal-plan";
import { isPlainText } from "../parse-json.ts";
import type { Reply } from "../reply.ts";
import type { AnyResponse, FetchResponse, ParsedResponse } from "./any-response.ts";
import { readText, type Text } from "./read-text.ts";

/** A reply, whichever library fetched it. */
export interface Received extends Partial<Text> {
  readonly reply: Reply;
  /** The body, where the library has parsed it and so there is no text. */
  readonly parsed?: unknown;
  /** The reply is to a `HEAD`, so it says nothing by having no body. */
  readonly isHead?: boolean;
  readonly limit?: number;
}

const mebibyte = 1024 * 1024;

/** The response in the rejection of a library that rejects on a status. Anything else is rethrown. */
export function responseIn(failure: unknown): AnyResponse {
  const response = peek(failure, "response") as AnyResponse | undefined;
  // A 2xx in a rejection is one whose body broke off.
  if (!isResponse(response) || response.status < 300) throw failure;
  const { status, headers } = response;
  if (isUnread(response) || "data" in response) return response;
  // ky 2 has read the body into its error.
  return { status, headers, data: peek(failure, "data") ?? "" };
}

/** Throws, naming `taker`, unless a value is a response whose body can still be had. */
export function checkReadable(value: unknown, taker: string): AnyResponse {
  if (isResponse(value) && (isUnread(value) || "data" in value)) return value;
  const takes = "an unread fetch Response, or a response of axios or ky";
  throw new TypeError(`errpack: ${taker} takes ${takes}. For a body, use unpack.`);
}

function isResponse(value: unknown): value is AnyResponse {
  const hasBody = isRecord(value) && (typeof value.text === "function" || "data" in value);
  return hasBody && typeof value.status === "number" && isRecord(value.headers);
}

function isUnread(response: AnyResponse): response is FetchResponse {
  return "text" in response && !response.bodyUsed;
}

/** Reads a response's body. */
export async function receive(response: AnyResponse, maxBytes = 32 * mebibyte): Promise<Received> {
  const { status, headers } = response;
  const header = (name: string): string | undefined =>
    ("get" in headers ? headers.get(name) : peek(headers, name))?.toString();
  const reply = { status, header };
  const limit = status < 300 ? maxBytes : Math.min(maxBytes, mebibyte);
  const body = isUnread(response)
    ? await readText(response, limit)
    : await fromParsed(response, reply, limit);
  return { ...body, reply, limit, isHead: body.text === "" && isHead(response, reply) };
}

function fromParsed(
  { data, config }: ParsedResponse,
  { header }: Reply,
  limit: number,
): Promise<Text> | Pick<Received, "text" | "parsed"> {
  const type = config?.responseType ?? "json";
  if (/^(arraybuffer|blob|stream)$/.test(type)) return readText(new Response(data as Blob), limit);
  if (typeof data !== "string") return { parsed: data };
  // Text is either a JSON string that was parsed, or a body that could not be.
  const wasParsed = type === "json" && /json/.test(`${header?.("content-type")}`);
  return wasParsed && isPlainText(data) ? { parsed: data } : { text: data };
}

/** A response does not name its method, but only one to a `HEAD` announces a body and has none. */
function isHead(response: AnyResponse, { header }: Reply): boolean {
  const { config, body, url } = response as Partial<FetchResponse & ParsedResponse>;
  if (config?.method) return /^head$/i.test(config.method);
  const length = header?.("content-length");
  if (length) return length !== "0";
  return body === null && Boolean(url || header?.("content-type"));
}
