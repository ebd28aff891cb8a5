import { readFileSync } from "node:fs";
import { join } from "node:path";

/** The root of the checkout. */
export const root = join(import.meta.dirname, "../../..");

/** The fenced blocks of a Markdown file that are in one language. */
export function samplesIn(file, language) {
  const blocks = readFileSync(join(root, file), "utf8").matchAll(/^```(\w+)\n(.*?)^```/gms);
  return [...blocks].filter(([, found]) => found === language).map(([, , code]) => code);
}
