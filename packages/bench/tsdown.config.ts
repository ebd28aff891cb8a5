import { command } from "../../tsdown.base.ts";

// Plain JavaScript that imports the built package, so that no loader takes part in the timing.
export default {
  ...command,
  entry: [
    "src/bench.ts",
    "src/server.ts",
    "src/soak.ts",
    "src/soak-server.ts",
    "src/route-start.ts",
  ],
  // Each entry is a program of its own.
  outputOptions: undefined,
  tsconfig: "../../tsconfig.base.json",
  deps: { neverBundle: [/^[a-z@]/] },
};
