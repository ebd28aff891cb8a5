import type { ErrPack } from "../../catalog/err-pack.ts";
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

/** What `onError` is told about a failure. */
export interface Failure {
  /** The error that was sent. */
  readonly error: ErrPack;
  /** The value that was thrown, as it was. */
  readonly thrown: unknown;
  /** The error's own status, even where every response is a 200. */
  readonly status: number;
  readonly ctx: PackContext;
}
