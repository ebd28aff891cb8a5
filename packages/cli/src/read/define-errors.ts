import {
  builtinKey,
  type CatalogOptions,
  type Entry,
  type EntrySpec,
  entryOf,
  resolveCatalog,
  schemes,
} from "@errpack/core/internal-catalog";
import { type LoadedCatalog, textsOf } from "../catalog.ts";
import type { Report } from "../report.ts";
import { limitEntries, limits } from "./limits.ts";
import { type Draft, resolveDrafts } from "./resolve.ts";
import { isPlain } from "./values.ts";

/** Reads back the entries that a module made with `defineErrors`, and lists what is no data. */
export function readFactories(
  factories: readonly unknown[],
  lineOf: (name: string) => number | undefined,
  overrides: CatalogOptions,
  report: Report,
): LoadedCatalog & { unwritable: string[] } {
  limitEntries(factories.length);
  const entries = factories.map((factory) => entryOf(factory) as Entry);
  const options = { ...sharedOptions(entries), ...overrides };

  const unwritable = new Set<string>();
  const drafts = entries.map((entry): Draft => {
    const { name, details, meta = {}, catalog } = entry;
    if (details) unwritable.add(`${name}.details`);
    // The built-in catalog leaves its scheme unsaid, to spare a browser's bundle.
    const scheme = builtinKey in Object(catalog) ? schemes.layered : catalog?.scheme;
    if (scheme && !options.scheme) unwritable.add(`the ${scheme.name} scheme`);
    for (const key of Object.keys(meta)) {
      if (!isJson(meta[key])) unwritable.add(`${name}.meta.${key}`);
    }
    return { name, spec: specOf(entry, options), line: lineOf(name), scheme };
  });
  return { ...resolveDrafts(drafts, options, report), unwritable: [...unwritable] };
}

/** The settings that all entries have in common. The parts of a merged catalog may differ. */
function sharedOptions(entries: readonly Entry[]): CatalogOptions {
  const catalogs = [...new Set(entries.map(({ catalog }) => catalog))];
  const isShared = ([key, value]: [string, unknown]): boolean =>
    catalogs.every(
      (other) => JSON.stringify(other?.[key as keyof CatalogOptions]) === JSON.stringify(value),
    );
  return Object.fromEntries(Object.entries(catalogs[0] ?? {}).filter(isShared));
}

function specOf(entry: Entry, options: CatalogOptions): EntrySpec {
  const { name, code, status, title, headers, log, stack, deprecated } = entry;
  // Without its own locale, a message keeps its default language by listing it first.
  const keepsOrder = typeof entry.msg === "string" || entry.catalog?.locale === options.locale;
  const msg = keepsOrder ? entry.msg : Object.fromEntries(textsOf(entry));
  const [implied] = resolveCatalog([[name, { code, msg }]], {
    reference: options.reference,
  }).entries;
  const reference = entry.reference === implied?.reference ? undefined : entry.reference;
  const data = Object.entries(entry.meta ?? {}).filter(([, value]) => isJson(value));
  const meta = data.length > 0 ? Object.fromEntries(data) : undefined;
  return { code, status, msg, title, reference, meta, headers, log, stack, deprecated };
}

function isJson(value: unknown, depth: number = limits.depth): boolean {
  if (isPlain(value)) {
    return depth > 0 && Object.values(value).every((each) => isJson(each, depth - 1));
  }
  return value === null || ["string", "boolean"].includes(typeof value) || Number.isFinite(value);
}
