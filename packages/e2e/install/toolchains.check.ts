// The installed package under the compilers, test runners and Zod versions that apps already have.
import { spawnSync } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { add, install, run, tarball } from "../support/install.ts";
import { samplesIn } from "../support/project.ts";

const fixtures = join(import.meta.dirname, "fixtures");
const node = (cwd, ...args) => run(cwd, process.execPath, ...args);

const peers = {
  newest: ["zod", "express", "@types/express", "@nestjs/common@11", "@nestjs/core@11"],
  oldest: ["zod@3.25.76", "express@4", "@types/express@4", "@nestjs/common@10", "@nestjs/core@10"],
};
const projects = {
  node: { type: "commonjs", module: "commonjs", moduleResolution: "node" },
  "node16 as CommonJS": { type: "commonjs", module: "node16", moduleResolution: "node16" },
  "node16 as ESM": { type: "module", module: "node16", moduleResolution: "node16" },
  bundler: { type: "module", module: "esnext", moduleResolution: "bundler" },
};
const compilers = ["5.0", "5.9", "latest"];
const everyPair = compilers
  .flatMap((version) => Object.keys(projects).map((project) => [version, project]))
  // TypeScript 7 has dropped `node` resolution.
  .filter(([version, project]) => version !== "latest" || project !== "node");
const somePairs = [
  ["5.0", "node"],
  ["5.9", "node16 as CommonJS"],
  ["latest", "bundler"],
];

describe.each([
  ["newest", everyPair],
  ["oldest", somePairs],
])("beside the %s Zod and Express", (age, pairs) => {
  let app = "";
  beforeAll(() => {
    const aliases = compilers.map((version) => `ts-${version}@npm:typescript@${version}`);
    app = install(age, tarball(), ...peers[age], "fastify", "hono", "@types/node@20", ...aliases);
    cpSync(join(fixtures, "consumer"), app, { recursive: true });
    const [firstExample] = samplesIn("README.md", "js");
    writeFileSync(join(app, "readme.ts"), firstExample.replace('"zod"', '"zod/v4"'));
  });

  test.each(pairs)("TypeScript %s, under %s, compiles the consumers", (version, project) => {
    const { type, ...resolution } = projects[project];
    const compilerOptions = {
      ...resolution,
      strict: true,
      target: "es2022",
      esModuleInterop: true,
      experimentalDecorators: true,
      types: ["node"],
      declaration: true,
      emitDeclarationOnly: true,
      outDir: "out",
    };
    writeFileSync(join(app, "package.json"), JSON.stringify({ type }));
    writeFileSync(
      join(app, "tsconfig.json"),
      JSON.stringify({ compilerOptions, include: ["*.ts"] }),
    );
    const tsc = [`node_modules/ts-${version}/bin/tsc`, "--pretty", "false"];
    if (project !== "bundler") return expect(node(app, ...tsc, "--skipLibCheck")).toBe("");

    // Other packages' declarations need skipLibCheck on an old compiler. Ours must not.
    const { stdout, stderr } = spawnSync(process.execPath, tsc, { cwd: app, encoding: "utf8" });
    expect(stdout.match(/^(?!node_modules\/(?!errpack\/))\S.*/gm) ?? stderr).toBe("");
  });
});

const [mappedZod] = samplesIn("docs/reference/compatibility.md", "json");

describe.each([
  ["jest@26", "express@4", mappedZod],
  ["jest@latest", "express", "{}"],
])("a CommonJS app under %s", (jest, express, oldZodConfig) => {
  let app = "";
  beforeAll(() => {
    app = install(jest.replace(/\W/g, ""), tarball(), jest);
    cpSync(join(fixtures, "jest"), app, { recursive: true });
  });

  test.each([
    ["zod@latest", express, "{}"],
    ["zod@3.25.76", "express@4", oldZodConfig],
  ])("passes its tests beside %s and %s", (zod, framework, config) => {
    add(app, zod, framework);
    writeFileSync(join(app, "jest.config.json"), config);
    const report = JSON.parse(node(app, "node_modules/jest/bin/jest.js", "--json"));
    expect(report).toMatchObject({ success: true, numPassedTests: 5 });
  });
});
