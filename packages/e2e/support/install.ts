import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./project.ts";

/** The package.json of a folder. */
export const manifestIn = (folder) =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** A path in the folder that pack.ts made for this run. */
export const inScratch = (name) => join(process.env.ERRPACK_SCRATCH, name);

/** The packages that can be installed singly, beside the root one. */
export const parts = readdirSync(join(root, "packages")).filter(
  (part) => !manifestIn(join(root, "packages", part)).private,
);

/** The tarball of a part, or of the root package. */
export const tarball = (part = "") =>
  inScratch(`errpack${part && `-${part}`}-${manifestIn(root).version}.tgz`);

/** What a command prints. If it fails, the error has all of its output. */
export function run(cwd, command, ...args) {
  const { error, status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: "utf8" });
  if (status !== 0) throw error ?? new Error(`${command} ${args.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}

/** A new, empty project outside the checkout. */
export function emptyProject(name) {
  const folder = inScratch(name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  return folder;
}

/** Installs packages in a project as a user would, and gives the project back. */
export function add(folder, ...packages) {
  run(folder, "npm", "install", "--no-audit", "--no-fund", ...packages);
  return folder;
}

/** A new project with these packages. */
export const install = (name, ...packages) => add(emptyProject(name), ...packages);

/** The folder that holds the files of a part's tarball. */
export function unpacked(part, name) {
  const folder = emptyProject(name);
  run(folder, "tar", "-xzf", tarball(part));
  return join(folder, "package");
}

/** The files under a folder, by their paths from it. */
export const filesIn = (folder) => run(folder, "find", ".", "-type", "f").trim().split("\n").sort();
