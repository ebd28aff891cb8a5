import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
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

const switches = fileURLToPath(new URL("packages/core/src/build.ts", import.meta.url));
const callOfNote = /(?<![\w.]|function )(note|noteRefused|noteStrayFields|drop)\(/g;

/** Build settings of a smaller build, in which some switches of core's build.ts are off. */
function smallerBuild(folder: string, off: readonly string[]): UserConfig {
  const declaration = new RegExp(`(?<=const (${off.join("|")})(: boolean)? = )true`, "g");
  return {
    ...common,
    format: "esm",
    dts: false,
    copy: undefined,
    outDir: `dist/${folder}`,
    // The folder is inside the library's, which that build empties first.
    clean: false,
    // In a file apart, so that a bundle that uses only catalogs takes neither packers nor Zod.
    outputOptions: {
      codeSplitting: { groups: [{ name: "errors", test: /src[\\/]catalog[\\/]/ }] },
    },
    minify: { compress: true, mangle: false, codegen: false },
    inputOptions: { optimization: { inlineConst: { mode: "all", pass: 2 } } },
    plugins: [
      {
        name: folder,
        // A note that is never made takes its text out of the build.
        transform: (code, id) =>
          resolve(id) === switches
            ? code.replace(declaration, "false")
            : code.replace(callOfNote, "undefined && $&"),
      },
    ],
  };
}

/** Build settings for the export conditions `browser` and `errpack-client`. */
export const smallerBuilds: readonly UserConfig[] = [
  smallerBuild("browser", ["isFullBuild"]),
  smallerBuild("decode-only", ["isFullBuild", "canWrite"]),
];

/** Build settings of the command, which nobody imports. */
export const command: UserConfig = { ...common, format: "esm", dts: false };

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
