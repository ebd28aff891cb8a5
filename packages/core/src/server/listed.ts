import type { Entry } from "../catalog/entry.ts";
import { entryOf, isErrPack } from "../catalog/err-pack.ts";
import { type Compiled, type Contract, isSuccess } from "../contract/contract.ts";
import { isBuiltin } from "../contract/fallbacks.ts";
import type { Normalised } from "./normalise/normalise.ts";

// The name must match too, since that is what a `switch` reads.
function lists({ errors }: Contract, entry: Entry): boolean {
  return errors.some(({ name, code }) => name === entry.name && code === entry.code);
}

/** Whether a value is an error that a route lists. */
export function isListed(route: Contract, value: unknown): boolean {
  return isErrPack(value) && lists(route, entryOf(value) as Entry);
}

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
