import {
  chmodSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { type Report, reasonOf, UsageError } from "./report.ts";

/** Where results and messages go. */
export interface Streams {
  readonly stdout: (text: string) => void;
  readonly stderr: (text: string) => void;
  /** Replaces the line of progress on a terminal. Empty text clears it. */
  readonly progress?: ((line: string) => void) | undefined;
}

/** The bytes of a file that errpack wrote, if it exists. */
export function readWritten(path: string): Buffer | undefined {
  return attempt(`Cannot read ${path}`, () => statFile(path) && readFileSync(path));
}

/** The file that `--out` names. */
export class Output {
  readonly #path: string;
  readonly #existing: Stats | undefined;

  constructor(path: string, catalogFile: string) {
    this.#path = path;
    this.#existing = attempt(`Cannot write ${path}`, () => statFile(path));
    const isCatalog = (): boolean =>
      statFile(catalogFile) !== undefined &&
      realpathSync.native(path) === realpathSync.native(catalogFile);
    if (this.#existing && attempt(`Cannot read ${catalogFile}`, isCatalog)) {
      throw new UsageError(`--out ${path} would overwrite the catalog. Choose another file.`);
    }
  }

  /** What it holds now, if it exists, without what a Windows checkout or editor adds to it. */
  read(): string | undefined {
    return readWritten(this.#path)
      ?.toString()
      .replace(/^\ufeff/, "")
      .replaceAll("\r\n", "\n");
  }

  /** Replaces it in one step. An unchanged file is left alone, so that no watcher rebuilds. */
  write(text: string, contents: string, report: Report): void {
    if (this.read() === text) {
      report.conclude(`${this.#path} is up to date: ${contents}.`);
      return;
    }
    attempt(`Cannot write ${this.#path}`, () => this.#replace(text));
    report.conclude(`Wrote ${this.#path}: ${contents}.`);
  }

  #replace(text: string): void {
    const target = this.#existing ? realpathSync(this.#path) : this.#path;
    const draft = `${target}.${process.pid}.tmp`;
    mkdirSync(dirname(target), { recursive: true });
    try {
      writeFileSync(draft, text, { flag: "wx" });
      if (this.#existing) chmodSync(draft, this.#existing.mode);
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  }
}

function statFile(path: string): Stats | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats && !stats.isFile()) throw new Error("it is not a file");
  return stats;
}

function attempt<Result>(failure: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new UsageError(`${failure}: ${reasonOf(error)}.`);
  }
}
