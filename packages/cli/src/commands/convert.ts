import { toOwnForm } from "../convert/own-form.ts";
import { listed, toJson } from "../text.ts";
import type { Action } from "./action.ts";

/** `errpack convert`: prints the catalog in errpack's own form. */
export const convert: Action<{ to: "json" | "yaml" | "csv" }> = async ({ flags, report, read }) => {
  const catalog = await read();
  if (report.failed) return;
  if (catalog.module?.unwritable.length) {
    const lost = listed(catalog.module.unwritable);
    report.add("warning", `Left out what a data file cannot hold: ${lost}. Keep the module.`);
  }
  const form = toOwnForm(catalog);
  if (flags.to === "json") return `${toJson(form, 2)}\n`;
  if (flags.to === "csv") return (await import("../convert/csv.ts")).toCsv(form);
  return (await import("js-yaml")).dump(form, { lineWidth: -1, noRefs: true });
};
