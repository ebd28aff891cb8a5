import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { root } from "../support/project.ts";

const run = (flags, code) =>
  String(
    execFileSync(process.execPath, [...flags, "--input-type=module", "-e", code], {
      cwd: import.meta.dirname,
    }),
  );

test("core works where code generation is forbidden, and where Error is frozen", () => {
  const code = `
    import { builtin, codeMsgData } from "errpack";
    const packer = codeMsgData();
    console.log(packer.render(builtin.NotLogin()).status, packer.pack(builtin.Logic()).code, packer.ok(1).data);`;
  for (const flag of ["--disallow-code-generation-from-strings", "--frozen-intrinsics"]) {
    expect(run([flag, "--no-warnings"], code)).toBe("401 5501 1\n");
  }
});

test("the ESM and CJS builds take each other's roles, errors and packers", () => {
  const code = `
    import { createRequire } from "node:module";
    import * as z from "zod";
    import { createPacker } from "errpack";
    const require = createRequire(process.cwd() + "/");
    const { builtin, ep } = require("errpack");
    const packer = createPacker(z.object({ code: ep.code() }));
    console.log(require("errpack/client").unpack(packer, packer.pack(builtin.NotLogin())).name);`;
  expect(run([], code)).toBe("NotLogin\n");
});

test("Express with no logger at all still logs a 500, to stdout", () => {
  const code = `
    import { problem } from "errpack";
    import { errpack } from "errpack/express";
    import express from "express";
    const app = express().get("/", () => { throw new Error("boom"); }).use(errpack({ packer: problem() }).errorHandler);
    const server = app.listen(0, "127.0.0.1", async () => {
      await fetch("http://127.0.0.1:" + server.address().port);
      server.close().closeAllConnections();
    });`;
  expect(JSON.parse(run([], code))).toMatchObject({ level: 50, err: { message: "boom" } });
});

test("core imports nothing but Zod", () => {
  const dist = join(root, "packages/core/dist");
  const sources = readdirSync(dist).filter((name) => /\.m[jt]s$/.test(name));
  const imports = sources.flatMap((name) => [
    ...readFileSync(join(dist, name), "utf8").matchAll(/^import .*"([^.].*)";$/gm),
  ]);
  expect(new Set(imports.map(([, name]) => name))).toEqual(
    new Set(["zod/v4", "zod/v4/core", "#zod-locales"]),
  );
});

test.each([
  ["a browser", { platform: "browser" }, false],
  ["Node", { platform: "node" }, true],
  ["a worker", { platform: "browser", conditions: ["workerd", "worker"] }, true],
])("a bundle of parseInput for %s has Zod's locales only if it serves", async (_, target, has) => {
  const { outputFiles } = await build({
    ...target,
    stdin: { contents: 'export { parseInput } from "errpack";', resolveDir: import.meta.dirname },
    tsconfigRaw: {},
    bundle: true,
    charset: "utf8",
    format: "esm",
    write: false,
  });
  expect(outputFiles[0].text.includes("Ungültig")).toBe(has);
});
