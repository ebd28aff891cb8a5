import type { Item } from "../catalog.ts";
import { toJson } from "../text.ts";

/** An entry's fixed headers and meta values, as text. */
export function factsOf({ spec }: Item): [label: string, text: string][] {
  return [...Object.entries(spec.headers ?? {}), ...Object.entries(spec.meta ?? {})].map(
    ([label, value]) => [label, typeof value === "string" ? value : toJson(value)],
  );
}

/** Whether a reference may become a link. Other schemes, such as `javascript:`, stay text. */
export function isWebAddress(reference: string): boolean {
  return /^https?:\/\/\S+$/i.test(reference);
}
