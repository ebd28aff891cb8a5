import { entryOf } from "../catalog/err-pack.ts";
import { isSuccess, lists } from "../contract/contract.ts";
import { isBuiltin } from "../contract/fallbacks.ts";
import type { Compiled } from "./compiled.ts";
import type { Normalised } from "./normalise/normalise.ts";

/** Whether a route sends a catalog error that it neither lists nor has as a fallback. */
export function isUnlisted(compiled: Compiled, thrown: unknown, sent: Normalised): boolean {
  const { route, fallbacks } = compiled;
  const { entry } = sent;
  if (!route || !entry.catalog || lists(route, entry) || isSuccess(compiled, entry)) return false;
  // A built-in entry that the app did not throw itself stands for a framework's error.
  if (isBuiltin(entry) && sent.error !== thrown && entryOf(thrown) !== entry) return false;
  const { unknown, invalid } = fallbacks;
  return [unknown, invalid, fallbacks.forStatus(entry.status)].every(
    (each) =>
      each.name !== entry.name ||
      (isBuiltin(each) ? !isBuiltin(entry) : each.catalog !== entry.catalog),
  );
}
