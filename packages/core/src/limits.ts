export * as limits from "./limit-values.ts";

/** Cuts text to `max` UTF-16 units, ellipsis included, without splitting a surrogate pair. */
export function clip(text: string, max: number): string {
  if (text.length <= max) return text;
  return `${text.slice(0, max - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}
