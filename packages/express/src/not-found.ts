import type { Settings } from "@errpack/core/internal-adapter";
import type { RequestHandler, Response } from "express";
import { sendNotFound } from "./send.ts";

/** The handler for requests that no route took. */
export function notFoundHandler(settings: Settings): RequestHandler {
  return (req, res, next) => {
    // A handler may send its reply and still call `next()`.
    if (!settings.notFound || res.headersSent) return next();
    if (req.method !== "OPTIONS") return sendNotFound(settings, res);
    replaceStock404(settings, res);
    next();
  };
}

/** Only past its last handler does Express decide between an `Allow` reply and its own 404 page. */
function replaceStock404(settings: Settings, res: Response): void {
  const { end } = res;
  res.end = (...args: unknown[]): Response => {
    res.end = end;
    const isPage = String(res.getHeader("content-type")).startsWith("text/html");
    if (res.statusCode !== 404 || !isPage || res.headersSent) return Reflect.apply(end, res, args);
    sendNotFound(settings, res);
    return res;
  };
}
