import { type Circumstances, levelOf } from "../report/line.ts";
import type { AnyLogger } from "../report/logger.ts";
import { callOnError, log } from "../report/report.ts";
import type { Answer } from "../respond/answer.ts";
import type { Compiled } from "../respond/compiled.ts";
import type { RawRequest, RawResponse } from "./http.ts";
import { isAbort } from "./recognise-request.ts";
import type { Settings } from "./settings.ts";

/** One request, as far as reporting goes. */
export interface Exchange {
  readonly settings: Settings;
  /** The packer that answers it. */
  readonly compiled: Compiled;
  readonly request: RawRequest;
  readonly response: RawResponse;
}

/** The logger that the user named: the adapter's, else the route's packer's, else the app's. */
export function namedLogger({ settings, compiled }: Exchange): AnyLogger | undefined {
  return settings.logger ?? compiled.options.logger ?? settings.compiled.options.logger;
}

/** Writes the line for an answer. */
export type LineWriter = (logger: AnyLogger, answer: Answer, circumstances: Circumstances) => void;

/** Logs an answer, and calls `onError` once the response is out of its reach. */
export function conclude(
  exchange: Exchange,
  answer: Answer,
  logger: AnyLogger,
  write: LineWriter = log,
): void {
  const { settings, compiled, request, response } = exchange;
  const aborted = wasAborted(answer, request);
  const level = aborted ? "info" : levelOf(answer);
  if (level !== undefined) write(logger, answer, { method: request.method, level });

  const onError = compiled.options.onError ?? settings.compiled.options.onError;
  if (!onError || answer.success || aborted) return;
  const call = (): void => callOnError(onError, answer, logger);
  // A response that has closed, or whose connection has, will not say so again.
  if (response.destroyed || response.writableEnded || request.socket?.destroyed) setTimeout(call);
  else response.once("close", call);
}

function wasAborted({ thrown, sent }: Answer, request: RawRequest): boolean {
  if (sent.entry.status >= 500 || request.socket?.destroyed === false) return false;
  return request.complete === false || isAbort(thrown, request);
}
