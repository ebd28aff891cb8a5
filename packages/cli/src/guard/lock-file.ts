import { type Code, type Entry, isCode, isRecord, isStatus } from "@errpack/core/internal-catalog";
import { type LoadedCatalog, textsOf } from "../catalog.ts";
import { compareCodes } from "../code-parts.ts";
import { isDigits, nameFor } from "../names.ts";
import { parseJson } from "../read/formats/json.ts";
import type { List, Mapping } from "../read/tree.ts";
import { Refusal, type Report } from "../report.ts";
import { toJson } from "../text.ts";

/** Raise it whenever an older errpack would misread the file, and keep reading the old ones. */
const version = 1;

/** What clients may rely on about one error. */
export interface Locked {
  readonly code: Code;
  readonly name: string;
  readonly status: number;
  /** Only for an entry with no name of its own, where nothing else tells which error it is. */
  readonly msg?: string;
  /** Its line in the lock file. */
  readonly line?: number;
}

function lockedOf(entry: Entry): Locked {
  const { code, name, status } = entry;
  const isNameless = isDigits(String(code)) && name === nameFor(code);
  return isNameless ? { code, name, status, msg: textsOf(entry)[0]?.[1] } : { code, name, status };
}

/** A lock file: one line for each error, by code, so that a diff shows only what changed. */
export function lockText({ items }: LoadedCatalog): string {
  const lines = items
    .map(({ entry }) => lockedOf(entry))
    .sort((a, b) => compareCodes(a.code, b.code))
    .map((locked) => Object.entries(locked).map(([key, value]) => `"${key}": ${toJson(value)}`))
    .map((fields) => `    { ${fields.join(", ")} }`);
  return `{\n  "lockVersion": ${version},\n  "errors": [\n${lines.join(",\n")}\n  ]\n}\n`;
}

/** Reads a lock of any version up to this release's. A faulty one is reported, and locks nothing. */
export function readLock(text: string, path: string, report: Report): Locked[] {
  try {
    return parseLock(text);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    report.add("error", error.message, error.line, path);
    return [];
  }
}

function parseLock(text: string): Locked[] {
  const fix = "Check the path, restore the lock from version control, or delete it and lock anew";
  const conflict = text.split("\n").findIndex((line) => line.startsWith("<<<<<<<"));
  if (conflict >= 0) {
    throw new Refusal("The lock has a merge conflict. Keep the lines of both sides.", conflict + 1);
  }
  const data = parseOrUndefined(text);
  if (!isRecord(data) || !Number.isInteger(data.lockVersion) || Number(data.lockVersion) < 1) {
    throw new Refusal(`This is not a lock file. ${fix}.`);
  }
  if (Number(data.lockVersion) > version) {
    throw new Refusal(
      `The lock has version ${data.lockVersion}, and this errpack reads up to ${version}. Upgrade errpack.`,
    );
  }
  if (!Array.isArray(data.errors)) throw new Refusal(`The lock lists no errors. ${fix}.`);

  const list = (parseJson(text) as Mapping).pairs.findLast(({ key }) => key.text === "errors");
  return data.errors.map((each: unknown, index) => {
    const line = (list?.value as List | undefined)?.items[index]?.line;
    if (isLocked(each)) return { ...each, line };
    throw new Refusal(`This entry lacks a sound code, name or status. ${fix}.`, line);
  });
}

function parseOrUndefined(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function isLocked(value: unknown): value is Locked {
  return (
    isRecord(value) &&
    isCode(value.code) &&
    typeof value.name === "string" &&
    isStatus(value.status)
  );
}
