import type { LoadedCatalog } from "../catalog.ts";
import type { Report } from "../report.ts";

/** One call of a command. */
export interface Call<Flags> {
  readonly file: string;
  /** The argument after the file, if the command takes one. */
  readonly operand: string;
  readonly flags: Flags;
  readonly report: Report;
  /** Reads the catalog. Its faults go to `report`. */
  readonly read: () => Promise<LoadedCatalog>;
}

/** A command. What it returns is printed, unless the report says that the run failed. */
export type Action<Flags> = (call: Call<Flags>) => Promise<string | undefined>;
