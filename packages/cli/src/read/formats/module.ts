import { resolve } from "node:path";
import {
  type CatalogOptions,
  type Entry,
  type EntrySpec,
  entryOf,
  isRecord,
  resolveCatalog,
} from "@errpack/core/internal-catalog";
import { createJiti } from "jiti";
import { type LoadedCatalog, textsOf } from "../../catalog.ts";
import { Refusal, type Report, reasonOf } from "../../report.ts";
import { limitEntries, limits } from "../limits.ts";
import { type Draft, resolveDrafts } from "../resolve.ts";

/** Runs a TypeScript or JavaScript module and reads the catalog that it exports. */
export async function readModule(
  file: string,
  source: string,
  overrides: CatalogOptions,
  report: Report,
): Promise<LoadedCatalog> {
  const lines = keyLines(source);
  const exported = await importModule(resolve(file), lines, report);
  const factories = findFactories(exported, report);
  limitEntries(factories.length);
  const entries = factories.map((factory) => entryOf(factory) as Entry);
  const options = { ...sharedOptions(entries), ...overrides };

  const unwritable = new Set<string>();
  const drafts = entries.map((entry): Draft => {
    const { name, details, meta = {}, catalog } = entry;
    if (details) unwritable.add(`${name}.details`);
    if (catalog?.scheme && !options.scheme) unwritable.add(`the ${catalog.scheme.name} scheme`);
    for (const key of Object.keys(meta)) {
      if (!isJson(meta[key])) unwritable.add(`${name}.meta.${key}`);
    }
    return { name, spec: specOf(entry, options), line: lines.get(name), scheme: catalog?.scheme };
  });
  return {
    ...resolveDrafts(drafts, options, report),
    module: { factories, packer: exported.packer, unwritable: [...unwritable] },
  };
}

async function importModule(
  path: string,
  lines: ReadonlyMap<string, number>,
  report: Report,
): Promise<Record<string, unknown>> {
  // What the module prints must not end up in the command's result.
  const { write } = process.stdout;
  process.stdout.write = process.stderr.write.bind(process.stderr);
  try {
    const jiti = createJiti(path, { fsCache: false, moduleCache: false, interopDefault: false });
    const exported = await jiti.import<Record<string, unknown>>(path);
    // CommonJS puts all its exports under `default`, or is itself the catalog.
    if (isCatalog(exported)) return { default: exported };
    const inner = exported?.default;
    return isRecord(inner) && !isCatalog(inner) ? { ...inner, ...exported } : { ...exported };
  } catch (error) {
    const [reason = "", ...details] = reasonOf(error).split("\n");
    if (!reason.startsWith("errpack: the catalog")) {
      const line = /:(\d+)/.exec((error as Error | undefined)?.stack?.split(path)[1] ?? "")?.[1];
      const message = `The module failed to load: ${reason.trim()}`;
      throw new Refusal(
        `${message.replace(/\.$/, "")}. Mend that first.`,
        Number(line) || undefined,
      );
    }
    // defineErrors lists its faults, each starting with the name of an entry.
    const faults = details.map((fault) => fault.trim());
    const lineOf = (fault: string): number | undefined => lines.get(fault.split(" ")[0] as string);
    const last = faults.pop() ?? reason;
    for (const fault of faults) report.add("error", fault, lineOf(fault));
    throw new Refusal(last, lineOf(last));
  } finally {
    process.stdout.write = write;
  }
}

/** The export `Errors`, else the default one, else all exported catalogs together. */
function findFactories(exported: Record<string, unknown>, report: Report): unknown[] {
  const all = Object.entries(exported).filter(([, value]) => isCatalog(value));
  const main = [exported.Errors, exported.default].find(isCatalog);
  const catalogs = (main ? [main] : all.map(([, catalog]) => catalog)) as object[];
  const factories = new Set(catalogs.flatMap((catalog) => Object.values(catalog)));
  if (factories.size === 0) {
    throw new Refusal("The module exports no catalog. Add: export const Errors = defineErrors(…).");
  }
  for (const [name, catalog] of all) {
    if (Object.values(catalog as object).every((factory) => factories.has(factory))) continue;
    report.add("note", `Left out the export ${name}. To include it, use mergeErrors.`);
  }
  return [...factories];
}

function isCatalog(value: unknown): boolean {
  const members = isRecord(value) ? Object.values(value) : [];
  return members.length > 0 && members.every((each) => typeof each === "function" && entryOf(each));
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
  if (typeof value !== "object") {
    return typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
  }
  if (value === null) return true;
  const isPlain = [Object.prototype, Array.prototype, null].includes(Object.getPrototypeOf(value));
  return isPlain && depth > 0 && Object.values(value).every((each) => isJson(each, depth - 1));
}

/** The first line on which each `Key: {` stands: where an entry of that name is declared. */
function keyLines(source: string): Map<string, number> {
  const lines = new Map<string, number>();
  for (const [index, line] of source.split("\n").entries()) {
    for (const [, name = ""] of line.matchAll(/(?:^|[\s{,"'])([^\s{,"':]+)["']?: ?\{/g)) {
      if (!lines.has(name)) lines.set(name, index + 1);
    }
  }
  return lines;
}
