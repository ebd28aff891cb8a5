import { counted, printable } from "./text.ts";

/** A wrong call. The command exits with 2. */
export class UsageError extends Error {}

/** A fault after which reading cannot go on. The command exits with 1. */
export class Refusal extends Error {
  readonly line: number | undefined;

  constructor(message: string, line?: number) {
    super(message);
    this.line = line;
  }
}

/** Errors fail a run, warnings fail `check --strict`, and notes say how the file was read. */
export type Severity = "error" | "warning" | "note";

interface Finding {
  readonly severity: Severity;
  readonly message: string;
  readonly line: number | undefined;
  readonly file: string;
}

/** Collects what a run finds, so that all of it is told at once. */
export class Report {
  readonly #findings: Finding[] = [];
  readonly #notes = new Set<string>();
  readonly #file: string;
  #summary: string | undefined;
  #conclusion: string | undefined;
  #failed = false;

  constructor(file: string) {
    this.#file = file;
  }

  /** Records a finding, by default in the catalog file. */
  add(severity: Severity, message: string, line?: number, file = this.#file): void {
    this.#findings.push({ severity, message, line, file });
    if (severity === "error") this.#failed = true;
  }

  /** Records a note about the whole file, once however often it is given. */
  note(message: string): void {
    if (!this.#notes.has(message)) this.add("note", message);
    this.#notes.add(message);
  }

  /** Sets the note that says how the file was read. */
  summarise(entries: number, source: string): void {
    this.#summary = `${this.#file}: note: Read ${counted(entries, "entry", "entries")} from ${source}.`;
  }

  /** Sets the last line. */
  conclude(conclusion: string): void {
    this.#conclusion = conclusion;
  }

  /** Fails the run, whatever was found, and says why. */
  fail(conclusion: string): void {
    this.conclude(conclusion);
    this.#failed = true;
  }

  /** Whether the run exits with 1. */
  get failed(): boolean {
    return this.#failed;
  }

  /** The first error, if there is one. */
  get firstError(): Finding | undefined {
    return this.#findings.find(({ severity }) => severity === "error");
  }

  /** How many findings have this severity. */
  count(severity: Severity): number {
    return this.#findings.filter((finding) => finding.severity === severity).length;
  }

  /** One line for each finding, in the form that editors and CI link to the source. */
  toString(): string {
    const isElsewhere = ({ file }: Finding): number => Number(file !== this.#file);
    const lines = this.#findings
      .toSorted((a, b) => isElsewhere(a) - isElsewhere(b) || (a.line ?? 0) - (b.line ?? 0))
      .map(({ severity, message, line, file }) => {
        const place = line === undefined ? file : `${file}:${line}`;
        return `${place}: ${severity}: ${message}`;
      });
    // A faulty catalog's run ends with its faults.
    const isFaulty = this.#findings.some((each) => each.severity === "error" && !isElsewhere(each));
    if (this.#summary) lines.splice(isFaulty ? 0 : lines.length, 0, this.#summary);
    if (this.#conclusion) lines.push(this.#conclusion);
    return lines.map((line) => `${printable(line)}\n`).join("");
  }
}

/** The message of anything thrown. */
export function reasonOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
