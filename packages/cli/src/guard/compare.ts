import type { LoadedCatalog } from "../catalog.ts";
import type { Change } from "./change.ts";
import { compareErrors } from "./compare-errors.ts";
import { comparePackers } from "./compare-packers.ts";
import type { Contract } from "./contract.ts";

/** Every change since a lock, among the things that its format records. */
export function changesSince(lock: Contract, now: Contract, catalog: LoadedCatalog): Change[] {
  const errors = compareErrors(lock, now, catalog);
  return lock.lockVersion > 1 ? [...errors, ...comparePackers(lock, now)] : errors;
}
