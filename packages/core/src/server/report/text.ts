import type { Described } from "./describe.ts";
import type { Line } from "./reported.ts";

/** A line's message, its causes' messages and its short fields, as one line of text. */
export function headlineOf({ fields, msg }: Line): string {
  const { err, causes, ...rest } = fields;
  let text = msg;
  for (const { message } of errorsOf(fields)) if (!text.includes(message)) text += `: ${message}`;
  return oneLine(text + pairsOf(rest));
}

/** A whole line as text: the headline, then each error with its stack. */
export function textOf(line: Line): string {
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
