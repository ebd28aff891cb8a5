import { isUtf8 } from "node:buffer";
import { isCode, isRecord, isStatus } from "@errpack/core/internal-catalog";
import { type ParseError, parse, visit } from "jsonc-parser";
import { decode } from "../read/decode.ts";
import { Refusal, type Report } from "../report.ts";
import type { Change } from "./change.ts";
import { type Lock, lockVersion } from "./lock-format.ts";

/** A lock as it was read. */
export interface StoredLock extends Lock {
  /** The line of the value that these keys lead to, or of the nearest one around it. */
  readonly lineOf: (at: Change["at"]) => number | undefined;
}

/** Reads a lock of any version up to this release's. A faulty one is reported, and gives nothing. */
export async function readLock(
  bytes: Buffer,
  { path, encoding }: { readonly path: string; readonly encoding: string | undefined },
  report: Report,
): Promise<StoredLock | undefined> {
  try {
    // The flag describes the catalog. It is the best guess for a lock that is no longer UTF-8.
    return parseLock(await decode(bytes, isUtf8(bytes) ? undefined : encoding));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    report.add("error", error.message, error.line, path);
    return undefined;
  }
}

const restore = "Mend it, or restore the lock from version control";

function parseLock(text: string): StoredLock {
  const conflict = text.split("\n").findIndex((line) => line.startsWith("<<<<<<<"));
  if (conflict >= 0) {
    const fix = "Keep the lines of both sides, or keep one side and lock again";
    throw new Refusal(`The lock has a merge conflict. ${fix}.`, conflict + 1);
  }
  const data = text.includes('"lockVersion"') ? parseJson(text) : undefined;
  if (!isRecord(data) || !("lockVersion" in data)) {
    throw new Refusal(
      "This is not a lock file. Check the path, or restore the lock from version control.",
    );
  }
  if (!Number.isInteger(data.lockVersion) || Number(data.lockVersion) < 1) {
    throw new Refusal(`The lock's lockVersion is not a number from 1 up. ${restore}.`);
  }
  if (Number(data.lockVersion) > lockVersion) {
    throw new Refusal(
      `The lock has version ${data.lockVersion}, and this errpack reads up to ${lockVersion}. Upgrade errpack.`,
    );
  }
  const lock = { packers: [], routes: [], endpoints: [], ...data, lineOf: lineFinder(text) };
  checkSections(lock, lock.lineOf);
  return lock as unknown as StoredLock;
}

/** Comments and trailing commas, which an editor or a merge may leave, are allowed. */
function parseJson(text: string): unknown {
  const faults: ParseError[] = [];
  const data: unknown = parse(text, faults, { allowTrailingComma: true });
  if (!faults[0]) return data;
  const line = text.slice(0, faults[0].offset).split("\n").length;
  throw new Refusal(`The lock is not valid JSON here. ${restore}.`, line);
}

function lineFinder(text: string): StoredLock["lineOf"] {
  const lines = new Map<string, number>();
  const record = (row: number, path: () => unknown[]): void => {
    lines.set(JSON.stringify(path()), row + 1);
  };
  return (at) => {
    // Only a run that has something to tell pays for the second pass.
    if (lines.size === 0) {
      visit(text, {
        onObjectBegin: (_at, _length, row, _column, path) => record(row, path),
        onArrayBegin: (_at, _length, row, _column, path) => record(row, path),
        onLiteralValue: (_value, _at, _length, row, _column, path) => record(row, path),
      });
    }
    return at
      .map((_, index) => lines.get(JSON.stringify(at.slice(0, index + 1))))
      .findLast(Boolean);
  };
}

type Test = (value: unknown, entry: Readonly<Record<string, unknown>>) => boolean;

const isText = (value: unknown): boolean => typeof value === "string";
const areTexts: Test = (value) => Array.isArray(value) && value.every(isText);
const isTable: Test = (value) => isRecord(value) && Object.values(value).every(isText);
const orAbsent =
  (test: Test): Test =>
  (value, entry) =>
    value === undefined || test(value, entry);
const isAnyStatus: Test = (value) => isStatus(value);

function checkSections(
  lock: Readonly<Record<string, unknown>>,
  lineOf: StoredLock["lineOf"],
): void {
  const success = { name: isText, successStatus: isAnyStatus, successMsg: isText };
  const route: Record<string, Test> = {
    ...success,
    packer: (value) => (lock as unknown as Lock).packers.some(({ name }) => name === value),
    errors: areTexts,
    body: orAbsent(isTable),
    data: (value, entry) =>
      isTable(value, entry) || (!value && Boolean(entry.events ?? entry.file)),
    events: orAbsent(isTable),
    file: orAbsent(isText),
  };
  const sections: Record<string, Record<string, Test>> = {
    errors: {
      code: isCode,
      name: isText,
      status: isAnyStatus,
      msg: orAbsent(isText),
      values: orAbsent(isTable),
      headers: orAbsent(areTexts),
      details: orAbsent(isTable),
    },
    packers: {
      ...success,
      mediaType: isText,
      errorStatus: (value) => value === "own" || isStatus(value),
      fallbacks: isTable,
      body: isTable,
      data: isTable,
    },
    routes: route,
    endpoints: {
      ...route,
      method: isText,
      path: isText,
      bodyType: orAbsent(isText),
      request: isTable,
    },
  };
  for (const [section, tests] of Object.entries(sections)) {
    const list = lock[section];
    if (!Array.isArray(list)) throw new Refusal(`The lock lists no ${section}. ${restore}.`);
    for (const [index, each] of list.entries()) {
      const [key] =
        Object.entries(tests).find(([name, test]) => !test(Object(each)[name], Object(each))) ?? [];
      if (key === undefined) continue;
      throw new Refusal(
        `This entry lacks a sound ${key}. ${restore}.`,
        lineOf([section, index, key]),
      );
    }
  }
}
