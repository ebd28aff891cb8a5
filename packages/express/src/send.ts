import { builtin } from "@errpack/core";
import {
  type Answer,
  abandon,
  answerOk,
  answerThrown,
  type Compiled,
  compiledOf,
  type Exchange,
  factsOf,
  fallbackError,
  isPlainId,
  orSuccess,
  type PackContext,
  pathOf,
  recogniseInRequest,
  type SendOptions,
  type Settings,
  setHeaders,
  statusFor,
  writeRaw,
} from "@errpack/core/internal-adapter";
import type { Response } from "express";
import { report } from "./log.ts";
import { scopedPacker } from "./use-packer.ts";

/** The request's id. The response header keeps it, so the error handler needs no other state. */
export function assignId({ idHeader, chooseId }: Settings, res: Response): string | undefined {
  if (idHeader === undefined) return undefined;
  const echoed = res.getHeader(idHeader);
  if (isPlainId(echoed)) return echoed;
  const req: Response["req"] & { id?: unknown } = res.req;
  const id = chooseId(req.headers, req.id);
  if (!res.headersSent) res.setHeader(idHeader, id);
  return id;
}

/** Answers a thrown value, whatever it is. */
export function sendThrown(
  settings: Settings,
  res: Response,
  thrown: unknown,
  options?: SendOptions,
  compiled: Compiled = packerFor(settings, res, options),
): void {
  const ctx = contextOf(settings, res, options);
  const answer = answerThrown(compiled, thrown, ctx, (value) =>
    recogniseInRequest(value, factsOf(res.req, res.req, res)),
  );
  deliver({ settings, compiled, request: res.req, response: res }, res, answer);
}

/** Answers `res.pack`. */
export function sendPacked(
  settings: Settings,
  res: Response,
  value: unknown,
  options?: SendOptions,
): void {
  const compiled = packerFor(settings, res, options);
  sendThrown(settings, res, orSuccess(compiled, value), options, compiled);
}

/** Answers `res.ok`. Data that does not fit is the server's fault, and becomes a 500. */
export function sendData(
  settings: Settings,
  res: Response,
  data: unknown,
  options?: SendOptions,
): void {
  const compiled = packerFor(settings, res, options);
  try {
    const answer = answerOk(compiled, data, contextOf(settings, res, options));
    deliver({ settings, compiled, request: res.req, response: res }, res, answer);
  } catch (failure) {
    sendThrown(settings, res, failure, options, compiled);
  }
}

/** Answers a request that no route took. */
export function sendNotFound(settings: Settings, res: Response): void {
  const compiled = scopedPacker(res.req, true) ?? settings.compiled;
  sendThrown(settings, res, fallbackError(builtin.NotFound), undefined, compiled);
}

function packerFor(settings: Settings, { req }: Response, options?: SendOptions): Compiled {
  if (options?.packer !== undefined) return compiledOf(options.packer, "the option packer");
  return scopedPacker(req) ?? settings.compiled;
}

function contextOf(settings: Settings, res: Response, options?: SendOptions): PackContext {
  const { req } = res;
  return {
    requestId: assignId(settings, res),
    path: pathOf(req.originalUrl ?? req.url),
    locale: req.headers["accept-language"],
    request: req,
    fields: options?.fields,
  };
}

function deliver(exchange: Exchange, res: Response, answer: Answer): void {
  if (res.headersSent) abandon(res, answer);
  else if (answer.success) {
    // Through Express, for its ETag and 304. A Buffer is sent as it is.
    setHeaders(res, answer);
    res.status(statusFor(answer, res)).send(Buffer.from(answer.body));
  } else writeRaw(res, answer);
  report(exchange, res, answer);
}
