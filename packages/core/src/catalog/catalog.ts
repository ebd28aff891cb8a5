import { isRecord } from "../unknown-values.ts";
import type { Catalog, CatalogEntry, CatalogOf, IfWellSpelt, Merged } from "./catalog-types.ts";
import { causeChain } from "./cause-chain.ts";
import { duplicateFaults, refuseFaults, resolveCatalog } from "./check.ts";
import {
  type CatalogOptions,
  type Code,
  type Entry,
  type EntrySpec,
  entryKey,
  looseName,
} from "./entry.ts";
import {
  createError,
  type ErrPack,
  entryOf,
  type Filled,
  isErrPack,
  wantsStack,
} from "./err-pack.ts";
import { codesOf, resolveEntry } from "./resolve.ts";

/**
 * Declares a catalog. Throws, naming every faulty entry, if it is not sound.
 * @example
 * const Errors = defineErrors({ UserNotFound: { code: 20101, status: 404, msg: "No user {id}" } });
 * throw Errors.UserNotFound({ params: { id } });
 */
export function defineErrors<const Specs extends Record<string, EntrySpec>>(
  specs: Specs,
  options?: CatalogOptions,
  ...none: IfWellSpelt<Specs, [], [never]>
): CatalogOf<Specs>;
/** Declares a catalog whose entries are generic. For a misspelt key, this form names it. */
export function defineErrors<const Specs extends Record<string, EntrySpec>>(
  specs: IfWellSpelt<Specs, Specs, Record<string, EntrySpec>>,
  options?: CatalogOptions,
): CatalogOf<Specs>;
export function defineErrors(specs: Record<string, EntrySpec>, options?: CatalogOptions): unknown {
  if (!isRecord(specs)) {
    throw new TypeError("errpack: defineErrors takes an object of entries by name.");
  }
  const { entries, faults } = resolveCatalog(Object.entries(specs), { ...options });
  refuseFaults(faults);
  return toCatalog(entries.map(createFactory));
}

/** The key under which the settings of an unchecked catalog keep its entries, as they were written. */
export const specsKey: unique symbol = Symbol.for("errpack.specs");

/**
 * Declares a catalog. It is checked when an adapter or the command first takes a packer or a route
 * that names one of its entries, so that a browser carries no checks.
 */
export const declareErrors = ((
  specs: Record<string, EntrySpec>,
  options?: CatalogOptions,
): unknown => {
  const named = Object.entries(specs);
  const settings = { ...options, [specsKey]: named };
  const codes = codesOf(named);
  return toCatalog(
    named.map(([name, spec], at) =>
      createFactory(resolveEntry(name, codes[at] ?? "", spec, settings)),
    ),
  );
}) as typeof defineErrors;

/** Joins the catalogs of several modules. Throws if two entries share a name or a code. */
export function mergeErrors<const Catalogs extends readonly Catalog[]>(
  ...catalogs: Catalogs
): Merged<Catalogs> {
  // A module may be reached twice, through two others that both include it.
  const factories = [...new Set(catalogs.flatMap((each) => factoriesOf(each, "mergeErrors")))];
  refuseFaults(duplicateFaults(factories));
  return toCatalog(factories) as Merged<Catalogs>;
}

const codeIndexes = new WeakMap<Catalog, Map<string, CatalogEntry>>();

/** Looks an entry up by code, else by name. A numeric code may be given as text. */
export function findError<Errors extends Catalog>(
  catalog: Errors,
  codeOrName: Code,
): Errors[keyof Errors] | undefined {
  let index = codeIndexes.get(catalog);
  if (!index) {
    index = new Map(factoriesOf(catalog, "findError").map((each) => [String(each.code), each]));
    codeIndexes.set(catalog, index);
  }
  const named = Object.hasOwn(catalog, codeOrName) ? catalog[codeOrName] : undefined;
  return (index.get(String(codeOrName)) ?? named) as Errors[keyof Errors] | undefined;
}

/** The entries of a catalog or a list. Throws, naming `caller`, if it is given anything else. */
export function entriesOf(errors: Catalog | readonly CatalogEntry[], caller: string): Entry[] {
  return factoriesOf(errors, caller).map((factory) => entryOf(factory) as Entry);
}

function factoriesOf(errors: Catalog | readonly CatalogEntry[], caller: string): CatalogEntry[] {
  const values = typeof errors === "object" && errors ? Object.values(errors) : [errors];
  if (values.some((value) => typeof value !== "function" || !entryOf(value))) {
    throw new TypeError(`errpack: ${caller} takes uncalled entries, as defineErrors returns them.`);
  }
  return values;
}

function toCatalog(factories: readonly CatalogEntry[]): Catalog {
  return Object.freeze(Object.fromEntries(factories.map((factory) => [factory.name, factory])));
}

/** The constructor of an entry's errors. */
export function createFactory(entry: Entry): CatalogEntry {
  // Not an arrow function: test runners take it for a class, as in `toThrow(Errors.Name)`.
  function factory(init?: Filled): ErrPack {
    const error = createError(entry, init ?? undefined);
    // Captured here, since even a frame that is left out of the stack costs time.
    if (wantsStack(entry)) Error.captureStackTrace?.(error, factory);
    return error;
  }
  const find = (value: unknown): ErrPack | undefined => {
    const link = causeChain(value).find((each) => isSameError(entryOf(each), entry));
    return typeof link === "function" ? factory() : (link as ErrPack | undefined);
  };
  const hasInstance = (value: unknown) => isErrPack(value) && isSameError(entryOf(value), entry);
  Object.defineProperty(factory, "name", { value: entry.name });
  Object.defineProperty(factory, Symbol.hasInstance, { value: hasInstance });
  return Object.assign(factory, {
    [entryKey]: entry,
    code: entry.code,
    status: entry.status,
    find,
    is: (value: unknown) => !!find(value),
  });
}

/** Whether `found` is the error that `entry` declares. One-off errors match by code alone. */
export function isSameError(found: Entry | undefined, entry: Entry): boolean {
  if (found?.alias && [entry.name, entry.code].map(looseName).includes(found.alias)) return true;
  if (found?.codeFor) return found.name === entry.name && found.catalog === entry.catalog;
  if (!found || String(found.code) !== String(entry.code)) return false;
  return !found.catalog || found.name === entry.name;
}
