import { type Report, UsageError } from "../../report.ts";
import { listed } from "../../text.ts";
import type { ColumnMap } from "./column-map.ts";

/** What the user said about a file, and where findings go. */
export interface Reading {
  readonly map: ColumnMap;
  /** The exports, top-level keys, sheets or tables that `--only` names. */
  readonly only: readonly string[] | undefined;
  readonly report: Report;
}

/** The parts of a file that `--only` names, or all of them. The rest is named in a note. */
export function chooseOnly<Part>(
  parts: readonly Part[],
  nameOf: (part: Part) => string,
  { only, report }: Reading,
): readonly Part[] {
  if (!only) return parts;
  const names = parts.map(nameOf);
  const absent = only.find((name) => !names.includes(name));
  if (absent !== undefined) {
    throw new UsageError(`--only names "${absent}", but the file has ${listed(names)}.`);
  }
  const others = names.filter((name) => !only.includes(name));
  if (others.length > 0) report.add("note", `Left out by --only: ${listed(others)}.`);
  return parts.filter((part) => only.includes(nameOf(part)));
}

/** Refuses `--only` for a file that is all of one piece. */
export function refuseOnly({ only }: Reading): void {
  if (only) throw new UsageError("This file has no parts for --only to choose from. Drop it.");
}
