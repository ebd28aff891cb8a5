/** Where a sentence quotes a value: after `before`, up to the last `after` or else to the end. */
type Quotation = readonly [before: RegExp, after?: string];

// Servers do not escape what they quote, so a closing quote does not mark a value's end.
const byServers: readonly Quotation[] = [
  // PostgreSQL
  [/(?:invalid input (?:syntax|value) for [^:]{1,128}|malformed \w{1,16} literal): (?=")/],
  [/(?:field value out of range:|at or near|in tsquery:) (?=")/],
  [/\bvalue (?="[^"]{1,256}" is out of range)/, " is out of range"],
  // MySQL and MariaDB
  [/Duplicate entry (?=')/, " for key "],
  [/[Ii]ncorrect \w{1,16} value: (?=')/, " for column "],
  [/syntax to use near (?=')/, " at line "],
  // SQL Server
  [/The duplicate key value is |Truncated value: /],
  [/converting the n?varchar value (?=')/, " to data type "],
  // MongoDB
  [/ dup key: /],
];

const byClients: readonly Quotation[] = [
  // Mongoose
  [/[Vv]alidation failed: (?=[^\s:]{1,128}: (?:Path `|`|Cast to |Validator failed))/],
  [/ failed for value (?=")/, " at path "],
  [/No document found for query /, " on model "],
  [/\(\) must be an object, got /],
  // TypeORM
  [/any entity of type "[^"]{1,128}" matching: /],
  // Drizzle
  [/\nparams: /],
  // Knex, which fills in the statement for every server but PostgreSQL
  [/(?:`\) values |` (?:set|where) )(?=[`(])/, " - "],
  // Prisma
  [/Inconsistent column data: |Unable to fit integer value /],
];

// Prisma prints the call's arguments, or the source around it, before the reason.
const prismaCall = /\n?(Invalid `[^`]{1,256}` invocation)(?::| in)\n(?:[\s\S]*\n\n|\n*)/;

/** Hides the text from `start` up to the last `after`, or else to the end. */
export function hideFrom(text: string, start: number, after?: string): string {
  const end = after === undefined ? -1 : text.lastIndexOf(after);
  return `${text.slice(0, start)}[redacted]${end < start ? "" : text.slice(end)}`;
}

function hide(text: string, [before, after]: Quotation): string {
  const found = before.exec(text);
  return found ? hideFrom(text, found.index + found[0].length, after) : text;
}

/** A database server's message without the value, if it is one of the usual sentences. */
export function withoutServerValues(text: string): string {
  return byServers.reduce(hide, text);
}

/** Any text without the values that the usual sentences of databases and their clients quote. */
export function withoutQuotedValues(text: string): string {
  return byClients.reduce(hide, withoutServerValues(text)).replace(prismaCall, "$1: ");
}
