import type { LoadedCatalog } from "../catalog.ts";
import { errorsOf } from "./describe-errors.ts";
import { packersIn } from "./exported-packers.ts";
import { type Lock, lockVersion } from "./lock-format.ts";

// Reading schemas loads Zod, which a catalog of plain data does not need.
const loadDescriber = () => import("./describe-packers.ts");

/** Refuses a module whose packers or routes would fail when a server starts. */
export async function checkExports({ module }: LoadedCatalog): Promise<void> {
  const exported = packersIn(module?.exports ?? {});
  if (exported.size > 0) (await loadDescriber()).checkPackers(exported);
}

/** What a catalog, and the rest of its module, promise now. */
export async function describe(catalog: LoadedCatalog): Promise<Lock> {
  const { module } = catalog;
  if (module?.factories || packersIn(module?.exports ?? {}).size > 0) {
    return (await loadDescriber()).describeModule(catalog);
  }
  return { lockVersion, errors: errorsOf(catalog), packers: [], routes: [], endpoints: [] };
}
