import { type CatalogOptions, resolveCatalog } from "@errpack/core/internal-catalog";
import { type Report, reasonOf } from "../report.ts";
import { readScheme } from "../scheme-form.ts";
import { isBlank, type Pair, repeated, textOf } from "./tree.ts";
import { readData, readStatus } from "./values.ts";

/** The top-level keys that set something for the whole catalog. */
export const settingNames: readonly string[] = ["scheme", "status", "reference", "locale"];

/** The start of the name of a column that holds a setting of the whole catalog. */
export const settingPrefix = "catalog.";

/** Reads a catalog's settings. A faulty one is reported and left out, so that checking goes on. */
export function readSettings(pairs: readonly Pair[], report: Report): CatalogOptions {
  const options = new Map<string, unknown>();
  for (const { key, value } of pairs) {
    if (isBlank(value)) continue;
    let setting = key.text === "status" ? readStatus(textOf(value)) : readData(value, report);
    const faults: string[] = [];
    try {
      if (key.text === "scheme") setting = readScheme(setting);
      faults.push(...resolveCatalog([], { [key.text]: setting }).faults.map((f) => f.message));
    } catch (error) {
      faults.push(reasonOf(error).replace(/^errpack: /, "The "));
    }
    // A spreadsheet may repeat a setting on every row.
    if (JSON.stringify(options.get(key.text) ?? setting) !== JSON.stringify(setting)) {
      faults.push(repeated(key.text));
    }
    for (const fault of faults) report.add("error", fault, key.line);
    if (faults.length === 0) options.set(key.text, setting);
  }
  return Object.fromEntries(options);
}
