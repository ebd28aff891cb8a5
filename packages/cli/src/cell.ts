import { printable, toJson } from "./text.ts";

// A table has no types. So a value that plain text would change, or that a spreadsheet would run
// as a formula or strip of its zeros, is written as JSON.

/** The value of a cell that holds JSON. */
export function jsonIn(text: string): unknown {
  if (!/^(?:["[{]|-?\d|(?:true|false|null)$)/.test(text)) return undefined;
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Whether a cell's text is a way to say that it has no value. */
export function saysNone(text: string): boolean {
  return /^(?:[-–—/]|n\/a|无)$/i.test(text);
}

function needsQuotes(text: string): boolean {
  const oneLine = text.replaceAll("\n", "");
  return (
    /^$|^[\s=+\-–—@＝＋－＠]|\s$|^\d[\d.]*(?:e[+-]?\d+)?$/i.test(text) ||
    saysNone(text) ||
    printable(oneLine) !== oneLine ||
    jsonIn(text) !== undefined
  );
}

/** A value as the text of a cell. */
export function writeCell(value: unknown): string {
  if (value === undefined) return "";
  return typeof value === "string" && !needsQuotes(value) ? value : toJson(value);
}

/** The text that `writeCell` put in quotes. Any other quotes are part of the text. */
export function unquoteCell(text: string): string | undefined {
  const inside = text.startsWith('"') ? jsonIn(text) : undefined;
  return typeof inside === "string" && needsQuotes(inside) ? inside : undefined;
}
