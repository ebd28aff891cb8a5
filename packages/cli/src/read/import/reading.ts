import { type Report, UsageError } from "../../report.ts";
import { parseOnly } from "../only.ts";
import type { Source } from "../source.ts";
import { Votes } from "./4-account/votes.ts";
import { type ColumnMap, parseColumnMap } from "./flags.ts";

/** What the user said about a file, and where findings go. */
export interface Reading {
  readonly map: ColumnMap;
  /** The exports, top-level keys, sheets or tables that `--only` names. */
  readonly only: readonly string[] | undefined;
  readonly report: Report;
  readonly votes: Votes;
}

/** Starts to read a file with the user's flags. */
export function startReading({ flags, report }: Source): Reading {
  const map = flags.map === undefined ? [] : parseColumnMap(flags.map);
  return { map, only: parseOnly(flags.only), report, votes: new Votes() };
}

/** Refuses `--only` for a file that is all of one piece. */
export function refuseOnly({ only }: Reading): void {
  if (only) throw new UsageError("This file has no parts for --only to choose from. Drop it.");
}
