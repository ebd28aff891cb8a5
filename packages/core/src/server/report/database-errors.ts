import { clip, limits } from "../../limits.ts";
import { peek } from "../../unknown-values.ts";
import { hideFrom, withoutServerValues } from "./database-text.ts";

/** Rewrites the message of an error that it knows, without the values in it. */
type Rewriter = (error: unknown, message: string) => string | undefined;

const textAt = (value: unknown, key: string): string => {
  const found = peek(value, key);
  return typeof found === "string" ? found : "";
};

/** Whether an error is Mongoose's report of one refused value. */
export function isRefusedValue(error: unknown): boolean {
  return /^(Validator|Cast)Error$/.test(textAt(error, "name")) && textAt(error, "path") !== "";
}

// An app can word a validator's message as it likes, so only the field and the rule are kept.
function fieldAndRule(fault: unknown, path = textAt(fault, "path")): string {
  return `${path} (${textAt(fault, "kind") || textAt(fault, "validatorKey") || "invalid"})`;
}

/** A validation error's faults: Mongoose keeps them by path, and Sequelize in a list. */
function faultsIn(error: unknown): [key: string, fault: unknown][] {
  const isList = /ValidationError$|^SequelizeUniqueConstraintError$/.test(textAt(error, "name"));
  try {
    return isList ? Object.entries(Object(peek(error, "errors"))).slice(0, limits.issues) : [];
  } catch {
    return [];
  }
}

const mongoose: Rewriter = (error) => {
  const name = textAt(error, "name");
  if (name === "ValidatorError" && isRefusedValue(error))
    return `Validation failed: ${fieldAndRule(error)}`;
  if (name === "CastError" && isRefusedValue(error)) return `Cast failed: ${fieldAndRule(error)}`;
  const summary = name === "ValidationError" && textAt(error, "_message");
  if (!summary) return undefined;
  const faults = faultsIn(error).map(([path, fault]) => fieldAndRule(fault, path));
  return `${summary}: ${faults.join(", ")}`;
};

const sequelize: Rewriter = (error, message) => {
  // One item of a validation error's list. Its message is kept unless it quotes the value.
  const value = textAt(error, "validatorKey") && textAt(error, "value");
  if (value)
    return message.includes(value) ? `Validation error: ${fieldAndRule(error)}` : undefined;
  if (!textAt(error, "name").startsWith("Sequelize")) return undefined;
  const faults = faultsIn(error).map(([, fault]) => fieldAndRule(fault));
  return faults.length > 0 ? `Validation error: ${faults.join(", ")}` : undefined;
};

/** A server's message in any wording or language: all is hidden from the first quotation mark. */
function withoutQuoted(reason: string): string {
  const known = withoutServerValues(reason);
  const start = reason.search(/["«»‹„‚“‘「『{]|(?<!\w)'/);
  if (known !== reason || start < 0 || reason.slice(0, start).endsWith(" column ")) return known;
  return hideFrom(reason, start, " for column ");
}

const literal = /("[^"]*"|`[^`]*`|\$\d+)|'(?:[^'\\]|\\[\s\S]|'')*'?|\b\d[\d.]*/g;

function withoutLiterals(statement: string): string {
  return clip(statement, 2048).replace(literal, (_, name?: string) => name ?? "?");
}

/** Knex puts the statement before the server's message, and ends it with " - ". */
function rewriteSql(message: string, reasonAt: number, quotesValue: boolean): string {
  const reason = message.slice(reasonAt);
  return (
    withoutLiterals(message.slice(0, reasonAt)) + (quotesValue ? withoutQuoted(reason) : reason)
  );
}

const startsWithSql = /^\s*(?:select|insert|update|delete|with|merge|call)\s/i;

// SQLSTATE class 22 is for faults in data. The other classes quote the names of things.
const postgres: Rewriter = (error, message) => {
  if (!textAt(error, "routine")) return undefined;
  const quotesValue = /^(22|42601)/.test(textAt(error, "code"));
  // A statement may hold the separator, and so may a value.
  const end = quotesValue ? message.indexOf(" - ") : message.lastIndexOf(" - ");
  return rewriteSql(message, end >= 0 && startsWithSql.test(message) ? end + 3 : 0, quotesValue);
};

const mysql: Rewriter = (error, message) => {
  const reason = textAt(error, "sqlMessage");
  if (!reason || !message.endsWith(reason)) return undefined;
  const quotesValue =
    textAt(error, "sqlState").startsWith("22") ||
    /DUP_ENTRY|PARSE_ERROR|WRONG_VALUE/.test(textAt(error, "code"));
  return rewriteSql(message, message.length - reason.length, quotesValue);
};

const sqlite: Rewriter = (error, message) => {
  const end = textAt(error, "code").startsWith("SQLITE_") ? message.lastIndexOf(" - ") : -1;
  return end < 0 ? undefined : rewriteSql(message, end + 3, false);
};

// Its statement holds values only where the app wrote raw SQL.
const drizzle: Rewriter = (_error, message) => {
  const end = message.startsWith("Failed query: ") ? message.indexOf("\nparams: ") : -1;
  return end < 0 ? undefined : withoutLiterals(message.slice(0, end));
};

const mongodb: Rewriter = (error, message) =>
  /^Mongo(Server|BulkWrite)?Error$/.test(textAt(error, "name"))
    ? withoutQuoted(message)
    : undefined;

const rewriters = [mongoose, sequelize, postgres, mysql, sqlite, drizzle, mongodb];

/**
 * A function that takes the values out of the database errors' messages wherever a text repeats
 * one, since ORMs and apps copy a cause's message into their own.
 */
export function valueRemover(errors: readonly unknown[]): (text: string) => string {
  const rewritten = new Map<string, string>();
  const faults = errors.flatMap(faultsIn).map(([, fault]) => fault);
  for (const error of [...errors, ...faults]) {
    const message = textAt(error, "message");
    for (const rewrite of message ? rewriters : []) {
      const safe = rewrite(error, message);
      if (safe !== undefined && safe !== message) rewritten.set(message, safe);
    }
  }
  return (text) => replaceEach(text, [...rewritten]);
}

/** Replaces each pair in turn, and never within what an earlier pair put in. */
function replaceEach(text: string, [pair, ...rest]: readonly [string, string][]): string {
  if (!pair) return text;
  const parts = text.split(pair[0]);
  return parts.map((part) => replaceEach(part, rest)).join(pair[1]);
}
