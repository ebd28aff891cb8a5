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
import type { LoadedCatalog } from "./catalog.ts";
import { type Report, reasonOf, UsageError } from "./report.ts";
import { counted } from "./text.ts";

/** A file that errpack wrote, without what a Windows checkout or editor adds to it. */
export function readText(path: string): string | undefined {
  return attempt(`Cannot read ${path}`, () => {
    if (!statFile(path)) return undefined;
    return readFileSync(path, "utf8")
      .replace(/^\ufeff/, "")
      .replaceAll("\r\n", "\n");
  });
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

  /** What it holds now, if it exists. */
  read(): string | undefined {
    return readText(this.#path);
  }

  /** Replaces it in one step. An unchanged file is left alone, so that no watcher rebuilds. */
  write(text: string, { items }: LoadedCatalog, report: Report): void {
    const entries = counted(items.length, "entry", "entries");
    if (this.read() === text) {
      report.conclude(`${this.#path} is up to date: ${entries}.`);
      return;
    }
    attempt(`Cannot write ${this.#path}`, () => this.#replace(text));
    report.conclude(`Wrote ${this.#path}: ${entries}.`);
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
