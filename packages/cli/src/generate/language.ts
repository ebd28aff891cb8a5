import type { Edition, Row } from "./code-list.ts";
import type { Constant, Naming } from "./identifiers.ts";

/** The file that is being generated. */
export interface Target {
  readonly out: string;
  /** The name of the catalog file. */
  readonly origin: string;
  /** The value of `--package`. */
  readonly packageName: string | undefined;
  /** Whether Java's comments must escape every other character. */
  readonly isAscii: boolean;
  readonly edition: Edition;
}

/** How one language writes a catalog as constants and a look-up. */
export interface Language extends Naming {
  /** Fits the rows to what the language can hold. */
  readonly prepare: (rows: readonly Row[]) => readonly Row[];
  readonly source: (constants: readonly Constant[], target: Target) => string;
}
