import type { AnyLogger } from "../../contract/options.ts";
import type { Described } from "./describe.ts";
import type { Level, Line } from "./line.ts";

type LoggerMethod = (...args: unknown[]) => unknown;

/** The members by which loggers are told apart. */
interface LoggerMembers extends Record<Level | "log", LoggerMethod> {
  readonly level?: unknown;
  readonly isLevelEnabled?: LoggerMethod;
}

function methodOf(logger: LoggerMembers, level: Level): Level | "log" {
  return logger[level] ? level : "log";
}

/**
 * Loggers that descend from `console` have `log`, and levels that take any arguments. A
 * hand-written class may have a `log` too, but it names its parameters. pino's browser build has
 * `bindings`, and AWS Powertools `appendKeys`.
 */
function isMessageFirst(logger: LoggerMembers): boolean {
  if (typeof logger.log !== "function") return "appendKeys" in logger;
  return !logger.info?.length && !("bindings" in logger);
}

/** Whether a logger says that it would drop a line, so that none need be built. */
export function isOff(given: AnyLogger, level: Level): boolean {
  const logger = given as LoggerMembers;
  const method = methodOf(logger, level);
  // pino, Fastify and loglevel put a function of this name in place of a level that is off.
  if (logger[method].name === "noop") return true;
  // bunyan answers a call with no arguments.
  if ("addSerializers" in logger) return logger[method]() === false;
  // consola counts from 0 for error to 3 for info.
  if ("withTag" in logger) return (logger.level as number) < { error: 0, warn: 1, info: 3 }[level];
  // NestJS's static Logger denies every level until it is given a list.
  const canTell = typeof logger === "object" && isMessageFirst(logger);
  return canTell && logger.isLevelEnabled?.(method) === false;
}

/** Calls a logger with the arguments that it expects. */
export function callLogger(given: AnyLogger, level: Level, line: Line): unknown {
  const logger = given as LoggerMembers;
  const method = methodOf(logger, level);
  const { fields, msg } = line;
  if ("bindings" in logger) return logger[method](fields, msg);
  if (!isMessageFirst(logger)) {
    // It may be a wrapper that takes these fields for the message, and prints them as text.
    const printable = Object.defineProperty(fields, "toString", {
      value: () => lineAsText(line),
      configurable: true,
    });
    return logger[method](printable, msg);
  }
  if ("transports" in logger) return logger[method](winstonInfo(line));
  if ("appendKeys" in logger) return logger[method](msg, fields);
  // One argument, since a second would turn a "%s" in the message into a slot.
  return logger[method](lineAsText(line));
}

/** winston's formats look for a stack only in an `Error`, and some print nothing but `message`. */
function winstonInfo(line: Line): object {
  const info = line.fields.err ? Object.assign(new Error(), { stack: lineAsText(line) }) : {};
  return Object.assign(info, line.fields, { message: headlineOf(line) });
}

/** A line's message, its causes' messages and its short fields, as one line of text. */
function headlineOf({ fields, msg }: Line): string {
  const { err, causes, ...rest } = fields;
  let text = msg;
  for (const { message } of errorsOf(fields)) if (!text.includes(message)) text += `: ${message}`;
  return oneLine(text + pairsOf(rest));
}

/** A whole line as text: the headline, then each error with its stack. */
function lineAsText(line: Line): string {
  let text = headlineOf(line);
  for (const [index, { name, message, stack, ...rest }] of errorsOf(line.fields).entries()) {
    const head = `${name}: ${message}`;
    text += `\n  ${index > 0 ? "Caused by " : ""}${oneLine(head + pairsOf(rest))}`;
    text += stack?.slice(head.length) ?? "";
  }
  return text;
}

function errorsOf({ err, causes = [] }: Line["fields"]): Described[] {
  return err ? [err, ...causes] : [];
}

function pairsOf(fields: Record<string, unknown>): string {
  let text = "";
  for (const key in fields) {
    const value = fields[key];
    const isWord = typeof value === "string" && /^[\w/.:-]+$/.test(value);
    if (value !== undefined) text += ` ${key}=${isWord ? value : JSON.stringify(value)}`;
  }
  return text;
}

// A line break or an escape sequence in a message could pass for another line of the log.
function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]/gu, (character) =>
    character === "\n" ? "\\n" : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
