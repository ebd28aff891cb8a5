import { entriesOf } from "../errors/catalog.ts";
import type { Entry } from "../errors/entry.ts";
import { createError, type Issue } from "../errors/err-pack.ts";
import { type FallbackEntries, isBuiltin, usualStatuses } from "../normalise/fallbacks.ts";
import { type Fill, Unfillable } from "../shape/fill.ts";
import type { Plan } from "../shape/plan.ts";
import type { PackerOptions } from "./options.ts";

const sampleIssue: Issue = { path: ["field"], msg: "Invalid", code: "invalid", source: "body" };

/**
 * Writes a body for every entry that the packer knows, so that a misfit fails at start-up and not
 * in a request. Gives the body of the unknown error.
 */
export function checkShape(
  plan: Plan,
  write: (fill: Fill) => string,
  fallbacks: FallbackEntries,
  options: PackerOptions,
): string {
  const attempt = (entry: Entry, success = false, issues: readonly Issue[] = []): string => {
    try {
      return write({
        ...trialFill(entry, success),
        hasData: success && plan.data !== undefined,
        issues,
      });
    } catch (failure) {
      throw failure instanceof Unfillable ? misfit(failure, entry, success) : failure;
    }
  };

  for (const entry of entriesOf(options.errors ?? {}, "the option errors")) {
    if (entry.code !== fallbacks.ok.code) attempt(entry);
  }
  const lastResort = attempt(fallbacks.unknown);
  attempt(fallbacks.invalid);
  attempt(fallbacks.invalid, false, [sampleIssue]);
  const named = Object.keys(options.fallbacks ?? {})
    .map(Number)
    .filter(Boolean);
  for (const status of [...named, ...usualStatuses]) attempt(fallbacks.forStatus(status));
  // A shape with no place for a success is for errors alone, and may well refuse the code of OK.
  if (plan.data || plan.roles.some(({ role }) => role.kind === "ok")) attempt(fallbacks.ok, true);
  return lastResort;
}

/** What an entry's body is filled from when there is no request. */
export function trialFill(entry: Entry, success: boolean): Fill {
  const error = createError(entry);
  return {
    error,
    entry,
    status: entry.status,
    success,
    hasData: false,
    msg: error.msg,
    language: undefined,
    issues: [],
    ctx: {},
    notes: [],
    trial: isBuiltin(entry) ? "lenient" : "strict",
    issue: undefined,
    lacking: false,
  };
}

function misfit({ message, ofEntry }: Unfillable, entry: Entry, success: boolean): TypeError {
  if (!ofEntry) return new TypeError(`errpack: ${message}.`);
  if (!isBuiltin(entry)) return new TypeError(`errpack: for ${entry.name}, ${message}.`);
  const key = success ? "ok" : entry.status < 500 ? "invalid" : "unknown";
  const other = `To replace this built-in entry, set fallbacks.${key}`;
  return new TypeError(`errpack: for builtin.${entry.name}, ${message}. ${other}.`);
}
