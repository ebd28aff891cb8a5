import { type $ZodErrorMap, type $ZodRawIssue, config, locales } from "zod/v4/core";
import { closest } from "../errors/message.ts";

/** Words an issue: in a language, or as Zod is set up to when none is named. */
export type Worder = (issue: object, language?: string) => string | undefined;

const loaded = new Map<string, $ZodErrorMap>();

/**
 * If Zod 4 worded this issue itself, a function that words it again. Zod's own locale is global,
 * so it cannot follow the request. A message that the schema sets is the user's, and stays.
 */
export function zodWorder(issue: { message: string }, value: unknown): Worder | undefined {
  // A coerced value is reported as what it became.
  for (const input of [value, Number.NaN, new Date(Number.NaN)]) {
    const word: Worder = (fields, language) =>
      textOf(language ? localeFor(language) : config().localeError, { ...fields, input });
    if (word(issue) === issue.message) return word;
  }
  return undefined;
}

function localeFor(language: string): $ZodErrorMap | undefined {
  const names = Object.keys(locales) as (keyof typeof locales)[];
  const name = closest(names, language, (each) => each.replace(/[A-Z]+$/, "-$&"));
  if (name && !loaded.has(name)) loaded.set(name, locales[name]().localeError);
  return name && loaded.get(name);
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
