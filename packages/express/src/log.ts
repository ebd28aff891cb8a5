import {
  type Answer,
  type AnyLogger,
  conclude,
  type Exchange,
  isLogger,
  namedLogger,
} from "@errpack/core/internal-adapter";
import type { Response } from "express";
import { pino } from "pino";
import { pinoHttpWriter } from "./pino-http.ts";

let own: AnyLogger | undefined;

/** The logger of last resort, so that a 500 is never silent. */
export function ownLogger(): AnyLogger {
  own ??= pino();
  return own;
}

/** Logs an answer, and calls `onError`. */
export function report(exchange: Exchange, res: Response, answer: Answer): void {
  if (answer.success && answer.notes.length === 0) return;
  const ofRequest: unknown = Reflect.get(res.req, "log");
  const logger = namedLogger(exchange) ?? (isLogger(ofRequest) ? ofRequest : ownLogger());
  conclude(exchange, answer, logger, pinoHttpWriter(res, logger === ofRequest));
}
