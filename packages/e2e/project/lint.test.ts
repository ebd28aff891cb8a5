// The linter's own rules, tried on a copy of its settings.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { root } from "../support/project.ts";

/** The files that a rule objects to, of some `[path, source]`. */
function flagged(files, rule) {
  const folder = mkdtempSync(join(tmpdir(), "errpack-lint-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of ["biome.json", "scripts"])
    cpSync(join(root, name), join(folder, name), { recursive: true });
  for (const [path, source] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), source);
  }
  const biome = join(root, "node_modules/@biomejs/biome/bin/biome");
  const flags = ["--vcs-enabled=false", "--reporter=github", "--max-diagnostics=none"];
  const { stdout } = spawnSync(process.execPath, [biome, "lint", ...flags, "packages"], {
    cwd: folder,
  });
  const lines = String(stdout).split("\n");
  return files.filter(([path]) => lines.some((line) => line.includes(path) && line.includes(rule)));
}

test("only core's zod folder may read Zod's internals, however that is written", () => {
  const reads = [
    "s._zod.run",
    "s?._zod",
    "s.def",
    "s._def",
    "s.shape",
    "(s as z.ZodObject).shape.id",
    "s.innerType",
    's["_zod"]',
    's["def"]',
    's["shape"]',
    "s[`_zod`]",
    'Reflect.get(s, "def")',
    '"_zod" in s',
    "const { def } = s",
    "const { _zod: inner } = s",
    'const { "_zod": inner } = s',
    "const { shape } = s",
    "({ _zod } = s)",
    "({ def: inner } = s)",
    "list.map(({ _def }) => _def)",
    'type Def = S["_zod"]',
    "type Def = typeof s._zod",
    "type Zod = { _zod: object }",
  ];
  const folders = ["core/src/server", "client/src", "openapi/src", "cli/src/guard"];
  const refused = reads.map((read, at) => [`packages/${folders[at % 4]}/read-${at}.ts`, read]);
  const allowed = [
    ["packages/core/src/zod/own.ts", reads[0]],
    ["packages/client/src/fine.ts", "const def = defOf(s); def.shape; const { shape } = def;"],
  ];
  expect(flagged([...refused, ...allowed], "Zod's internals")).toEqual(refused);
});

test("core's folders import only those before them", () => {
  const order = ["zod", "catalog", "envelope", "contract", "server", "hosts"];
  const pairs = order.flatMap((from) => order.map((to) => [from, to]));
  const fileOf = ([from, to]) => [
    `packages/core/src/${from}/deep/${to}.ts`,
    `export type { A } from "../../${to}/a.ts";`,
  ];
  const upward = pairs.filter(([from, to]) => order.indexOf(to) > order.indexOf(from));
  expect(flagged(pairs.map(fileOf), "noRestrictedImports")).toEqual(upward.map(fileOf));
});
