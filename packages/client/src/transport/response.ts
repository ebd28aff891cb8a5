import { causeChain, isRecord, peek } from "@errpack/core/internal-plan";

/** A response of `fetch`, node-fetch, React Native or ky. */
export interface FetchResponse {
  readonly status: number;
  readonly headers: { get(name: string): string | null };
  readonly url?: string;
  readonly body?: unknown;
  readonly bodyUsed?: boolean;
  text(): Promise<string>;
}

/** A response of axios, which has read the body already. */
export interface ParsedResponse {
  readonly status: number;
  readonly headers: object;
  readonly data: unknown;
  readonly config?: { readonly method?: string; readonly responseType?: string };
}

/** A response of `fetch`, node-fetch, React Native, ky or axios. */
export type AnyResponse = FetchResponse | ParsedResponse;

/** The options of `safe` and `unwrap`. */
export interface ReadOptions {
  /** The most that is read of a body or an event: 32 MiB by default, and 1 MiB unless it is a 2xx. */
  readonly maxBytes?: number;
  /** The request's signal, or `null` if it has none. With either, an abort is known for certain. */
  readonly signal?: { readonly aborted: boolean; readonly reason?: unknown } | null;
  /** The request's method. A reply to `HEAD` needs no body. */
  readonly method?: string;
}

/** What is known of a reply beside its body. Nothing is, where only the body is left. */
export interface Reply {
  readonly status?: number | undefined;
  readonly headers?: object | undefined;
}

/** Whether a value is the response of a library that we know. */
export function isResponse(value: unknown): value is AnyResponse {
  const hasBody = isRecord(value) && (typeof value.text === "function" || "data" in value);
  return hasBody && typeof value.status === "number" && isRecord(value.headers);
}

/** Whether the body of a response is still to be read. */
export function isUnread(response: AnyResponse): response is FetchResponse {
  return "text" in response && !response.bodyUsed;
}

/** One header of a reply, by its lower-case name; empty if there is none. */
export function headerOf({ headers = {} }: Reply, name: string): string {
  return `${("get" in headers ? (headers as Headers).get(name) : peek(headers, name)) ?? ""}`;
}

/** The headers of any library as the standard class. */
export function toHeaders({ headers = {} }: Reply): Headers {
  if (headers instanceof Headers) return headers;
  const copy = new Headers();
  const pairs = Symbol.iterator in headers ? (headers as Headers) : Object.entries(headers);
  for (const [name, values] of pairs) for (const value of [values].flat()) copy.append(name, value);
  return copy;
}

/** Whether a response with no body answers a `HEAD`. */
export function answersHead(response: AnyResponse, given: string | undefined): boolean {
  const { config, body, url, type } = response as Partial<Response & ParsedResponse>;
  const method = given ?? config?.method;
  if (method) return /^head$/i.test(method);
  // A response that was made by hand proves nothing. On the wire, any other method would have given
  // a stream, and would have broken off before the length that it announced.
  if (!url && body !== undefined) return false;
  if (body === null && /basic|cors/.test(`${type}`)) return true;
  return +headerOf(response, "content-length") > 0 && !headerOf(response, "content-encoding");
}

/** The response in a rejection: itself, that of the library's error, or that of a cause. */
export function responseIn(rejection: unknown): AnyResponse | undefined {
  for (const link of causeChain(rejection)) {
    const response = peek(link, "response") ?? link;
    if (!isResponse(response)) continue;
    // axios leaves `data` unset where the body broke off.
    if ("data" in response) return response.data === undefined ? undefined : response;
    const { status, headers } = response;
    const config = { method: peek(peek(link, "request"), "method") as string };
    // ky 2 has read the body into its error.
    return isUnread(response)
      ? response
      : { status, headers, config, data: peek(link, "data") ?? "" };
  }
  return undefined;
}
