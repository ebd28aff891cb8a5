import type { CatalogOptions } from "@errpack/core/internal-catalog";
import type { Report } from "../report.ts";

/** The flags that say how to read a file. */
export interface ReadOptions {
  readonly map?: string;
  readonly only?: string;
  readonly encoding?: string;
  readonly scheme?: string;
}

/** A file that is being read. */
export interface Source {
  readonly file: string;
  readonly bytes: Buffer;
  readonly flags: ReadOptions;
  /** The settings that the flags give. */
  readonly overrides: CatalogOptions;
  readonly report: Report;
}
