import { type Report, UsageError } from "../report.ts";
import { listed } from "../text.ts";

/** The names in `--only`. */
export function parseOnly(flag: string | undefined): string[] | undefined {
  return flag?.split(",").map((name) => name.trim());
}

/** The parts of a file that `--only` names, or all of them. The rest is named in a note. */
export function chooseOnly<Part>(
  parts: readonly Part[],
  nameOf: (part: Part) => string,
  { only, report }: { only: readonly string[] | undefined; report: Report },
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
