import { readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { isRecord } from "@errpack/core/internal-catalog";
import { reasonOf, UsageError } from "../report.ts";
import {
  type Body,
  type Entry,
  type Header,
  headerOf,
  mediaTypeOf,
  type Reply,
  textOrBytes,
} from "./message.ts";

/** Just under the longest text that Node can parse. */
const maxMebibytes = 500;

/** An entry of a HAR file. */
export interface Recorded extends Entry {
  /** Why it cannot be sent again, in words that follow a count. */
  readonly obstacle: string | undefined;
}

type Fields = Readonly<Record<string, unknown>>;

// Each tool leaves out other fields, or writes null in them.
const fieldsOf = (value: unknown): Fields => (isRecord(value) ? value : {});
const textOf = (value: unknown): string => (typeof value === "string" ? value : "");

/** The entries of a HAR file, as Chrome, Firefox, Playwright or mitmproxy wrote it. */
export function readHar(file: string): Recorded[] {
  const notHar = (reason: string): UsageError =>
    new UsageError(`${file} is not a HAR file: ${reason}.`);
  const { entries } = fieldsOf(fieldsOf(parseJson(readBytes(file), notHar)).log);
  if (!Array.isArray(entries)) throw notHar('it has no list at "log.entries"');
  const recorded = entries.map((entry, index) => {
    const { method, url } = fieldsOf(fieldsOf(entry).request);
    if (/^[a-z-]+$/i.test(textOf(method)) && typeof url === "string")
      return { read: readEntry(entry, dirname(file)), at: Date.parse(entry.startedDateTime) };
    throw notHar(`entry ${index + 1} has no request with a valid method and a URL`);
  });
  // HAR leaves it to the reader to put the entries in the order in which they were sent.
  if (recorded.every(({ at }) => !Number.isNaN(at))) recorded.sort((a, b) => a.at - b.at);
  return recorded.map(({ read }) => read);
}

function readBytes(file: string): Buffer {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats?.isFile()) throw new Error(stats ? "it is not a file" : "there is no such file");
    if (stats.size <= maxMebibytes * 2 ** 20) return readFileSync(file);
    throw new Error(`it is larger than ${maxMebibytes} MiB, the limit. Record a shorter session`);
  } catch (error) {
    throw new UsageError(`Cannot read ${file}: ${reasonOf(error)}.`);
  }
}

function parseJson(bytes: Buffer, notHar: (reason: string) => Error): unknown {
  const start = bytes.toString("hex", 0, 2);
  if (/^(504b|1f8b|789c|78da)/.test(start)) throw notHar("it is an archive. Unpack it first");
  const isUtf16 = /^(fffe|feff|7b00|007b)/.test(start);
  const encoding = isUtf16 ? `utf-16${/^(feff|00)/.test(start) ? "be" : "le"}` : "utf-8";
  try {
    return JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch (error) {
    // The parser's own message quotes the file, which holds credentials.
    const isText = error instanceof SyntaxError;
    throw notHar(isText ? "it is not JSON, or it was cut short" : "it is not UTF-8 text");
  }
}

function readEntry(entry: Fields, folder: string): Recorded {
  const [request, response] = [fieldsOf(entry.request), fieldsOf(entry.response)];
  // URL would resolve `..` and repair the odd spellings that a recording may be there to test.
  const [, server = "", target = ""] =
    /^(https?:\/\/[^/?#]+)([^#]*)/i.exec(textOf(request.url)) ?? [];
  const origin = URL.canParse(server) ? new URL(server).origin : "";
  const postData = fieldsOf(request.postData);
  const headers = withCookies(headersOf(request.headers, postData), request.cookies);
  const body = contentOf(postData, folder) || formOf(postData, headers);
  const length = Number(headerOf({ headers }, "content-length"));

  const obstacles = {
    "not HTTP": !origin || headerOf({ headers }, "upgrade").toLowerCase() === "websocket",
    // The browser records no cookies for a request that it never sent.
    "answered by the browser's cache or a mock":
      entry._fromCache || entry._wasFulfilled || response._fetchedViaServiceWorker,
    "recorded without the request's body": body
      ? lacksFiles(body, headers, length)
      : length > 0 || pairsOf(postData.params).length > 0,
  };
  const method = textOf(request.method).toUpperCase();
  return {
    origin,
    request: { method, target: target.startsWith("/") ? target : `/${target}`, headers, body },
    reply: replyOf(response, folder),
    obstacle: Object.entries(obstacles).find(([, holds]) => holds)?.[0],
  };
}

function replyOf(response: Fields, folder: string): Reply | undefined {
  const status = Number(response.status);
  if (!(status >= 200)) return undefined;
  const content = fieldsOf(response.content);
  const headers = headersOf(response.headers, content);
  const stored = contentOf(content, folder);

  // Chrome gives no text for an empty body. Firefox gives part of a long one, or none.
  const isEmpty = content.size === 0 && !headerOf({ headers }, "content-type");
  const length = stored === undefined ? 0 : Buffer.byteLength(stored);
  const isCut = length < Number(content.size) && (length === 0 || length >= 1e6);
  const whole = isCut ? undefined : (stored ?? (isEmpty ? "" : undefined));
  const body = Buffer.isBuffer(whole) ? textOrBytes(whole, headers) : whole?.replace(/^\ufeff/, "");
  // A 304 stands for the reply that the browser had kept, which is what it records as content.
  return status === 304
    ? { status: 200, headers, body: body || undefined }
    : { status, headers, body };
}

function pairsOf(list: unknown): [string, string][] {
  const items = Array.isArray(list) ? list.map(fieldsOf) : [];
  return items.map(({ name, value }) => [textOf(name), String(value ?? "")]);
}

function headersOf(list: unknown, content: Fields): Header[] {
  const headers = pairsOf(list).map(([name, value]): Header => [name.toLowerCase(), value]);
  const type = textOf(content.mimeType);
  // Browsers make up a type for a reply that has neither a type nor a body.
  const hasContent = Boolean(content.text || content._file || pairsOf(content.params).length);
  const isMissing = hasContent && type.includes("/") && !headerOf({ headers }, "content-type");
  return isMissing ? [...headers, ["content-type", type]] : headers;
}

/** Some tools list a request's cookies, and leave their header out. */
function withCookies(headers: Header[], cookies: unknown): Header[] {
  const cookie = pairsOf(cookies)
    .map((pair) => pair.join("="))
    .join("; ");
  return cookie && !headerOf({ headers }, "cookie") ? [...headers, ["cookie", cookie]] : headers;
}

/** Browsers record an upload's form without the bytes of its files. */
function lacksFiles(body: string | Buffer, headers: readonly Header[], length: number): boolean {
  return mediaTypeOf({ headers }) === "multipart/form-data" && Buffer.byteLength(body) < length;
}

function contentOf({ text, encoding, _file }: Fields, folder: string): Body {
  // Playwright may keep each body in a file beside the HAR, named by its hash.
  if (/^[\da-f]{40}\.\w+$/.test(textOf(_file))) return readBytes(join(folder, textOf(_file)));
  if (typeof text !== "string") return undefined;
  return text && encoding === "base64" ? Buffer.from(text, "base64") : text;
}

function formOf({ params }: Fields, headers: readonly Header[]): string | undefined {
  const isForm = headerOf({ headers }, "content-type").includes("x-www-form-urlencoded");
  return (isForm && new URLSearchParams(pairsOf(params)).toString()) || undefined;
}
