import { breakingChanges } from "../guard/breaking-changes.ts";
import { lint, noteDefaultStatuses } from "../guard/lint.ts";
import { type Locked, readLock } from "../guard/lock-file.ts";
import { readText } from "../output.ts";
import { type Report, UsageError } from "../report.ts";
import { counted } from "../text.ts";
import type { Action } from "./action.ts";

/** `errpack check`: lints the catalog, and compares it with a lock. */
export const check: Action<{ lock?: string; strict?: boolean }> = async (call) => {
  const { file, flags, report } = call;
  const locked = flags.lock === undefined ? undefined : openLock(flags.lock, file, report);
  const catalog = await call.read();
  lint(catalog, report);
  noteDefaultStatuses(catalog, report);

  if (locked) {
    for (const { fault, fix, item, was } of breakingChanges(locked, catalog)) {
      const [line, place] = item ? [item.line, file] : [was.line, flags.lock];
      report.add("error", `${fault}. ${fix}.`, line, place);
    }
    const added = catalog.items.length - locked.length;
    if (added > 0 && !report.failed) {
      const count = counted(added, "new entry is", "new entries are");
      report.add("note", `${count} not in the lock yet. Run errpack lock before you release.`);
    }
  }

  const warnings = counted(report.count("warning"), "warning");
  if (flags.strict && report.count("warning") > 0) report.fail(`--strict fails on ${warnings}.`);
  const verdict = locked ? ", no breaking change" : "";
  return `${counted(catalog.items.length, "entry", "entries")}, ${warnings}${verdict}\n`;
};

function openLock(path: string, catalogFile: string, report: Report): Locked[] {
  const text = readText(path);
  if (text !== undefined) return readLock(text, path, report);
  throw new UsageError(`There is no ${path}. Run: errpack lock ${catalogFile} --out ${path}`);
}
