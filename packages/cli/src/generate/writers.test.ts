// The install suite compiles and runs these files with each language's own tools.
import { resolve } from "node:path";
import { createJiti } from "jiti";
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
const generate = (file, out, ...flags) => errpack("generate", file, "--out", out, ...flags);

test.each(["codes.ts", "codes.mjs"])("--plain %s runs with nothing installed", async (out) => {
  await generate(shop, out, "--plain");
  const { ErrorCode, entries, lookup } = await load(out);
  expect(entries()).toEqual(Object.values(ErrorCode).map(lookup));
  expect(lookup(ErrorCode.UserNotFound)).toEqual({
    code: 20101,
    name: "UserNotFound",
    status: 404,
    message: "User {id} not found",
    messages: { en: "User {id} not found", "zh-CN": "用户 {id} 不存在" },
  });
  expect(lookup("20101").name).toBe("UserNotFound");
  for (const unknown of [9, "constructor", "__proto__", null, [20101]]) {
    expect(lookup(unknown)).toBeUndefined();
  }
});

test("any text and name is safe with --plain", async () => {
  await generate(write("in.json", awkwardCatalog()), "codes.mjs", "--plain");
  const { ErrorCode, lookup } = await load("codes.mjs");
  expect(awkwardTexts.map((_, index) => lookup(index + 1).message)).toEqual(awkwardTexts);
  expect(awkwardNames.map((name) => lookup(ErrorCode[name]).name)).toEqual(awkwardNames);
});

test.each([["e.go"], ["e.py"], ["E.java"], ["e.ts", "--plain"]])(
  "--check covers %s, and a file of the user's own is kept",
  async (out, ...flags) => {
    const run = (text, ...more) => generate(write("e.yaml", text), out, ...flags, ...more);
    expect((await run("1: One", "--check")).stderr).toContain("is missing");
    await run("1: One");
    expect((await run("1: One", "--check")).exit).toBe(0);
    expect(await run("1: Uno", "--check")).toMatchObject({
      exit: 1,
      stderr: expect.stringContaining("is stale"),
    });
    write(out, "my own work");
    expect((await run("1: One")).exit).toBe(2);
    expect(read(out)).toBe("my own work");
  },
);

test("a module with details gives its codes", async () => {
  installErrpack();
  const file = write(
    "api.ts",
    `import { defineErrors } from "errpack";
    import * as z from "zod";
    export const Errors = defineErrors({ Gone: { code: 1, msg: "A", details: z.object({}) } });`,
  );
  await generate(file, "e.py");
  expect(read("e.py")).toContain("GONE: Final = 1");
});

test.each([
  ["api-errors/e.go", {}, "package apierrors"],
  ["type/e.go", {}, "package errcodes"],
  [
    "v2/e.go",
    {
      "v2/a_test.go": "package shop_test",
      "v2/build.go": "//go:build ignore\n\npackage main",
      "v2/doc.go": "/*\npackage of things\n*/\npackage shop",
    },
    "package shop",
  ],
  ["src/main/java/com/shop/E.java", {}, "package com.shop;"],
  ["lib/E.java", { "lib/A.java": "// package old;\npackage com.shop;" }, "package com.shop;"],
])("%s beside %j is in %s", async (out, files, clause) => {
  for (const [path, text] of Object.entries(files)) write(path, text);
  await generate(shop, out);
  expect(read(out)).toContain(`\n${clause}\n`);
});

test.each(["e.go", "E.java"])("%s keeps the package that --package gave it", async (out) => {
  await generate(shop, out, "--package", "shop");
  expect(read(out)).toMatch(/^package shop;?$/m);
  expect((await generate(shop, out, "--check")).exit).toBe(0);
});

test.each([
  ["error-codes.java", [], "Try ErrorCodes.java"],
  ["Entry.java", [], "Try ErrorCodes.java"],
  ["E.java", ["--package", "com.new"], "is no Java package name"],
  ["e.go", ["--package", "a.b"], "is no Go package name"],
  ["e.py", ["--package", "a"], "--package belongs to Go and Java"],
])("%s %j is a wrong call", async (out, flags, fault) => {
  expect(await generate(shop, out, ...flags)).toMatchObject({
    exit: 2,
    stderr: expect.stringContaining(fault),
  });
});

test.each([["errors.go"], ["errors.py"], ["Codes.java"], ["plain.ts", "--plain"]])(
  "%s of the first edition passes --check until its catalog changes, and is then renewed",
  async (name, ...flags) => {
    const stored = (file) => read(fixture(`stored/codes/${file}`));
    const [catalog, out] = ["errors.yaml", name].map((file) => write(file, stored(file)));
    expect(await generate(catalog, out, ...flags, "--check")).toMatchObject({
      exit: 0,
      stderr: expect.stringContaining("as an earlier errpack wrote it"),
    });
    write(catalog, stored("errors.yaml").replace("403", "409"));
    expect((await generate(catalog, out, ...flags, "--check")).exit).toBe(1);
    await generate(catalog, out, ...flags);
    expect(read(out)).toMatch(/entries\(\)/i);
    expect((await generate(catalog, out, ...flags, "--check")).exit).toBe(0);
  },
);

test("Java's comments are readable, unless the file or --ascii says otherwise", async () => {
  const catalog = write("e.yaml", 'errors: { NoUser: { code: 1, msg: "사용자 없음 */ \\u202e" } }');
  expect((await generate(catalog, "E.java")).stderr).toContain("-encoding UTF-8");
  expect(read("E.java")).toContain("/** 사용자 없음 &#42;/ &#8238; */");
  for (const flags of [["--ascii"], []]) {
    await generate(catalog, "E.java", ...flags);
    expect(read("E.java")).toMatch(/^\p{ASCII}+$/u);
  }
});
