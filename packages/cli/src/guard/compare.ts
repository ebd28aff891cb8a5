import type { LoadedCatalog } from "../catalog.ts";
import type { Change } from "./change.ts";
import { compareErrors } from "./compare-errors.ts";
import { comparePackers } from "./compare-packers.ts";
import type { Lock, LockedRoute } from "./lock-format.ts";
import type { Outline } from "./types/outline.ts";
import { withoutRules } from "./types/places.ts";

/** Every change since a lock, among the things that its format records. */
export function changesSince(lock: Lock, current: Lock, catalog: LoadedCatalog): Change[] {
  const now = lock.lockVersion < 3 ? inFormat2(current) : current;
  const errors = compareErrors(lock, now, catalog);
  return lock.lockVersion > 1 ? [...errors, ...comparePackers(lock, now)] : errors;
}

/** Format 2 has no rules, so it must not take one for a change. */
function inFormat2(lock: Lock): Lock {
  const bare = (outline: Outline | undefined) => outline && withoutRules(outline);
  const stripped = <Owner extends Pick<LockedRoute, "body" | "data">>(owner: Owner): Owner => ({
    ...owner,
    body: bare(owner.body),
    data: bare(owner.data),
  });
  return {
    ...lock,
    errors: lock.errors.map((error) => ({ ...error, details: bare(error.details) })),
    packers: lock.packers.map(stripped),
    routes: lock.routes.map(stripped),
    endpoints: lock.endpoints.map(stripped),
  };
}
