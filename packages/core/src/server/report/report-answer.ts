import { catchAsync } from "../../unknown-values.ts";
import type { Answer } from "../answer.ts";
import type { Compiled } from "../compiled.ts";
import type { Exchange } from "../exchange.ts";
import type { Settings } from "../settings.ts";
import { levelOf } from "./line.ts";
import { callOnError, log } from "./report.ts";

/**
 * Logs an answer and starts `onError`, at once: a serverless host may stop when the reply is out.
 * A client that left is no alert.
 */
export function reportAnswer(
  settings: Settings,
  { options }: Compiled,
  exchange: Exchange<unknown>,
  answer: Answer,
  clientLeft = false,
): void {
  if (answer.success && answer.notes.length === 0) return;
  const ofApp = settings.compiled.options;
  const logger = settings.logger ?? options.logger ?? ofApp.logger ?? exchange.logger?.();
  const level = clientLeft ? "info" : levelOf(answer);
  if (level !== undefined) log(logger, answer, { method: exchange.method, level });

  const onError = options.onError ?? settings.onError ?? ofApp.onError;
  if (!onError || answer.success || clientLeft) return;
  const start: typeof onError = (failure) => {
    const result = onError(failure);
    if (!exchange.waitUntil || !catchAsync(result)) return result;
    exchange.waitUntil(Promise.allSettled([result]));
    return result;
  };
  callOnError(start, answer, logger);
}
