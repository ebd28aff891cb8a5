import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Copies a folder out of the checkout, and installs what its package.json pins, with `more`. */
export function installCopyOf(source, ...more) {
  const folder = mkdtempSync(join(tmpdir(), "errpack-"));
  cpSync(source, folder, { recursive: true });
  const flags = ["--ignore-scripts", "--no-audit", "--no-fund", "--prefer-offline"];
  execFileSync("npm", ["install", ...flags, ...more], { cwd: folder, stdio: "pipe" });
  return folder;
}
