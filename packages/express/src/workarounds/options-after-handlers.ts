import type { Response } from "express";

/**
 * Only past its last handler does Express decide whether an `OPTIONS` request gets an `Allow` reply
 * or its own 404 page. It sets the status first, so a request that succeeds keeps its `end`.
 */
export function replaceStock404(res: Response, sendOurs: () => void): void {
  const plain = { configurable: true, enumerable: true, writable: true };
  const before = res.statusCode;
  Object.defineProperty(res, "statusCode", {
    configurable: true,
    get: () => before,
    set(value: number) {
      Object.defineProperty(res, "statusCode", { ...plain, value });
      if (value === 404) replacePage(res, sendOurs);
    },
  });
}

function replacePage(res: Response, sendOurs: () => void): void {
  const { end } = res;
  res.end = (...args: unknown[]): Response => {
    res.end = end;
    const isPage = String(res.getHeader("content-type")).startsWith("text/html");
    if (!isPage || res.headersSent) return Reflect.apply(end, res, args);
    sendOurs();
    return res;
  };
}
