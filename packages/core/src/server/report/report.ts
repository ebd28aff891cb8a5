import { carriesDetails, detailsFix } from "../../contract/details.ts";
import type { AnyLogger, Failure, Logger } from "../../contract/options.ts";
import type { Plan } from "../../envelope/plan.ts";
import { memo } from "../../memo.ts";
import { catchAsync, peek } from "../../unknown-values.ts";
import type { Answer } from "../answer.ts";
import type { Compiled } from "../compiled.ts";
import type { Exchange } from "../exchange.ts";
import { note } from "../notes.ts";
import type { Settings } from "../settings.ts";
import { describeAlone } from "./describe.ts";
import { type Circumstances, levelOf, lineOf } from "./line.ts";
import { callLogger, isOff } from "./logger.ts";
import type { Level, Line, Reported } from "./reported.ts";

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

const seenWithDetails = memo((_plan: Plan) => new Set<string>());

/** Says once for each entry that a shape has no place for its details. One-off errors count as one. */
export function noteLostDetails(plan: Plan, { sent: { error, entry }, notes }: Reported): void {
  if (peek(error, "details") === undefined) return;
  const [seen, key] = [seenWithDetails(plan), entry.catalog ? entry.name : ""];
  if (seen.has(key)) return;
  seen.add(key);
  if (!carriesDetails(plan, entry))
    note(notes, `the details of ${entry.name} are never sent. ${detailsFix}`);
}

/** Writes the one line for an answer, if it calls for one. Never throws. */
export function log(
  logger: AnyLogger | undefined = consoleLogger,
  answer: Reported,
  { method, level = levelOf(answer) }: Circumstances,
): void {
  if (level === undefined) return;
  try {
    if (isOff(logger, level)) return;
  } catch {
    // A logger that cannot tell is given the line.
  }
  writeLine(logger, level, safeLineOf(answer, method, level));
}

/** The line for an answer; a bare one if the error cannot be read. */
function safeLineOf(answer: Reported, method: string | undefined, level: Level): Line {
  try {
    return lineOf(answer, { method, level });
  } catch {
    const { code, status } = answer.sent.entry;
    return { fields: { code, status, method }, msg: "an error that cannot be read" };
  }
}

/** Calls `onError`. Its failure is logged, and goes no further. */
function callOnError(
  onError: (failure: Failure) => unknown,
  { sent: { error, entry }, thrown, ctx }: Reported,
  logger: AnyLogger = consoleLogger,
): void {
  const failed = (failure: unknown): void => {
    const fields = { requestId: ctx.requestId, err: describeAlone(failure) };
    writeLine(logger, "error", { fields, msg: "errpack: onError failed" });
  };
  try {
    catchAsync(onError({ error, thrown, status: entry.status, ctx }), failed);
  } catch (failure) {
    failed(failure);
  }
}

/** Hands a line to a logger, and to the console if that fails. */
export function writeLine(logger: AnyLogger, level: Level, line: Line): void {
  const failed = (failure: unknown): void => {
    if (logger === consoleLogger) return;
    const fields = { ...line.fields, loggerFailure: describeAlone(failure) };
    writeLine(consoleLogger, "error", { fields, msg: line.msg });
  };
  try {
    catchAsync(callLogger(logger, level, line), failed);
  } catch (failure) {
    failed(failure);
  }
}
