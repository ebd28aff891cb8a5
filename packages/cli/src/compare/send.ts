import { once } from "node:events";
import http, { type IncomingMessage } from "node:http";
import https from "node:https";
import { brotliDecompressSync, unzipSync } from "node:zlib";
import { reasonOf } from "../report.ts";
import {
  type Body,
  type Header,
  mediaTypeOf,
  type Reply,
  type Request,
  textOrBytes,
} from "./message.ts";

const maxReplyBytes = 64 * 2 ** 20;

// HTTP/2's pseudo-headers, and what was true only of the recorded connection, coding or cache.
const stale =
  /^(:.*|host|connection|keep-alive|proxy-.*|te|trailer|upgrade|http2-settings|expect|content-length|(accept|content|transfer)-encoding|if-modified-since)$/;

/** Why a request got no reply. */
export class NoReply extends Error {
  /** Whether the server took the connection. */
  readonly connected: boolean;

  constructor(message: string, connected: boolean) {
    super(message);
    this.connected = connected;
  }
}

/** A recorded request as it is sent again. */
export function replayable(request: Request): Request {
  // On a write, If-None-Match is a precondition, and has nothing to do with a cache.
  const isRead = request.method === "GET" || request.method === "HEAD";
  const kept = request.headers.filter(
    ([name]) => !stale.test(name) && !(isRead && name === "if-none-match"),
  );
  const target = request.target.replace(/[^!-~]+/g, (text) =>
    Buffer.from(text).toString("hex").toUpperCase().replace(/../g, "%$&"),
  );
  return { ...request, target, headers: kept };
}

/** Sends a request to `server` and nowhere else. Rejects with `NoReply`. */
export async function send(server: string, request: Request, seconds: number): Promise<Reply> {
  const signal = AbortSignal.timeout(Math.ceil(seconds * 1000));
  const isSecure = server.startsWith("https:");
  let call: http.ClientRequest | undefined;
  let connected = false;
  try {
    const options = { method: request.method, path: request.target, headers: outgoing(request) };
    call = (isSecure ? https : http).request(server, { ...options, agent: false, signal });
    call.on("socket", (socket) =>
      socket.once(isSecure ? "secureConnect" : "connect", () => {
        connected = true;
      }),
    );
    // A server may answer, and hang up, before it has read the whole body.
    call.on("error", () => {});
    // Beside a body of text, Node would write the headers as UTF-8 too.
    call.end(request.body && Buffer.from(request.body));
    const [response] = (await once(call, "response", { signal })) as [IncomingMessage];
    const headers = Object.entries(response.headersDistinct).flatMap(([name, values = []]) =>
      values.map((value): Header => [name, value]),
    );
    return { status: response.statusCode ?? 0, headers, body: await readBody(response, headers) };
  } catch (error) {
    const reason = (error as NodeJS.ErrnoException).code ?? reasonOf(error);
    if (!call) throw new NoReply(`the request is not valid HTTP (${reason})`, true);
    if (signal.aborted)
      throw new NoReply(`timed out after ${seconds} s (see --timeout)`, connected);
    throw new NoReply(
      connected ? `the reply was cut off or broken (${reason})` : reason,
      connected,
    );
  } finally {
    call?.destroy();
  }
}

function outgoing({ headers, body }: Request): Record<string, string> {
  const joined = new Map<string, string>();
  for (const [name, text] of headers) {
    // Node writes a header as Latin-1.
    const value = /[^\0-\xff]/.test(text) ? Buffer.from(text).toString("latin1") : text;
    // HTTP/2 gives each cookie a header of its own.
    const separator = name === "cookie" ? "; " : ", ";
    joined.set(name, joined.has(name) ? joined.get(name) + separator + value : value);
  }
  if (body !== undefined) joined.set("content-length", String(Buffer.byteLength(body)));
  return Object.fromEntries(joined);
}

async function readBody(response: IncomingMessage, headers: readonly Header[]): Promise<Body> {
  // A stream of events may never end.
  if (mediaTypeOf({ headers }) === "text/event-stream") return undefined;
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of response) {
    chunks.push(chunk);
    length += chunk.length;
    if (length > maxReplyBytes) return undefined;
  }
  const bytes = Buffer.concat(chunks);
  const coding = length > 0 ? (response.headers["content-encoding"] ?? "") : "";
  if (!/^(br|gzip|deflate)$/i.test(coding)) return textOrBytes(bytes, headers);
  const unpack = /br/i.test(coding) ? brotliDecompressSync : unzipSync;
  return textOrBytes(unpack(bytes, { maxOutputLength: maxReplyBytes }), headers);
}
