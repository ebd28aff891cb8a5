import { clip, limits } from "../../limits.ts";
import { withoutQuotedValues } from "./database-text.ts";

// Where libraries put secrets into their messages. Every repeat is bounded or cannot backtrack.
const secrets: readonly (readonly [pattern: RegExp, replacement: string])[] = [
  // The user and password of a URL, then its query.
  [/(:\/\/)(?:[^\s/]{1,512}|[^\s/:]{1,128}:[^\s@]{1,512})@/g, "$1[redacted]@"],
  [/(?:(?<=[\w/])\?[\w%[]|\?[\w%.[\]-]{1,64}=)[^\s"'<>]*/g, "?[redacted]"],
  [/\b([Bb]earer|Basic) (?![a-z]{1,15}\b(?![\d._~+/=-]\S))[\w.~+/=-]{4,}/g, "$1 [redacted]"],
  // JSON.parse quotes the text around a fault.
  [/^Unexpected token [\s\S]*is not valid JSON|^"[\s\S]*" is not valid JSON/, "Invalid JSON"],
];

// Every pattern needs one of these, and most messages have none.
const mayHoldSecret = /[:?"'`]|[Bb]earer |Basic /;

/** Text for the log: bounded, and without the secrets that libraries are known to quote. */
export function redact(text: string): string {
  if (!mayHoldSecret.test(text)) return clip(text, limits.logTextLength);
  // Values go before the cut, so that the reason at the end of a long statement stays.
  const bounded = clip(withoutQuotedValues(text), limits.logTextLength);
  return secrets.reduce((rest, [pattern, safe]) => rest.replace(pattern, safe), bounded);
}
