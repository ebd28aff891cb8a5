import { type RawInput, unreadBody } from "../../server/input/read-input.ts";
import { isRecord, peek } from "../../unknown-values.ts";
import type { RawRequest } from "./http.ts";

/** Express's request, or Fastify's, which keeps Node's in `raw`. */
export interface ParsedRequest {
  readonly raw?: unknown;
  readonly url?: string | undefined;
  readonly headers: RawRequest["headers"];
  readonly params?: unknown;
  readonly body?: unknown;
}

/** The parts of a request that the app's parsers have seen. */
export function nodeInput(request: ParsedRequest): RawInput {
  const { params, headers } = request;
  const contentType = headers["content-type"]?.toString();
  return {
    params,
    url: request.url ?? "",
    headers,
    contentType,
    body: bodyOf(request),
    leavesFiles: true,
  };
}

function bodyOf(request: ParsedRequest): unknown {
  const { body, headers } = request;
  const isSent =
    Number(headers["content-length"]) > 0 || headers["transfer-encoding"] !== undefined;
  if (body === undefined) return isSent ? unreadBody : undefined;
  if (body === "" && !isSent) return undefined;
  if (!isRecord(body)) return body;
  const stream = request.raw ?? request;
  const isUnread = isSent && peek(stream, "readableDidRead") === false;
  // A serverless host gives the bytes here too, until a parser reads the stream.
  if (ArrayBuffer.isView(body))
    return body.byteLength === 0 ? undefined : isUnread ? unreadBody : body;
  if (!isEmpty(body))
    return /^multipart/i.test(String(headers["content-type"])) ? fieldValues(body) : body;
  // Express's parsers give `{}` for no body, and in version 4 for one that they did not read.
  if (isSent) return isUnread ? unreadBody : body;
  return peek(stream, "httpVersionMajor") === 2 ? body : undefined;
}

function isEmpty(body: object): boolean {
  for (const _ in body) return false;
  return true;
}

/** @fastify/multipart, with `attachFieldsToBody: true`, puts each text in an object that describes it. */
function fieldValues(body: object): object {
  const textOf = (part: unknown): unknown => {
    if (Array.isArray(part)) return part.map(textOf);
    return peek(part, "type") === "field" && peek(part, "fieldname") !== undefined
      ? peek(part, "value")
      : part;
  };
  return Object.fromEntries(Object.entries(body).map(([key, part]) => [key, textOf(part)]));
}
