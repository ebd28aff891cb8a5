import { fileURLToPath } from "node:url";
import type { UserConfig } from "tsdown";

/** Build settings of a library: both module formats, each with its types. */
export const library: UserConfig = {
  format: ["esm", "cjs"],
  target: "node20",
  dts: true,
  outputOptions: { exports: "named" },
  copy: fileURLToPath(new URL("LICENSE", import.meta.url)),
  logLevel: "warn",
  checks: { pluginTimings: false },
};

/** Build settings of the command, which nobody imports. */
export const command: UserConfig = { ...library, format: "esm", dts: false };
