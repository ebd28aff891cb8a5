import { type $ZodErrorMap, type $ZodRawIssue, config } from "zod/v4/core";
// All of Zod's locales on a server, and none in a browser's bundle: see `imports` in package.json.
import * as bundled from "#zod-locales";
import { closest } from "../../catalog/language-tag.ts";
import { peek } from "../../unknown-values.ts";

/** Words an issue: in a language, or as Zod is set up to when none is named. */
export type Worder = (issue: object, language?: string) => string | undefined;

interface Locale {
  readonly tag: string;
  readonly load: () => { localeError: $ZodErrorMap };
  errorMap?: $ZodErrorMap;
}

let locales: Locale[] | undefined;

/**
 * If Zod 4 worded this issue itself, a function that words it again. Zod's own locale is global,
 * so it cannot follow the request. A message that the schema sets is the user's, and stays.
 */
export function zodWorder(issue: { message: string }, value: unknown): Worder | undefined {
  // A coerced value is reported as what it became.
  const coerced = peek(issue, "code") === "invalid_type" ? [Number.NaN, new Date(Number.NaN)] : [];
  for (const input of [value, ...coerced]) {
    const word: Worder = (fields, language) =>
      textOf(language ? localeFor(language) : config().localeError, { ...fields, input });
    if (word(issue) === issue.message) return word;
  }
  return undefined;
}

function localeFor(language: string): $ZodErrorMap | undefined {
  locales ??= Object.entries(bundled as object).map(([name, load]) => ({
    tag: name.replace(/[A-Z]+$/, "-$&"),
    load,
  }));
  const locale = closest(locales, language, ({ tag }) => tag);
  if (locale) locale.errorMap ??= locale.load().localeError;
  return locale?.errorMap;
}

function textOf(locale: $ZodErrorMap | undefined, issue: object): string | undefined {
  try {
    const result = locale?.(issue as $ZodRawIssue);
    return typeof result === "string" ? result : result?.message;
  } catch {
    // Another validator's issue may lack what Zod expects under the same code.
    return undefined;
  }
}
