import { entriesOf, specsKey } from "../catalog/catalog.ts";
import { refuseFaults, resolveCatalog } from "../catalog/check.ts";
import type { CatalogOptions, Entry } from "../catalog/entry.ts";
import type { Contract } from "../contract/contract.ts";
import type { FailureOptions } from "../contract/options.ts";
import { contractOf } from "../contract/packer.ts";
import { memo } from "../memo.ts";
import { checkPackerOptions } from "./options.ts";
import { checkPlan } from "./plan-checks.ts";
import { checkRoute } from "./route-checks.ts";
import { prepareWriting, type Writing } from "./trial.ts";

/** A contract as a server holds it: checked, and with its writer. */
export interface Compiled extends Contract, Writing, Required<Omit<FailureOptions, "onError">> {}

/** The compiled form of a packer. Throws, naming the `caller`, if it is given anything else. */
export function compiledOf(packer: unknown, caller: string): Compiled {
  return compileContract(contractOf(packer, caller));
}

/** Makes every start-up check of a contract, once, and builds its writer. */
export const compileContract: (contract: Contract) => Compiled = memo((contract) => {
  const { options, route } = contract;
  checkPlan(contract.plan);
  if (route) {
    compileContract(route.call[0]);
    checkRoute(contract, route);
  } else checkPackerOptions(options);
  const entries = route?.errors ?? entriesOf(options.errors ?? {}, "the option errors");
  const fallbacks = route ? [] : Object.values(options.fallbacks ?? {}).filter(Boolean);
  checkCatalogs([...entries, ...entriesOf(fallbacks, "the option fallbacks")]);
  return {
    ...contract,
    map: [...(options.map ?? [])],
    trust: [...(options.trust ?? [])],
    debug: options.debug ?? false,
    ...prepareWriting(contract, entries),
  };
});

/** Makes the checks that the `defineErrors` of `errpack/contract` has left for later. */
export function checkCatalogs(entries: readonly Entry[]): void {
  for (const { catalog } of entries) if (catalog) checkCatalog(catalog);
}

const checkCatalog = memo((settings: CatalogOptions) => {
  const specs = Reflect.get(settings, specsKey);
  if (specs) refuseFaults(resolveCatalog(specs, settings).faults);
});
