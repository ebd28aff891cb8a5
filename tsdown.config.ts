import { bundledLicences } from "./scripts/bundled-licences.ts";
import { command, library } from "./tsdown.base.ts";

// The licence is already beside this package.
const atRoot = { copy: undefined };

// The paths in tsconfig.json point every package at one copy of core's source.
export default [
  {
    ...library,
    ...atRoot,
    entry: {
      index: "packages/core/src/index.ts",
      contract: "packages/core/src/contract.ts",
      "decode-only": "packages/core/src/decode-only.ts",
      express: "packages/express/src/index.ts",
      nest: "packages/nest/src/index.ts",
      fastify: "packages/fastify/src/index.ts",
      hono: "packages/hono/src/index.ts",
      web: "packages/web/src/index.ts",
      client: "packages/client/src/index.ts",
      openapi: "packages/openapi/src/index.ts",
    },
  },
  // Built apart, so that starting the command loads neither Zod nor the packer.
  // Its libraries are bundled, as most of their bytes would be dead weight in every server's
  // install. jiti stays a dependency: it loads its own files at run time.
  {
    ...command,
    ...atRoot,
    entry: { bin: "packages/cli/src/bin.ts" },
    deps: { ...command.deps, onlyBundle: false },
    // The `main` of jsonc-parser is UMD, whose imports a bundler cannot follow.
    inputOptions: { resolve: { mainFields: ["module", "main"] } },
    plugins: [bundledLicences],
  },
];
