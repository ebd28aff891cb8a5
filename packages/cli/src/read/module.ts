import { entryOf, isRecord } from "@errpack/core/internal-catalog";
import type { LoadedCatalog } from "../catalog.ts";
import { entriesOfPackers, packersIn } from "../guard/exported-packers.ts";
import { type Report, UsageError } from "../report.ts";
import { listed } from "../text.ts";
import { readFactories } from "./define-errors.ts";
import { chooseOnly, parseOnly } from "./only.ts";
import type { Source } from "./source.ts";
import { MemberFinder } from "./syntax/member-finder.ts";
import type { Outline } from "./syntax/module-outline.ts";
import { type Export, type Exports, runModule } from "./syntax/module-run.ts";
import { isPlain } from "./values.ts";

const loadImport = () => import("./import/1-find/modules/module.ts");

/** Reads what `defineErrors` made, else imports the plain data, else reads the errors that packers name. */
export async function readModule(source: Source): Promise<LoadedCatalog> {
  const { file, bytes, flags, overrides, report } = source;
  if (flags.encoding) throw new UsageError("A module is always UTF-8. Drop --encoding.");
  const { exports: own, outline } = await runModule(file, bytes, report);
  for (const line of outline.exportLines.slice(0, -1)) {
    const message = "Left out what is exported here, since module.exports is set again below";
    report.add("warning", `${message}. Export all in one object.`, line);
  }
  const isBundled = isBundle(own.default, outline);
  const exports: Exports = isBundled ? { ...(own.default as object), ...own } : own;
  const module = { packer: exports.packer, exports };
  // Node also offers each key of a CommonJS export by name.
  const isKeyOfDefault = ([name, value]: Export): boolean =>
    isPlain(own.default) &&
    Object.hasOwn(own.default, name) &&
    Reflect.get(own.default, name) === value;
  const all = Object.entries(exports).filter((each) =>
    isBundled ? each[0] !== "default" : !isKeyOfDefault(each),
  );
  // Of a lone default export, `--only` names the keys.
  const isLone = all.length === 1 && all[0]?.[0] === "default" && !isCatalog(own.default);
  const only = parseOnly(flags.only);
  const named = all.filter(([name]) => isLone || !only || only.includes(name));
  const catalogs = named.filter(([, value]) => isCatalog(value));
  const others = named.filter(([, value]) => !isCatalog(value));

  const hasPackers = catalogs.length === 0 && packersIn(exports).size > 0;
  if (catalogs.length === 0) {
    const { importModule, mayListErrors } = await loadImport();
    if (!hasPackers || mayListErrors(others, outline, source)) {
      const catalog = await importModule({ exports: all, outline, isLone }, source);
      return { ...catalog, module: { ...module, unwritable: [] } };
    }
  }

  if (flags.map !== undefined) {
    throw new UsageError("--map does not apply to defineErrors' entries. Drop it.");
  }
  if (!isLone) chooseOnly(all, ([name]) => name, { only, report });
  const main = only
    ? []
    : ["Errors", "default"].flatMap((name) => catalogs.filter(([each]) => each === name));
  const chosen = main.length > 0 ? main.slice(0, 1) : catalogs;
  const factories = hasPackers
    ? entriesOfPackers(exports)
    : [...new Set(chosen.flatMap(([, catalog]) => Object.values(catalog as object)))];
  const finder = new MemberFinder(outline);
  const lineOf = (name: string): number | undefined => finder.find(name, "{")?.line;
  const { unwritable, ...catalog } = readFactories(factories, lineOf, overrides, report);
  const origin = hasPackers
    ? "its packers"
    : `${listed(chosen.map(([name]) => name))} (defineErrors)`;
  report.summarise(factories.length, origin);

  warnOfOtherCatalogs(catalogs, new Set(factories), report);
  if (others.length > 0) (await loadImport()).noteOtherExports(others, outline, catalog, source);
  return { ...catalog, module: { ...module, factories, unwritable } };
}

function isCatalog(value: unknown): boolean {
  const members = isPlain(value) && isRecord(value) ? Object.values(value) : [];
  return members.length > 0 && members.every((each) => typeof each === "function" && entryOf(each));
}

/** Whether a default export only gathers named ones, as `module.exports = { Codes, Texts }` does. */
function isBundle(value: unknown, { declared }: Outline): boolean {
  if (!isRecord(value) || isCatalog(value)) return false;
  if ("Errors" in value || "packer" in value || Object.values(value).some(isCatalog)) return true;
  if (!isPlain(value) || "errors" in value || "errx" in value) return false;
  const tables = Object.keys(value).filter(
    (name) => isPlain(value[name]) || value[name] instanceof Map,
  );
  return tables.length > 0 && tables.every((name) => declared.has(name));
}

function warnOfOtherCatalogs(
  catalogs: readonly Export[],
  read: ReadonlySet<unknown>,
  report: Report,
): void {
  for (const [name, catalog] of catalogs) {
    if (Object.values(catalog as object).every((factory) => read.has(factory))) continue;
    const fix = "To include it, use mergeErrors; else use --only";
    report.add("warning", `Left out the export ${name}. ${fix}.`);
  }
}
