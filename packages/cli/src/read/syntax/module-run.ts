import { isUtf8 } from "node:buffer";
import { resolve } from "node:path";
import { isRecord } from "@errpack/core/internal-catalog";
import { createJiti, type Jiti, type TransformOptions, type TransformResult } from "jiti";
import { Refusal, type Report, reasonOf } from "../../report.ts";
import { limits } from "../limits.ts";
import { MemberFinder } from "./member-finder.ts";
import { type Outline, outline } from "./module-outline.ts";

/** A module's exports by name. */
export type Exports = Readonly<Record<string, unknown>>;

/** An export's name and its value. */
export type Export = readonly [name: string, value: unknown];

/** Runs a TypeScript or JavaScript module. What CommonJS exports is its default export. */
export async function runModule(
  file: string,
  bytes: Buffer,
  report: Report,
): Promise<{ exports: Exports; outline: Outline }> {
  // Zero bytes are UTF-16's.
  if (!isUtf8(bytes) || bytes.includes(0)) {
    throw new Refusal("Node runs only UTF-8 modules. Save this one as UTF-8.");
  }
  const path = resolve(file);
  const own = outline(bytes.toString().replace(/\r\n?/g, "\n"));
  const loaded = await quietly(() => importFile(path, own, report)).catch((error: unknown) => {
    throw error instanceof Refusal ? error : loadFailure(error, path, own, report);
  });
  const isEsm = isRecord(loaded) && (loaded.__esModule || Symbol.toStringTag in loaded);
  return { exports: isEsm ? { ...loaded } : { default: loaded }, outline: own };
}

async function importFile(path: string, own: Outline, report: Report): Promise<unknown> {
  const options = { fsCache: false, moduleCache: false, interopDefault: false };
  const compile = createJiti(path, options).options.transform as (
    file: TransformOptions,
  ) => TransformResult;
  const transform = (file: TransformOptions): TransformResult => {
    if (file.filename === path) limitSource(own, "The module");
    else if (file.source.length > limits.declarations)
      limitSource(outline(file.source), file.filename);
    return compile(file);
  };
  let jiti: Jiti;
  try {
    jiti = createJiti(path, { ...options, transform, tsconfigPaths: true });
  } catch (error) {
    const reason = reasonOf(error).replace(/\.$/, "");
    report.add("note", `Ran the module without the paths of its tsconfig.json: ${reason}.`);
    jiti = createJiti(path, { ...options, transform });
  }
  return jiti.import(path);
}

/** Runs a module's code. What that prints must not end up in the command's result. */
export async function quietly<Result>(run: () => Result | Promise<Result>): Promise<Result> {
  const { write } = process.stdout;
  process.stdout.write = process.stderr.write.bind(process.stderr);
  try {
    return await run();
  } finally {
    process.stdout.write = write;
  }
}

function limitSource({ tokens, declarations }: Outline, name = "An import"): void {
  const excess =
    (tokens > limits.tokens && `${limits.tokens} tokens`) ||
    (declarations > limits.declarations && `${limits.declarations} enum members and exports`);
  if (!excess) return;
  const fix = "Split it, or keep the entries in JSON or YAML";
  throw new Refusal(`${name} has more than ${excess}, the limit for compiling. ${fix}.`);
}

function loadFailure(error: unknown, path: string, source: Outline, report: Report): Refusal {
  const [reason = "", ...faults] = reasonOf(error)
    .split("\n")
    .map((line) => line.trim());
  if (!reason.startsWith("errpack: the catalog")) {
    const line = /^:(\d+)/.exec((error as Error | undefined)?.stack?.split(path)[1] ?? "")?.[1];
    const message = `The module failed to load: ${reason.replace(/\.$/, "")}. Mend that first.`;
    return new Refusal(message, Number(line) || undefined);
  }
  // defineErrors lists its faults, each starting with the name of an entry.
  const finder = new MemberFinder(source);
  const lineOf = (fault: string): number | undefined =>
    finder.rewind().find(fault.split(" ")[0] as string, "{")?.line;
  const last = faults.pop() ?? reason;
  for (const fault of faults) report.add("error", fault, lineOf(fault));
  return new Refusal(last, lineOf(last));
}
