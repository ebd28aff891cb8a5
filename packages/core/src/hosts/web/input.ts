import { builtin } from "../../catalog/builtin.ts";
import type { EndpointContract } from "../../contract/api.ts";
import { fallbackError } from "../../contract/fallbacks.ts";
import { limits } from "../../limits.ts";
import {
  type CheckedInput,
  readInput,
  takesBody,
  unreadBody,
} from "../../server/input/read-input.ts";
import type { OptionRule } from "../../server/options.ts";
import { catchAsync } from "../../unknown-values.ts";

type Route = EndpointContract["route"];

/** What an adapter knows of a web `Request` beyond the request itself. */
interface Source {
  readonly params: unknown;
  readonly bodyLimit: number | undefined;
  /** The host's own reader of the body, if it has one that can read twice. */
  readonly cache?: Pick<Request, "text" | "arrayBuffer" | "formData">;
}

/** The rule for an adapter's `bodyLimit`. */
export const bodyLimitRule: OptionRule = [
  (value) => typeof value === "number" && value >= 0,
  "a number of bytes",
];

/** Reads and checks an endpoint's input. It gives a promise only if the body or a schema needs one. */
export function readWebInput(
  route: Route,
  request: Request,
  source: Source,
): CheckedInput | Promise<CheckedInput> {
  const { url, headers } = request;
  const contentType = route.input.body && headers.get("content-type");
  const check = (body: unknown) =>
    readInput(route, { params: source.params, url, headers, contentType, body });
  return route.input.body ? bodyOf(route, request, source).then(check) : check(undefined);
}

/** A part of a URL's path as text. Throws the 400 that Node's frameworks give for a bad escape. */
export function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    throw fallbackError(builtin.BadURL);
  }
}

async function bodyOf(
  route: Route,
  request: Request,
  { bodyLimit, cache }: Source,
): Promise<unknown> {
  const limit =
    bodyLimit ?? (route.bodyType === "multipart" ? limits.uploadBytes : limits.bodyBytes);
  const contentType = request.headers.get("content-type") ?? "";
  const isTaken = takesBody(route, contentType);
  const size = await sizeOf(request, isTaken ? limit : 0);
  if (size === 0) return undefined;
  if (!isTaken) return unreadBody;
  if (size !== undefined && size > limit) throw tooLarge(limit);

  // It is read apart from parsing, so that a failure to read is not taken for bad input.
  const reader = cache ?? request;
  if (route.bodyType === "json") {
    const text = await reader.text();
    // Middleware may have read a body of no declared length, so that it could not be counted.
    if (text.length > limit) throw tooLarge(limit);
    return text === "" ? undefined : parsed(() => JSON.parse(text));
  }
  const form =
    cache && request.bodyUsed
      ? cache
      : new Response(await reader.arrayBuffer(), { headers: { "content-type": contentType } });
  return parsed(() => form.formData());
}

/** A body's size, counted no further than just past a limit. Unknown if it has been read. */
async function sizeOf(request: Request, limit: number): Promise<number | undefined> {
  const { headers } = request;
  const declared = headers.has("transfer-encoding") ? null : headers.get("content-length");
  if (declared && /^\d+$/.test(declared)) return Number(declared);
  if (request.bodyUsed) return undefined;
  const reader = request.clone().body?.getReader();
  let size = 0;
  while (reader && size <= limit) {
    const { done, value } = await reader.read();
    if (done) return size;
    size += value.byteLength;
  }
  catchAsync(reader?.cancel());
  return size;
}

async function parsed(parse: () => unknown): Promise<unknown> {
  try {
    return await parse();
  } catch {
    // A parser's own error quotes the body.
    throw fallbackError(builtin.InputBody);
  }
}

function tooLarge(limit: number): Error {
  const cause = new RangeError(`errpack: the body is over the bodyLimit of ${limit} bytes.`);
  return fallbackError(builtin.TooLarge, { cause });
}
