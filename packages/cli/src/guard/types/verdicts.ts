import type { Severity } from "../../report.ts";
import type { Branch, Place } from "./places.ts";

/** How much a change matters. Nothing, if there is none. */
export type Verdict = Severity | undefined;

/** The containers of one place: those that both sides have, and how many only one has. */
export interface Pairing {
  readonly pairs: readonly (readonly [was: Branch, now: Branch])[];
  readonly lost: number;
  readonly gained: number;
}

/** Judges changes in one direction: of what a client reads, or of what it sends. */
export interface Verdicts {
  /** For a place that is still there, its children aside. */
  readonly ofChanged: (was: Place, now: Place, pairing: Pairing) => Verdict;
  /** For a new place. `step` leads to it from its container. */
  readonly ofAdded: (place: Place, step: string) => Severity;
  /** What a server does with the values, for messages. */
  readonly verb: "sends" | "takes";
}

/** The gravest of several verdicts. */
export function gravest(verdicts: readonly Verdict[]): Verdict {
  return (["error", "warning", "note"] as const).find((each) => verdicts.includes(each));
}
