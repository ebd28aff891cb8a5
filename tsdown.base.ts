import type { UserConfig } from "tsdown";

/** Build settings of a library: both module formats, each with its types. */
export const library: UserConfig = {
  format: ["esm", "cjs"],
  target: "node20",
  dts: true,
  logLevel: "warn",
  checks: { pluginTimings: false },
};

/** Build settings of the command, which nobody imports. */
export const command: UserConfig = { ...library, format: "esm", dts: false };
