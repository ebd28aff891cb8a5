import { library, smallerBuilds } from "../../tsdown.base.ts";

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
  ...smallerBuilds.map((build) => ({ ...build, entry: ["src/index.ts", "src/internal-plan.ts"] })),
];
