import { decodeOnly, library } from "../../tsdown.base.ts";

export default [
  {
    ...library,
    entry: [
      "src/index.ts",
      "src/internal-adapter.ts",
      "src/internal-catalog.ts",
      "src/internal-plan.ts",
    ],
  },
  { ...decodeOnly, entry: ["src/index.ts", "src/internal-plan.ts"] },
];
