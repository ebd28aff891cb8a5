import { type CatalogOptions, entryOf, isRecord } from "@errpack/core/internal-catalog";
import type { LoadedCatalog } from "../catalog.ts";
import { entriesOfPackers, packersIn } from "../guard/exported-packers.ts";
import { Refusal, type Report, UsageError } from "../report.ts";
import { listed } from "../text.ts";
import { readFactories } from "./define-errors.ts";
import { Recogniser } from "./import/1-find/maps/recogniser.ts";
import { codesSpeltBy, withMadeErrors } from "./import/1-find/modules/makers.ts";
import { type Export, PlainExports, singleEntries } from "./import/1-find/modules/plain-exports.ts";
import { isPlain } from "./import/1-find/modules/values.ts";
import { leaveOut, type Part } from "./import/2-join/parts.ts";
import { sayRead } from "./import/4-account/summary.ts";
import { most } from "./import/clues/kinds.ts";
import { namesCatalog } from "./import/clues/words.ts";
import { chooseOnly, type Reading } from "./import/reading.ts";
import { MemberFinder } from "./syntax/member-finder.ts";
import type { Outline } from "./syntax/module-outline.ts";
import { type Exports, quietly, runModule } from "./syntax/module-run.ts";
import type { Contents } from "./tree.ts";

/** How a module's entries become a catalog. */
export interface Resolver {
  readonly overrides: CatalogOptions;
  readonly resolve: (contents: Contents) => LoadedCatalog;
}

/** Reads what `defineErrors` made, else the plain data, else the errors that packers name. */
export async function readModule(
  file: string,
  bytes: Buffer,
  reading: Reading,
  { overrides, resolve }: Resolver,
): Promise<LoadedCatalog> {
  const { report } = reading;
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
  const named = isLone ? all : chooseOnly(all, ([name]) => name, reading);

  const catalogs = named.filter(([, value]) => isCatalog(value));
  const plain = new PlainExports(
    named.filter(([, value]) => !isCatalog(value)),
    outline,
    reading,
  );
  const is = new Recogniser(reading.map);
  const listsErrors = ({ key, value }: Part): boolean =>
    namesCatalog(key.text) || is.holdsEntries(value);
  const hasPackers = catalogs.length === 0 && packersIn(exports).size > 0;
  if (catalogs.length === 0 && (!hasPackers || plain.parts.some(listsErrors))) {
    const hasTable = plain.parts.some(
      (part) => part.key.text !== singleEntries && (listsErrors(part) || is.looksLikeEntries(part)),
    );
    const made = await quietly(() => withMadeErrors(named, hasTable));
    // One class beside some data is more likely what throws its errors.
    const isMade = made.count > (hasTable ? 0 : Math.min(plain.parts.length, 1));
    const data = isMade ? new PlainExports(made.exports, outline, reading) : plain;
    if (data.parts.length === 0) throw data.failure ?? noCatalog(named);
    const catalog = resolve(data.read(isLone));
    if (hasTable) warnOfClasses(named, catalog, report);
    return { ...catalog, module: { ...module, unwritable: [] } };
  }

  if (reading.map.length > 0) {
    throw new UsageError("--map does not apply to defineErrors' entries. Drop it.");
  }
  const main = reading.only
    ? []
    : ["Errors", "default"].flatMap((name) => catalogs.filter(([each]) => each === name));
  const chosen = main.length > 0 ? main.slice(0, 1) : catalogs;
  const factories = hasPackers
    ? entriesOfPackers(exports)
    : [...new Set(chosen.flatMap(([, catalog]) => Object.values(catalog as object)))];
  const finder = new MemberFinder(outline);
  const lineOf = (name: string): number | undefined => finder.find(name, "{")?.line;
  const { unwritable, ...catalog } = readFactories(factories, lineOf, overrides, report);
  const source = hasPackers
    ? "its packers"
    : `${listed(chosen.map(([name]) => name))} (defineErrors)`;
  sayRead(factories.length, source, report);

  warnOfOtherCatalogs(catalogs, new Set(factories), report);
  // The enum or the messages that the catalog was made from are no loss.
  const known = new Set(catalog.items.flatMap(({ entry }) => [entry.name, String(entry.code)]));
  const isKnown = ({ value }: Part): boolean =>
    value.kind === "mapping" && most(value.pairs, ({ key }) => known.has(key.text));
  for (const part of plain.parts) {
    leaveOut(part, listsErrors(part) && is.looksLikeEntries(part) && !isKnown(part), report);
  }
  plain.noteOthers(false);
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

/** Beside a table, no class is instantiated. One that has a code of its own is still an error. */
function warnOfClasses(exports: readonly Export[], { items }: LoadedCatalog, report: Report): void {
  const known = new Set(items.flatMap(({ entry }) => [entry.name, String(entry.code)]));
  const lost = exports.filter(([, value]) => codesSpeltBy(value).some((code) => !known.has(code)));
  if (lost.length === 0) return;
  const fault = `Left out ${listed(lost.map(([name]) => name))}: the catalog lacks the code`;
  report.add("warning", `${fault}. Add it there; else use --only.`);
}

function noCatalog(exports: readonly Export[]): Refusal {
  const found = exports.length > 0 ? ` (only ${listed(exports.map(([name]) => name))})` : "";
  return new Refusal(
    `The module exports no catalog${found}. Export its enum or its table of errors, or add: export const Errors = defineErrors(…).`,
  );
}
