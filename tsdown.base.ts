import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { UserConfig } from "tsdown";
import { declareInIndex, publicTypes } from "./scripts/declare-in-index.ts";

const zodLocales = "#zod-locales";

const common: UserConfig = {
  target: "node20",
  // Left for the app's bundler or runtime to resolve, through `imports` in package.json.
  deps: { neverBundle: [zodLocales] },
  copy: fileURLToPath(new URL("LICENSE", import.meta.url)),
  logLevel: "warn",
  // An import that cannot be resolved is only a warning, and would fail in the user's project.
  failOnWarn: true,
  checks: { pluginTimings: false },
};

/** Build settings of a library: both module formats, each with its types. */
export const library: UserConfig = {
  ...common,
  format: ["esm", "cjs"],
  dts: true,
  // Old loaders of CommonJS, such as Jest 26, know neither `imports` nor the `node:` prefix.
  outputOptions: (options, format) => ({
    ...options,
    exports: "named",
    minifyInternalExports: false,
    codeSplitting: { groups: [publicTypes] },
    plugins: [declareInIndex],
    ...(format === "cjs" && {
      paths: (id) => (id === zodLocales ? "zod/v4/locales" : id.replace(/^node:/, "")),
    }),
  }),
  hooks: { "build:done": ({ options }) => writeEntryFolders(options.cwd) },
};

/** Build settings of the command, which nobody imports. */
export const command: UserConfig = {
  ...common,
  format: "esm",
  dts: false,
  // What every run needs is one file. Node takes longer over thirty small ones.
  outputOptions: { codeSplitting: { groups: [{ name: "start", tags: ["$initial"] }] } },
};

/** Gives each entry point a folder, for the resolvers that do not read `exports`. */
function writeEntryFolders(root: string): void {
  const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  for (const path of Object.keys(exports).filter((each) => /^\.\/[\w-]+$/.test(each))) {
    const cjs = exports[path].require;
    const stub = { main: `.${cjs.default}`, types: `.${cjs.types}` };
    mkdirSync(join(root, path), { recursive: true });
    writeFileSync(join(root, path, "package.json"), `${JSON.stringify(stub, null, 2)}\n`);
  }
}
