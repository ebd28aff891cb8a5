import { carriesDetails, detailsFix } from "../../contract/details.ts";
import type { AnyLogger, Logger } from "../../contract/options.ts";
import type { Plan } from "../../envelope/plan.ts";
import { memo } from "../../memo.ts";
import { catchAsync, isThenable, peek } from "../../unknown-values.ts";
import type { Answer } from "../answer.ts";
import type { Compiled } from "../compiled.ts";
import type { Exchange } from "../exchange.ts";
import { note } from "../notes.ts";
import type { Settings } from "../settings.ts";
import { describeAlone } from "./describe.ts";
import { type Level, type Line, levelOf, lineOf } from "./line.ts";
import { callLogger, isOff } from "./logger.ts";

// With no logger, or a broken one, a failure must still be seen.
const consoleLogger: Logger = {
  info: (fields, msg) => console.info("%s", JSON.stringify({ level: "info", ...fields, msg })),
  warn: (fields, msg) => console.warn("%s", JSON.stringify({ level: "warn", ...fields, msg })),
  error: (fields, msg) => console.error("%s", JSON.stringify({ level: "error", ...fields, msg })),
};

/**
 * Logs an answer and starts `onError`, at once: a serverless host may stop when the reply is out.
 * A client that left is no alert.
 */
export function reportAnswer(
  settings: Settings,
  { options, plan }: Compiled,
  exchange: Exchange<unknown>,
  answer: Answer,
  clientLeft = false,
): void {
  if (answer.success && answer.notes.length === 0) return;
  if (!answer.success) noteLostDetails(plan, answer);
  const ofApp = settings.compiled.options;
  const logger =
    settings.logger ?? options.logger ?? ofApp.logger ?? exchange.logger?.() ?? consoleLogger;
  const level = clientLeft ? "info" : levelOf(answer);
  if (level !== undefined) log(logger, answer, level, exchange.method);

  const onError = options.onError ?? settings.onError ?? ofApp.onError;
  if (!onError || answer.success || clientLeft) return;
  const { sent, thrown, ctx } = answer;
  const alert = (): unknown => {
    const result = onError({ error: sent.error, thrown, status: sent.entry.status, ctx });
    if (!isThenable(result)) return undefined;
    // Made once, since a query builder runs at each call of its `then`.
    const pending = Promise.resolve(result);
    exchange.waitUntil?.(Promise.allSettled([pending]));
    return pending;
  };
  guarded(alert, (failure) => {
    const fields = { requestId: ctx.requestId, err: describeAlone(failure) };
    writeLine(logger, "error", { fields, msg: "errpack: onError failed" });
  });
}

const seenWithDetails = memo((_plan: Plan) => new Set<string>());

/** Says once for each entry that a shape has no place for its details. One-off errors count as one. */
export function noteLostDetails(plan: Plan, { sent: { error, entry }, notes }: Answer): void {
  if (peek(error, "details") === undefined) return;
  const [seen, key] = [seenWithDetails(plan), entry.catalog ? entry.name : ""];
  if (seen.has(key)) return;
  seen.add(key);
  if (!carriesDetails(plan, entry))
    note(notes, `the details of ${entry.name} are never sent. ${detailsFix}`);
}

/** Writes the one line for an answer. Never throws. */
export function log(
  logger: AnyLogger | undefined = consoleLogger,
  answer: Answer,
  level: Level,
  method?: string,
): void {
  try {
    if (isOff(logger, level)) return;
  } catch {
    // A logger that cannot tell is given the line.
  }
  try {
    writeLine(logger, level, lineOf(answer, level, method));
  } catch {
    const { code, status } = answer.sent.entry;
    const fields = { code, status, method };
    writeLine(logger, level, { fields, msg: "an error that cannot be read" });
  }
}

/** Hands a line to a logger, and to the console if that fails. */
function writeLine(logger: AnyLogger, level: Level, line: Line): void {
  const write = (): unknown => callLogger(logger, level, line);
  guarded(write, (failure) => {
    if (logger === consoleLogger) return;
    const fields = { ...line.fields, loggerFailure: describeAlone(failure) };
    writeLine(consoleLogger, "error", { fields, msg: line.msg });
  });
}

/** Makes a call whose throw or rejection goes to `failed`, and no further. */
function guarded(call: () => unknown, failed: (failure: unknown) => void): void {
  try {
    catchAsync(call(), failed);
  } catch (failure) {
    failed(failure);
  }
}
