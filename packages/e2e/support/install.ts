import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll } from "vitest";
import { root } from "./project.ts";

const scratch = mkdtempSync(join(tmpdir(), "errpack-"));
const manifestOf = (folder) => JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));

/** The packages that can be installed singly, beside the root one. */
export const parts = readdirSync(join(root, "packages")).filter(
  (part) => !manifestOf(`packages/${part}`).private,
);

/** The tarball of a part, or of the root package. */
export const tarball = (part = "") =>
  join(scratch, `errpack${part && `-${part}`}-${manifestOf(".").version}.tgz`);

/** What a command prints. If it fails, the error has all of its output. */
export function run(cwd, command, ...args) {
  const { error, status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: "utf8" });
  if (status !== 0) throw error ?? new Error(`${command} ${args.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}

/** Builds and packs before a file's tests, and removes all that they installed after them. */
export function usePackedPackage() {
  beforeAll(() => {
    const folders = [".", ...parts.map((part) => `./packages/${part}`)];
    run(root, "npm", "run", "-s", "setup");
    run(root, "npm", "pack", "--ignore-scripts", "--pack-destination", scratch, ...folders);
  }, 10 * 60_000);
  afterAll(() => rmSync(scratch, { recursive: true }));
}

/** A new project outside the checkout, with these packages installed as a user would. */
export function install(name, ...packages) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  run(folder, "npm", "install", "--no-audit", "--no-fund", ...packages);
  return folder;
}
