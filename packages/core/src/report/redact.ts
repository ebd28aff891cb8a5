import { clip, limits } from "../limits.ts";

// Where libraries put secrets into their messages. Every repeat is bounded or cannot backtrack.
const secrets: readonly (readonly [pattern: RegExp, replacement: string])[] = [
  // The user and password of a URL, then its query.
  [/(:\/\/)(?:[^\s/]{1,512}|[^\s/:]{1,128}:[^\s@]{1,512})@/g, "$1[redacted]@"],
  [/(?:(?<=[\w/])\?[\w%[]|\?[\w%.[\]-]{1,64}=)[^\s"'<>]*/g, "?[redacted]"],
  [/\b([Bb]earer|Basic) (?![a-z]{1,15}\b(?![\d._~+/=-]\S))[\w.~+/=-]{4,}/g, "$1 [redacted]"],
  // JSON.parse quotes the text around a fault, and query builders list their parameters.
  [/^Unexpected token [\s\S]*is not valid JSON|^"[\s\S]*" is not valid JSON/, "Invalid JSON"],
  [/\nparams: [\s\S]*/, "\nparams: [redacted]"],
];

/** Text for the log: bounded, and without the secrets that libraries are known to quote. */
export function redact(text: string): string {
  const bounded = clip(text, limits.logTextLength);
  return secrets.reduce((rest, [pattern, safe]) => rest.replace(pattern, safe), bounded);
}
