import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parts, run } from "./install.ts";
import { root } from "./project.ts";

/** Builds and packs once for the whole install suite, and removes all that it installed after it. */
export function setup() {
  run(root, "npm", "run", "-s", "setup");
  const scratch = mkdtempSync(join(tmpdir(), "errpack-"));
  const folders = [".", ...parts.map((part) => `./packages/${part}`)];
  run(root, "npm", "pack", "--ignore-scripts", "--pack-destination", scratch, ...folders);
  process.env.ERRPACK_SCRATCH = scratch;
  return () => rmSync(scratch, { recursive: true });
}
