import { Refusal } from "../report.ts";

/** The bounds on a catalog file. Each refusal names the one that it met. */
export const limits = {
  mebibytes: 8,
  entries: 50_000,
  depth: 32,
  columns: 256,
  /** Of a CSV or TSV file, counting empty ones between the entries. Of a page, headings and items. */
  rows: 120_000,
  rowsAboveHeader: 29,
  /** Of a page or a workbook, counting those that a merged cell covers. */
  cells: 1_000_000,
  openTags: 512,
  /** What the parts of a workbook unpack to. */
  workbookMebibytes: 48,
  /** Of a source file that has to be compiled. These two keep the compiler within 512 MB. */
  tokens: 400_000,
  declarations: 20_000,
  /** What a module's exports hold, counting a shared value each time that it is reached. */
  values: 600_000,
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
