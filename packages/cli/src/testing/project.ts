import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterEach, beforeEach, expect } from "vitest";
import type { OwnForm } from "../convert/own-form.ts";
import { run } from "../program.ts";

/** What a call of the command printed, and its exit code. */
export interface Outcome {
  readonly exit: number;
  readonly stdout: string;
  readonly stderr: string;
}

const near = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** The path of a file in the package's fixtures. */
export const fixture = (name: string): string => near(`../../fixtures/${name}`);

/** A file's text. */
export const read = (path: string): string => readFileSync(path, "utf8");

/** Runs each test of a file in an empty folder of its own. */
export function useEmptyProject(): void {
  const start = process.cwd();
  let folder: string;
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), "errpack-cli-"));
    process.chdir(folder);
  });
  afterEach(() => {
    process.chdir(start);
    rmSync(folder, { recursive: true });
  });
}

/** Writes a file of the project, and gives its path back. */
export function write(path: string, content: string | Uint8Array): string {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

/** Lets the project's modules import "errpack", as core's source, and "zod". */
export function installErrpack(): void {
  const source = JSON.stringify(near("../../../core/src/index.ts"));
  write("package.json", '{ "type": "module" }');
  write("node_modules/errpack/package.json", '{ "type": "module", "exports": "./index.ts" }');
  write("node_modules/errpack/index.ts", `export * from ${source};`);
  symlinkSync(near("../../node_modules/zod"), "node_modules/zod", "junction");
}

/** The sets of reading flags that a message suggests, as a shell would pass them. */
export function flagsIn(message: string): string[][] {
  const flag = String.raw`--(?:map|only) (?:"[^"]*"|'[^']*'|(?=[^a-z]|[a-z]+[^a-z ]|\S+ or --)[^\s"']*[^\s.,"'])`;
  const suggestions = message.match(new RegExp(`${flag}(?: ${flag})?`, "g")) ?? [];
  return suggestions.map((text) =>
    (text.match(/"[^"]*"|'[^']*'|\S+/g) ?? []).map((word) => word.replace(/^["']|["']$/g, "")),
  );
}

/** Calls the command. Every reading flag that it suggests is run too, and must work. */
export async function errpack(...args: string[]): Promise<Outcome> {
  const outcome = await call(args);
  const [command, file = ""] = args;
  if (!["convert", "check"].includes(command ?? "") || outcome.exit === 2) return outcome;
  const given = args.flatMap((arg, at) =>
    /^--(?:map|only|encoding|scheme)$/.test(arg) ? [arg, args[at + 1] as string] : [],
  );
  const convert = (flags: string[]): Promise<Outcome> =>
    call(["convert", file, "--to", "json", ...given, ...flags]);
  for (const line of outcome.stderr.split("\n").filter((each) => !each.includes("errpack lock"))) {
    for (const flags of flagsIn(line)) {
      const { exit, stdout, stderr } = await convert(flags);
      expect(exit, `${line}\n${stderr}`).toBe(0);
      if (!line.includes("Pin it with")) continue;
      expect(stdout, line).toBe((await convert([])).stdout);
      expect(stderr, line).not.toContain("a guess");
    }
  }
  return outcome;
}

async function call(args: readonly string[]): Promise<Outcome> {
  const printed = { stdout: "", stderr: "" };
  const exit = await run(args, {
    stdout: (text) => (printed.stdout += text),
    stderr: (text) => (printed.stderr += text),
  });
  return { exit, ...printed };
}

/** A sound catalog in errpack's own form. */
export async function catalogIn(file: string, ...flags: string[]): Promise<OwnForm> {
  const { exit, stdout, stderr } = await errpack("convert", file, "--to", "json", ...flags);
  expect(exit, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** The entries of a sound catalog. */
export async function entriesIn(file: string, ...flags: string[]): Promise<OwnForm["errors"]> {
  return (await catalogIn(file, ...flags)).errors;
}

/** The messages with which a faulty catalog is refused. */
export async function refusalOf(file: string, ...flags: string[]): Promise<string> {
  const { stderr, ...rest } = await errpack("convert", file, "--to", "json", ...flags);
  expect(rest).toEqual({ exit: 1, stdout: "" });
  return stderr;
}
