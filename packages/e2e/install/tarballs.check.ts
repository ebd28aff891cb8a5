// Each package's tarball, and the parts installed singly. readme.check.ts uses the root package.
import { readFileSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { exampleTypeErrors, firstExample, startExample } from "../support/first-example.ts";
import { filesIn, install, manifestIn, parts, run, tarball, unpacked } from "../support/install.ts";
import { root } from "../support/project.ts";
import { importsIn } from "../support/typescript.ts";

const tool = (name, ...args) =>
  run(root, join(root, "packages/e2e/node_modules/.bin", name), ...args);

describe.each(["", ...parts])("the tarball %j", (part) => {
  test("is accepted by publint and are-the-types-wrong", () => {
    expect(tool("publint", "--strict", tarball(part))).toContain("All good");
    if (part !== "cli") expect(tool("attw", tarball(part))).toContain("No problems found");
  });

  test("imports nothing that it does not declare", () => {
    const folder = unpacked(part, `files-${part}`);
    const { dependencies, peerDependencies, imports } = manifestIn(folder);
    const declared = Object.keys({ ...dependencies, ...peerDependencies, ...imports });
    const found = filesIn(folder)
      .filter((file) => /\.[cm]?[jt]s$/.test(file))
      .flatMap((file) => importsIn(file, readFileSync(join(folder, file), "utf8")));
    const isDeclared = (id) => declared.some((name) => `${id}/`.startsWith(`${name}/`));
    expect(found).not.toEqual([]);
    expect(found.filter((id) => !id.startsWith(".") && !isBuiltin(id) && !isDeclared(id))).toEqual(
      [],
    );
  });
});

const fastifyExample = `${firstExample.slice(0, firstExample.indexOf("const { middleware"))}
const app = Fastify(serverOptions({ packer }));
app.register(errpack, { packer });
app.get("/users/7", (_request, reply) => reply.pack(Errors.UserNotFound({ params: { id: 7 } })));
app.listen({ port: 3000 });`
  .replace('express from "express"', 'Fastify from "fastify"')
  .replace(
    '{ errpack } from "errpack/express"',
    '{ errpack, serverOptions } from "errpack/fastify"',
  );

const scoped = (code) =>
  code.replace('"errpack"', '"@errpack/core"').replaceAll('"errpack/', '"@errpack/');

describe.each([
  ["root-fastify", [tarball(""), "fastify"], fastifyExample],
  [
    "express4",
    [tarball("core"), tarball("express"), "express@4", "@types/express@4"],
    scoped(firstExample),
  ],
  ["fastify", [tarball("core"), tarball("fastify"), "fastify"], scoped(fastifyExample)],
])("installed as %s", (name, packages, code) => {
  let folder = "";
  beforeAll(() => {
    folder = install(name, "zod", "@types/node@20", ...packages);
  });

  test.each(["app.mjs", "app.cjs"])("the first example runs as %s", async (file) => {
    await startExample(folder, file, code);
  });

  test("it has types in both module formats", () => {
    expect(exampleTypeErrors(folder, code)).toEqual([]);
  });
});

test.each([
  ["tools-root", [tarball("")], (code) => code],
  ["tools", ["core", "client", "openapi", "cli"].map(tarball), scoped],
])("the command, the client and OpenAPI work when installed as %s", (name, packages, rename) => {
  const folder = install(name, "zod", ...packages);
  writeFileSync(
    join(folder, "errors.yaml"),
    "errors:\n  Gone: { code: 7, status: 410, msg: Gone }\n",
  );
  const errpack = (...args) => run(folder, join(folder, "node_modules/.bin/errpack"), ...args);
  errpack("generate", "errors.yaml", "--out", "errors.mjs");
  expect(JSON.parse(errpack("openapi", "errors.yaml")).components.responses).toHaveProperty("Gone");
  const use = `
    import { problem } from "errpack";
    import { unpack } from "errpack/client";
    import { errorResponses } from "errpack/openapi";
    import { Errors } from "./errors.mjs";
    const packer = problem({ errors: Errors });
    console.log(Errors.Gone.is(unpack(packer, packer.pack(Errors.Gone))), Object.keys(errorResponses(packer, Errors)).join());`;
  expect(run(folder, process.execPath, "--input-type=module", "-e", rename(use))).toBe(
    "true 400,410,500\n",
  );
});
