import type { Item } from "../catalog.ts";
import type { Severity } from "../report.ts";
import { excerpt } from "../text.ts";

/** One difference between a lock and what the catalog or module promises now. */
export interface Change {
  /** An error breaks clients, a warning may break some, and a note breaks none. */
  readonly severity: Severity;
  /** The place, the old and the new. */
  readonly fault: string;
  readonly fix?: string;
  /** The entry to mend, if it is still in the catalog. */
  readonly item?: Item | undefined;
  /** The keys that lead to the old value in the lock. */
  readonly at: readonly (string | number)[];
}

/** The changes of one part of a lock, with the keys that lead to that part. */
export function within(keys: Change["at"], changes: readonly Change[]): Change[] {
  return changes.map((change) => ({ ...change, at: [...keys, ...change.at] }));
}

/** The note on a message, if it has changed. */
export function reworded(what: string, was = "", now = ""): Change[] {
  if (was === now) return [];
  const fault = `${what} was reworded from ${excerpt(was)} to ${excerpt(now)}`;
  return [{ severity: "note", fault, at: [] }];
}

/** The error for a setting that has changed. */
export function changed(at: Change["at"], what: string, was: unknown, now: unknown): Change[] {
  if (was === now) return [];
  return [{ severity: "error", fault: `${what} was ${was} and is now ${now}`, at }];
}
