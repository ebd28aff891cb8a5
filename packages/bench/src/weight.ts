import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { median } from "./stats.ts";

const root = join(import.meta.dirname, "../../..");
// Only this adapter loads its framework. The others import no more than its types.
const nestPeers = ["@nestjs/common", "@nestjs/core"];

const run = (cwd: string, command: string, ...args: string[]): string =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });

/** Installs the packed package as a user would, and prints its size and its import times. */
export function reportWeight(rounds: number): void {
  const app = mkdtempSync(join(tmpdir(), "errpack-"));
  try {
    const tarball = run(root, "npm", "pack", "-s", "--ignore-scripts", "--pack-destination", app);
    writeFileSync(join(app, "package.json"), "{}");
    run(app, "npm", "install", "--no-audit", "--no-fund", `./${tarball.trim()}`, "zod");
    reportInstallSize(app);
    run(app, "npm", "install", "--no-audit", "--no-fund", ...nestPeers.map((name) => `${name}@11`));
    reportImportTimes(app, rounds);
  } finally {
    rmSync(app, { recursive: true });
  }
}

function reportInstallSize(app: string): void {
  const [, ...folders] = run(app, "npm", "ls", "--all", "--parseable").trim().split("\n");
  const sizes = folders.map((folder) => ({
    name: folder.replace(/.*node_modules./, ""),
    bytes: bytesIn(folder),
  }));
  const total = { name: "All", bytes: bytesIn(join(app, "node_modules")) };
  console.log("\n| Installed package | MB |\n|---|--:|");
  for (const { name, bytes } of [...sizes, total]) {
    console.log(`| ${name} | ${(bytes / 1e6).toFixed(1)} |`);
  }
}

function bytesIn(folder: string): number {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((path) => statSync(join(folder, path)))
    .reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0);
}

function reportImportTimes(app: string, rounds: number): void {
  const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const entries = Object.keys(exports)
    .filter((path) => !path.endsWith(".json"))
    .map((path) => path.replace(".", "errpack"));
  const rows = ["zod", ...entries].map((entry) => ({
    entry,
    esm: [] as number[],
    cjs: [] as number[],
  }));
  for (let round = 0; round < rounds; round++) {
    for (const { entry, esm, cjs } of rows) {
      esm.push(loadTime(app, entry, "module"));
      cjs.push(loadTime(app, entry, "commonjs"));
    }
  }
  console.log(
    "\n| Entry point, after its peers | `import`, CPU ms | `require`, CPU ms |\n|---|--:|--:|",
  );
  for (const { entry, esm, cjs } of rows) {
    console.log(`| ${entry} | ${median(esm).toFixed(0)} | ${median(cjs).toFixed(0)} |`);
  }
}

/** The CPU time that a fresh process spends on an entry point, once its peers are loaded. */
function loadTime(app: string, entry: string, type: "module" | "commonjs"): number {
  const load = (name: string): string =>
    type === "module" ? `await import("${name}");` : `require("${name}");`;
  const peers = entry === "zod" ? [] : ["zod", ...(entry === "errpack/nest" ? nestPeers : [])];
  const code = `${peers.map(load).join("")}
    const start = process.cpuUsage();
    ${load(entry)}
    const { user, system } = process.cpuUsage(start);
    console.log((user + system) / 1000);`;
  return Number(run(app, process.execPath, `--input-type=${type}`, "-e", code));
}
