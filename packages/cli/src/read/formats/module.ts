import { isUtf8 } from "node:buffer";
import { resolve } from "node:path";
import { entryOf, isRecord } from "@errpack/core/internal-catalog";
import { createJiti } from "jiti";
import { Refusal, type Report, reasonOf } from "../../report.ts";
import { listed } from "../../text.ts";
import { limits, tooDeep } from "../limits.ts";
import { type Node, scalar } from "../tree.ts";

/** What a module exports. */
export interface Exported {
  /** The entries that `defineErrors` made. */
  readonly factories: readonly unknown[];
  /** With no such entries: its plain table of errors. */
  readonly data?: Node;
  readonly packer: unknown;
  readonly exports: Exports;
  /** Where an entry of each name is declared. */
  readonly lines: ReadonlyMap<string, number>;
}

type Exports = Readonly<Record<string, unknown>>;

/** Runs a TypeScript or JavaScript module and finds the catalog among its exports. */
export async function runModule(file: string, bytes: Buffer, report: Report): Promise<Exported> {
  // Zero bytes are UTF-16's.
  if (!isUtf8(bytes) || bytes.includes(0)) {
    throw new Refusal("Node runs only UTF-8 modules. Save this one as UTF-8.");
  }
  const path = resolve(file);
  const lines = keyLines(bytes.toString());
  const exports = await importQuietly(path).catch((error: unknown) => {
    throw loadFailure(error, path, lines, report);
  });
  const factories = findFactories(exports, report);
  const data = factories.length > 0 ? undefined : toTree(findData(exports), lines, 1, 0);
  return { factories, data, packer: exports.packer, exports, lines };
}

async function importQuietly(path: string): Promise<Exports> {
  // What the module prints must not end up in the command's result.
  const { write } = process.stdout;
  process.stdout.write = process.stderr.write.bind(process.stderr);
  try {
    const jiti = createJiti(path, { fsCache: false, moduleCache: false, interopDefault: false });
    return namedExports(await jiti.import(path));
  } finally {
    process.stdout.write = write;
  }
}

/** CommonJS has one export, which is the catalog or a bundle of named ones. */
function namedExports(loaded: unknown): Exports {
  const isEsm = isRecord(loaded) && (loaded.__esModule || Symbol.toStringTag in loaded);
  const exports: Exports = isEsm ? { ...loaded } : { default: loaded };
  const inner = exports.default;
  const isBundle = isRecord(inner) && ("Errors" in inner || Object.values(inner).some(isCatalog));
  return isBundle ? { ...inner, ...exports } : exports;
}

function loadFailure(
  error: unknown,
  path: string,
  lines: Exported["lines"],
  report: Report,
): Refusal {
  const [reason = "", ...faults] = reasonOf(error)
    .split("\n")
    .map((line) => line.trim());
  if (!reason.startsWith("errpack: the catalog")) {
    const line = /:(\d+)/.exec((error as Error | undefined)?.stack?.split(path)[1] ?? "")?.[1];
    const message = `The module failed to load: ${reason.replace(/\.$/, "")}. Mend that first.`;
    return new Refusal(message, Number(line) || undefined);
  }
  // defineErrors lists its faults, each starting with the name of an entry.
  const lineOf = (fault: string): number | undefined => lines.get(fault.split(" ")[0] as string);
  const last = faults.pop() ?? reason;
  for (const fault of faults) report.add("error", fault, lineOf(fault));
  return new Refusal(last, lineOf(last));
}

/** The export `Errors`, else the default one, else all exported catalogs together. */
function findFactories(exports: Exports, report: Report): unknown[] {
  const all = Object.entries(exports).filter(([, value]) => isCatalog(value));
  const main = [exports.Errors, exports.default].find(isCatalog);
  const catalogs = (main ? [main] : all.map(([, catalog]) => catalog)) as object[];
  const factories = new Set(catalogs.flatMap((catalog) => Object.values(catalog)));
  for (const [name, catalog] of all) {
    if (Object.values(catalog as object).every((factory) => factories.has(factory))) continue;
    report.add("note", `Left out the export ${name}. To include it, use mergeErrors.`);
  }
  return [...factories];
}

function isCatalog(value: unknown): boolean {
  const members = isRecord(value) ? Object.values(value) : [];
  return members.length > 0 && members.every((each) => typeof each === "function" && entryOf(each));
}

/** The export `Errors`, else the default one, else the only object. */
function findData(exports: Exports): unknown {
  const isData = (name: string): boolean => name !== "packer" && isPlain(exports[name]);
  const names = Object.keys(exports).filter(isData);
  const name = ["Errors", "default"].find(isData) ?? (names.length === 1 ? names[0] : undefined);
  if (name !== undefined) return exports[name];
  throw new Refusal(
    names.length === 0
      ? "The module exports no catalog. Add: export const Errors = defineErrors(…)."
      : `Any of ${listed(names)} could be the catalog. Export the right one as Errors.`,
  );
}

function toTree(value: unknown, lines: Exported["lines"], line: number, depth: number): Node {
  if (depth > limits.depth) throw tooDeep(line);
  if (typeof value === "string") return scalar(value, line, "quoted");
  if (value === null || ["number", "boolean", "undefined"].includes(typeof value)) {
    return scalar(String(value ?? ""), line, "plain");
  }
  if (!isPlain(value)) {
    const fix = 'Write a message as text, such as "No user {id}", or use defineErrors';
    throw new Refusal(`The catalog holds a ${typeof value} that is not plain data. ${fix}.`, line);
  }
  if (Array.isArray(value)) {
    return { kind: "list", line, items: value.map((each) => toTree(each, lines, line, depth + 1)) };
  }
  const pairs = Object.entries(value).map(([name, each]) => {
    const key = scalar(name, Math.max(line, lines.get(name) ?? 0), "cell");
    return { key, value: toTree(each, lines, key.line, depth + 1) };
  });
  return { kind: "mapping", line, pairs };
}

/** Whether a value is an object literal or an array. */
export function isPlain(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  return [Object.prototype, Array.prototype, null].includes(Object.getPrototypeOf(value));
}

/** The first line on which each `Key: {` stands. */
function keyLines(source: string): Map<string, number> {
  const lines = new Map<string, number>();
  for (const [index, line] of source.split("\n").entries()) {
    for (const [, name = ""] of line.matchAll(/(?:^|[\s{,"'])([^\s{,"':]+)["']?: ?\{/g)) {
      if (!lines.has(name)) lines.set(name, index + 1);
    }
  }
  return lines;
}
