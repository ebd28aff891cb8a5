import type { Code } from "@errpack/core/internal-catalog";

/** Whether text is an integer, with or without leading zeros. */
export function isDigits(text: string): boolean {
  return /^-?\d+$/.test(text);
}

/** The name of an entry that has none. It comes from the code, so rewording never changes it. */
export function nameFor(code: Code): string {
  const text = String(code);
  return isDigits(text) ? `E${text.replace("-", "Minus")}` : text;
}
