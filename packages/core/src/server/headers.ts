import { clip, limits } from "../limits.ts";
import { isRecord, peek } from "../unknown-values.ts";
import { type Notes, note } from "./notes.ts";

/** Response headers by lower-case name. Only `set-cookie` is ever a list. */
export type ResponseHeaders = Record<string, string | string[]>;

// These describe the bytes that are sent, which only errpack knows.
const framing = /^(content-(length|type|encoding)|transfer-encoding|trailer|__proto__)$/;

/** Whether text can be a header's name. */
export const isHeaderName = (name: unknown): name is string =>
  typeof name === "string" && /^[\w!#$%&'*+.^`|~-]{1,128}$/.test(name);

/** Whether text holds a character that no header may: a line break, say. */
export const hasControls = (text: string): boolean => /[^\t\x20-\x7e\x80-\xff]/.test(text);

/** Whether text can be a header's value, and is not too long. */
export const isHeaderValue = (value: unknown): value is string =>
  typeof value === "string" && value.length <= limits.headerLength && !hasControls(value);

/** Whether text can be a `Content-Type`. */
export const isMediaType = (value: unknown): boolean => isHeaderValue(value) && value.includes("/");

/** Copies an error's headers into the response's. One that could break the response is dropped. */
export function addHeaders(target: ResponseHeaders, given: unknown, notes: Notes): void {
  if (!isRecord(given)) return;
  const names = Object.keys(given);
  if (names.length > limits.headers) note(notes, `cut the headers to ${limits.headers}`);
  for (const written of names.slice(0, limits.headers)) {
    const name = written.toLowerCase();
    const value = peek(given, written);
    if (value === undefined) continue;
    const list: unknown[] = Array.isArray(value) ? value.slice(0, limits.headers) : [value];
    const texts = list.map((each) => (typeof each === "number" ? String(each) : each));
    const joined = texts.every(isHeaderValue) ? texts.join(", ") : undefined;
    if (isHeaderName(name) && !framing.test(name) && isHeaderValue(joined)) {
      target[name] = name === "set-cookie" ? (texts as string[]) : joined;
    } else
      note(notes, `dropped the header ${JSON.stringify(clip(written, 64))}: it cannot be sent`);
  }
}

/** Joins two `Vary` values, each name once. */
export function joinVary(first: unknown, second: string): string {
  if (first === undefined) return second;
  const names = `${first},${second}`.split(",").map((name) => name.trim());
  const byKey = new Map(names.filter(Boolean).map((name) => [name.toLowerCase(), name]));
  return byKey.has("*") ? "*" : [...byKey.values()].join(", ");
}
