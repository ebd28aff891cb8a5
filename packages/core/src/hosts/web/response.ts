import { hasNoBody } from "../../catalog/status.ts";
import type { Answer } from "../../server/answer.ts";

/** A rendered response as a web `Response`. */
export function toWebResponse(
  rendered: Pick<Answer, "status" | "headers" | "stream"> & { readonly body: string | null },
): Response {
  const { status, stream } = rendered;
  const body = stream === undefined ? rendered.body : (stream as ReadableStream | null);
  // Hosts take a plain object fastest, but only a list can hold several cookies.
  const headers =
    rendered.headers["set-cookie"] === undefined
      ? ({ ...rendered.headers } as Record<string, string>)
      : Object.entries(rendered.headers).flatMap(([name, values]) =>
          [values].flat().map((value): [string, string] => [name, value]),
        );
  return new Response(hasNoBody(status) ? null : body, { status, headers });
}

/** Whether a value is a `Response`. Servers and frameworks swap that class for their own. */
export function isResponse(value: unknown): value is Response {
  return value instanceof Response || Object.prototype.toString.call(value) === "[object Response]";
}

/** Whether a response is another service's reply, or stands for a failed call. */
export function isFetched(response: Response): boolean {
  return response.url !== "" || response.status === 0;
}

/** A handler's own response with one more header, unless it has that one. Copied only if need be. */
export function withHeader(response: Response, name: string, value: string): Response {
  // A host knows an upgrade by its very object, and `Response.error()` cannot be copied.
  if (response.status < 200 || response.headers.has(name)) return response;
  try {
    // One with no body may serve many requests. The type is asked first, since a look at the body
    // makes some hosts send it as a stream.
    if (response.headers.has("content-type") || response.body !== null) {
      response.headers.set(name, value);
      return response;
    }
  } catch {
    // The headers of a fetched response cannot be changed.
  }
  // Given the response itself, Hono's Node server would have the copy share its headers.
  const { body, status, statusText } = response;
  const headers = new Headers(response.headers);
  headers.set(name, value);
  return new Response(body, { status, statusText, headers });
}
