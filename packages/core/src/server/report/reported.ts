import type { PackContext } from "../../envelope/context.ts";
import type { Normalised } from "../normalise/normalise.ts";
import type { Notes } from "../notes.ts";
import type { Described } from "./describe.ts";

/** The level of a log line. */
export type Level = "info" | "warn" | "error";

/** One log line. */
export interface Line {
  readonly fields: { err?: Described; causes?: Described[]; [field: string]: unknown };
  readonly msg: string;
}

/** An answer as the log and `onError` see it. */
export interface Reported {
  readonly success: boolean;
  readonly thrown: unknown;
  readonly sent: Normalised;
  readonly ctx: PackContext;
  readonly notes: Notes;
}
