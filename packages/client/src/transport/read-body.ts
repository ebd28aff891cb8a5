import { isPlainText } from "../body/json.ts";
import { type ClientError, unexpectedError } from "../client-error.ts";
import {
  type AnyResponse,
  type FetchResponse,
  headerOf,
  isUnread,
  type ReadOptions,
  type Reply,
} from "./response.ts";

/** What a body may be: a web stream, a Node stream, or in React Native neither. */
export interface Stream {
  getReader?(): ReadableStreamDefaultReader<Uint8Array>;
  on?(event: "data", listener: (chunk: Uint8Array) => void): void;
  destroy?(reason?: Error): void;
}

/** As much of a body as could be read, and why that was not all of it. */
export interface Content {
  text?: string;
  /** The body, where the library has parsed it and so there is no text. */
  parsed?: unknown;
  tooLong?: boolean;
  broke?: { readonly cause: unknown };
}

/** Reads the body of any library's response. */
export async function readBody(response: AnyResponse, maxBytes: number): Promise<Content> {
  if (isUnread(response)) return readText(response, maxBytes);
  const { data, config } = response;
  const type = config?.responseType ?? "json";
  if (/buffer|blob|stream/.test(type)) return readText(new Response(data as Blob), maxBytes);
  if (typeof data !== "string") return { parsed: data };
  // Text is either a JSON string that was parsed, or a body that could not be.
  const wasParsed = type === "json" && /json/.test(headerOf(response, "content-type"));
  return wasParsed && isPlainText(data) ? { parsed: data } : { text: data };
}

/** Reads up to a size, and lets go of a connection that sends more. */
async function readText(response: FetchResponse, maxBytes: number): Promise<Content> {
  const body = response.body as Stream | null | undefined;
  const content: Content = { text: "" };
  let size = 0;
  const overflows = ({ length }: Uint8Array | string): boolean => {
    size += length;
    content.tooLong = size > maxBytes;
    return content.tooLong;
  };
  try {
    const reader = body?.getReader?.();
    if (reader) {
      const decoder = new TextDecoder();
      for (let done = false; !done; ) {
        const { value } = await reader.read();
        content.text += decoder.decode(value, { stream: !!value });
        done = !value || overflows(value);
      }
      reader.cancel().catch(() => {});
    } else {
      // node-fetch reports an earlier failure only through text(), so its stream is just watched.
      const whole = response.text();
      body?.on?.("data", (chunk) => overflows(chunk) && body.destroy?.(new RangeError()));
      content.text = await whole;
      if (size === 0) overflows(content.text);
    }
  } catch (cause) {
    content.broke = { cause };
  }
  return content;
}

/** What becomes of the transport's own rejection: `safe` makes it an error, and `unwrap` throws it. */
export type Explain = (rejection: unknown, reply?: Reply) => ClientError;

/** The error for a body that broke off. The caller's own abort is no fault of the service. */
export function breakError(
  cause: unknown,
  text: string,
  reply: Reply,
  signal: ReadOptions["signal"],
  explain: Explain,
): ClientError {
  const { name, code, type, message, cause: inner } = Object(cause);
  // Without the signal, whatever no transport would throw is the reason of an abort.
  const isReason =
    signal === undefined && !code && !/^(Type|Fetch)Error|,network/i.test(`${[name, message]}`);
  if (signal?.aborted || isReason || /^(Abort|Timeout|Canceled)Error$/.test(name)) {
    return explain(cause, reply);
  }
  const kind = /timed?out/i.test(`${[code, type, inner?.code]}`) ? "timeout" : "network";
  return unexpectedError(`a body that broke off: ${text}`, reply, kind, cause);
}
