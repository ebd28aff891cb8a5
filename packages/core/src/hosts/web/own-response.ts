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
