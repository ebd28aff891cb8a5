import {
  type AnyLogger,
  isLogger,
  type LineWriter,
  log,
  safeLineOf,
  writeLine,
} from "@errpack/core/internal-adapter";
import type { Response } from "express";

type Write = (this: AnyLogger, fields: unknown, ...rest: unknown[]) => void;

const intercepted = new WeakSet<Response>();
const levels = ["trace", "debug", "info", "warn", "error", "fatal"];

/**
 * pino-http logs each response when it ends, and makes an error up for a 5xx. If such a line is
 * still to come, this gives a writer that keeps a failure to one line: ours joins it when both
 * go to the request's logger, and otherwise it loses its error.
 */
export function pinoHttpWriter(res: Response, joins: boolean): LineWriter | undefined {
  const theirs: unknown = Reflect.get(res, "log");
  if (!isLogger(theirs) || !("allLogs" in res) || res.destroyed) {
    return undefined;
  }
  return (logger, answer, circumstances) => {
    // There is one such line, so a request's second failure gets its own.
    if (intercepted.has(res)) return log(logger, answer, circumstances);
    intercepted.add(res);
    const line = safeLineOf(answer, circumstances.method);
    const { level = "info" } = circumstances;
    let pending = joins;
    if (!joins) writeLine(logger, level, line);
    if (answer.sent.entry.status >= 500) Reflect.set(res, "err", line.fields.err);

    interceptCompletion(theirs, res, (target, completion, write) => {
      if (!pending) return write(completion);
      pending = false;
      writeLine(target, level, { fields: { ...completion, ...line.fields }, msg: line.msg });
    });
    // pino-http may be set to skip this request, or to log it at a level that is off.
    res.once("close", () => pending && writeLine(logger, level, line));
  };
}

/** Diverts pino-http's line for a response, without its error. The logger is that request's own. */
function interceptCompletion(
  logger: AnyLogger,
  res: Response,
  divert: (target: AnyLogger, completion: object, write: (fields: object) => void) => void,
): void {
  const methods = logger as unknown as Record<string, Write>;
  let done = false;
  for (const level of levels) {
    const original = methods[level];
    methods[level] = function (fields, ...rest) {
      const members = !done && typeof fields === "object" ? Object.entries(fields ?? {}) : [];
      const error = Reflect.get(res, "err") ?? res;
      const isCompletion = members.some(([, value]) => value === res || value === error);
      if (!isCompletion) return original?.call(this, fields, ...rest);
      done = true;
      const kept = members.filter(
        ([, value]) => value === res || (value !== error && !(value instanceof Error)),
      );
      divert(this, Object.fromEntries(kept), (own) => original?.call(this, own, ...rest));
    };
  }
}
