import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const exactly = (name: string, replacement: string) => ({
  find: new RegExp(`^${name}$`),
  replacement,
});

const paths: Record<string, [string]> = JSON.parse(readFileSync(fromRoot("tsconfig.json"), "utf8"))
  .compilerOptions.paths;
const sources = Object.entries(paths).map(([name, [path]]) => exactly(name, fromRoot(path)));

// PEERS=lowest swaps in the oldest Zod, Fastify and NestJS that the packages declare.
const installed = fromRoot("packages/e2e/node_modules");
const lowestPeers = [
  // Zod 3.25 keeps Zod 4 under v4/.
  exactly("zod", `${installed}/zod-lowest/v4/index.js`),
  exactly("zod/(mini|locales)", `${installed}/zod-lowest/v4/$1/index.js`),
  exactly("zod/(.+)", `${installed}/zod-lowest/$1/index.js`),
  exactly("fastify", `${installed}/fastify-lowest/fastify.js`),
  exactly(
    "(@nestjs/.+|class-validator)",
    `${fromRoot("packages/e2e/nest-lowest")}/node_modules/$1`,
  ),
];

const installs = process.env.SUITE === "install";
const timeout = installs ? 900_000 : 120_000;

export default defineConfig({
  resolve: {
    alias: process.env.PEERS === "lowest" ? [...sources, ...lowestPeers] : sources,
    // The adapter must see the copy of NestJS that the tests start.
    dedupe: ["@nestjs/common", "@nestjs/core"],
  },
  test: {
    // The install tests rebuild dist and need the registry, so they run apart.
    include: installs ? ["packages/e2e/install/*.check.ts"] : ["{packages,examples}/**/*.test.ts"],
    globalSetup: installs ? ["packages/e2e/support/pack.ts"] : [],
    // Many tests wait on a socket or a child process, so no core is left for the runner itself.
    // An install waits on the registry too, so more of those run than there are cores.
    maxWorkers: installs ? 4 : "100%",
    testTimeout: timeout,
    hookTimeout: timeout,
    typecheck: { enabled: !installs, tsconfig: "tsconfig.test-d.json" },
  },
});
