import { Refusal } from "../report.ts";

/** The bounds on a catalog file. docs/catalog-files.md lists them. */
export const limits = {
  mebibytes: 8,
  entries: 50_000,
  depth: 32,
  columns: 256,
  /** Of a CSV or TSV file, counting empty ones between the entries. */
  rows: 120_000,
  /** What YAML aliases may add, counting each value as its text plus `valueBytes`. */
  aliasMebibytes: 16,
  valueBytes: 16,
} as const;

/** The refusal of a file that nests past the limit. */
export function tooDeep(line: number | undefined): Refusal {
  return new Refusal(`Values nest more than ${limits.depth} levels deep. Flatten them.`, line);
}

/** Refuses a catalog with more entries than the limit. */
export function limitEntries(count: number): void {
  if (count <= limits.entries) return;
  throw new Refusal(`The file has more than ${limits.entries} entries, the limit. Split it.`);
}
