import { existsSync, readdirSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { createJiti } from "jiti";
import ts from "typescript";
import { expect, test } from "vitest";
import { awkwardCatalog, awkwardNames, awkwardTexts } from "../testing/awkward-texts.ts";
import {
  errpack,
  fixture,
  installErrpack,
  read,
  useEmptyProject,
  write,
} from "../testing/project.ts";

useEmptyProject();
const shop = fixture("shop.yaml");
const load = (file) => createJiti(resolve(file), { fsCache: false }).import(resolve(file));

function typeErrorsIn(...files) {
  const program = ts.createProgram(files, {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    allowImportingTsExtensions: true,
    noEmit: true,
    skipLibCheck: true,
    types: [],
  });
  return files
    .flatMap((file) => ts.getPreEmitDiagnostics(program, program.getSourceFile(file)))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
}

test("the module compiles, and its types hold callers to the catalog", async () => {
  installErrpack();
  await errpack("generate", shop, "--out", "errors.ts");
  await errpack("generate", write("in.json", awkwardCatalog()), "--out", "awkward.ts");
  write(
    "use.ts",
    `import { type ErrorCode, type ErrorName, Errors } from "./errors.ts";
    Errors.OutOfStock({ params: { left: 2, item: "tea" } });
    export const code: ErrorCode = Errors.UserLocked.code;
    export const counted: 20102 = Errors.UserLocked.code;
    // @ts-expect-error
    Errors.OutOfStock({ params: { left: 2 } });
    // @ts-expect-error
    export const unknownCode: ErrorCode = 20199;
    // @ts-expect-error
    export const unknownName: ErrorName = "Nope";`,
  );
  expect(typeErrorsIn("errors.ts", "awkward.ts", "use.ts")).toEqual([]);
});

test.each(["errors.ts", "errors.js"])("any text and name is safe in %s", async (out) => {
  installErrpack();
  await errpack("generate", write("in.json", awkwardCatalog()), "--out", out);
  const { Errors } = await load(out);
  expect(awkwardTexts.map((_, index) => Errors[`Text${index}`]().msg)).toEqual(awkwardTexts);
  expect(Object.keys(Errors).slice(awkwardTexts.length)).toEqual(awkwardNames);
  expect(read(out)).not.toMatch(/^\s*\/?\*.*@(?:ts-nocheck|deprecated)/m);
});

test("a stored module of format 1 still runs, and is still what the catalog gives", async () => {
  installErrpack();
  write("errors.ts", read(fixture("stored/format-1.generated.ts")));
  const { Errors } = await load("errors.ts");
  expect(Errors.UserNotFound({ params: { id: 7 } })).toMatchObject({
    code: 20101,
    status: 404,
    msg: "User 7 not found",
  });
  expect(await errpack("generate", shop, "--out", "errors.ts", "--check")).toMatchObject({
    exit: 0,
  });
});

test("messages become JSDoc", async () => {
  await errpack("generate", shop, "--out", "errors.ts");
  expect(read("errors.ts")).toMatch(/\* zh-CN: 账号已封禁\s+\* @deprecated Use UserLocked\s+\*\//);
});

test.each([
  [{ dependencies: { errpack: "1" } }, "errpack"],
  [{ dependencies: { "@errpack/core": "1" } }, "@errpack/core"],
  [{ dependencies: { "@errpack/core": "1" }, devDependencies: { errpack: "1" } }, "@errpack/core"],
])("a project with %j imports from %s", async (manifest, name) => {
  write("api/package.json", JSON.stringify(manifest));
  await errpack("generate", shop, "--out", "api/src/errors.ts");
  expect(read("api/src/errors.ts")).toContain(` from "${name}";`);
});

test("--check fails on a missing or stale module, and writes nothing", async () => {
  const check = () => errpack("generate", "e.yaml", "--out", "errors.ts", "--check");
  write("e.yaml", "1: One");
  expect(await check()).toMatchObject({ exit: 1, stderr: expect.stringContaining("is missing") });
  expect(existsSync("errors.ts")).toBe(false);

  await errpack("generate", "e.yaml", "--out", "errors.ts");
  write("errors.ts", read("errors.ts").replaceAll("\n", "\r\n"));
  expect((await check()).exit).toBe(0);

  write("e.yaml", "1: Uno");
  expect(await check()).toMatchObject({
    exit: 1,
    stderr: expect.stringMatching(/^errors.ts:7: error: The module is stale/m),
  });
  expect(read("errors.ts")).toContain("One");
});

test("an unchanged module is not rewritten", async () => {
  await errpack("generate", shop, "--out", "errors.ts");
  const { ino } = statSync("errors.ts");
  await errpack("generate", shop, "--out", "errors.ts");
  expect(statSync("errors.ts").ino).toBe(ino);
  expect(readdirSync(".")).toEqual(["errors.ts"]);
});
