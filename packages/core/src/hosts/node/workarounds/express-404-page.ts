import type { RawResponse } from "../http.ts";

/**
 * Only past its last handler does Express decide between its own 404 page and the `Allow` reply to
 * an `OPTIONS`. It sets the status first, so a request that succeeds keeps its own `end`.
 */
export function replace404Page(response: RawResponse, sendOurs: () => void): void {
  const plain = { configurable: true, enumerable: true, writable: true };
  const before = response.statusCode;
  Object.defineProperty(response, "statusCode", {
    configurable: true,
    get: () => before,
    set(value: number) {
      Object.defineProperty(response, "statusCode", { ...plain, value });
      if (value === 404) replaceAtEnd(response, sendOurs);
    },
  });
}

function replaceAtEnd(response: RawResponse, sendOurs: () => void): void {
  const { end } = response;
  response.end = (...args: unknown[]) => {
    response.end = end;
    const isPage = response.getHeader("content-security-policy") === "default-src 'none'";
    if (!isPage || response.headersSent) return Reflect.apply(end, response, args);
    sendOurs();
    return response;
  };
}
