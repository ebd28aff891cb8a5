import { command, decodeOnly, library } from "./tsdown.base.ts";

// The licence is already beside this package.
const atRoot = { copy: undefined };

// The paths in tsconfig.json point every package at one copy of core's source.
export default [
  {
    ...library,
    ...atRoot,
    entry: {
      index: "packages/core/src/index.ts",
      express: "packages/express/src/index.ts",
      nest: "packages/nest/src/index.ts",
      fastify: "packages/fastify/src/index.ts",
      hono: "packages/hono/src/index.ts",
      web: "packages/web/src/index.ts",
      client: "packages/client/src/index.ts",
      openapi: "packages/openapi/src/index.ts",
    },
  },
  {
    ...decodeOnly,
    entry: { index: "packages/core/src/index.ts", client: "packages/client/src/index.ts" },
  },
  // Built apart, so that starting the command loads neither Zod nor the packer.
  { ...command, ...atRoot, entry: { bin: "packages/cli/src/bin.ts" } },
];
