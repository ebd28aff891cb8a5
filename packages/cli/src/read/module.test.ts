import { beforeEach, expect, test } from "vitest";
import {
  catalogIn,
  entriesIn,
  errpack,
  installErrpack,
  refusalOf,
  useEmptyProject,
  write,
} from "../testing/project.ts";

useEmptyProject();
beforeEach(installErrpack);
const head = 'import { defineErrors, mergeErrors, schemes } from "errpack";\n';

test("a TypeScript module gives its entries and settings", async () => {
  const file = write(
    "e.ts",
    `${head}const first: number = 20101;
    export const Errors = defineErrors(
      { A: { code: first, status: 404, msg: "50%s" }, B: { msg: "B" } },
      { scheme: schemes.module, reference: "https://x.test#{code}" },
    );`,
  );
  expect(await catalogIn(file)).toEqual({
    scheme: "module",
    reference: "https://x.test#{code}",
    errors: {
      A: { code: 20101, status: 404, msg: "50%s" },
      B: { code: 20102, status: 500, msg: "B" },
    },
  });
});

test("the parts of a merged catalog keep their own settings", async () => {
  const file = write(
    "e.ts",
    `${head}export const Users = defineErrors({ A: { code: 1, msg: "A" } }, { status: 404 });
    export const Other = defineErrors({ C: { code: 3, msg: "C" } });
    export default mergeErrors(Users, defineErrors({ B: { code: 2, msg: "B" } }));`,
  );
  const { stdout, stderr } = await errpack("convert", file, "--to", "json");
  expect(JSON.parse(stdout)).toEqual({
    errors: { A: { code: 1, status: 404, msg: "A" }, B: { code: 2, status: 500, msg: "B" } },
  });
  expect(stderr).toMatch(
    /^e.ts: warning: Left out the export Other. To include it, use mergeErrors/,
  );
});

test("a details schema is never lost quietly", async () => {
  const file = write(
    "e.ts",
    `${head}import * as z from "zod";
    export const Errors = defineErrors({ A: { code: 1, msg: "A", details: z.object({}) } });`,
  );
  expect((await errpack("convert", file, "--to", "yaml")).stderr).toMatch(/warning: .*A\.details/);
  expect(await errpack("generate", file, "--out", "out.ts")).toMatchObject({
    exit: 1,
    stderr: expect.stringContaining("would lose A.details"),
  });
});

test.each([
  ["e.ts", 'export const ERRORS = { A: { code: 1, message: "One" } } as const;'],
  ["e.mjs", 'export default [{ name: "A", code: 1, message: "One" }];'],
  ["e.cjs", 'module.exports = { A: { code: 1, message: "One" } };'],
  ["e.cjs", 'exports.Errors = { A: { code: 1, message: "One" } };'],
  ["e.cts", 'module.exports = { A: { code: 1, message: "One" } };'],
])("plain data in %s: %s", async (name, source) => {
  expect(await entriesIn(write(name, source))).toEqual({ A: { code: 1, msg: "One" } });
});

test.each([
  [
    `${head}export const Errors = defineErrors({\n A: { code: 1, status: 9, msg: "A" },\n B: { code: 2 },\n});`,
    /^e.ts:3: error: A has a faulty status.*\ne.ts:4: error: B has no message/,
  ],
  ['\nthrow new Error("no database");', /^e.ts:2: error: The module failed to load: no database/],
  [Buffer.from("export default {};", "utf16le"), /Save this one as UTF-8/],
  ["export const x = {", /The module failed to load/],
  ["export const x = 1;", /The module exports no catalog/],
  ["export const a = { x: 1 }, b = { y: 2 };", /Any of a, b could be the catalog/],
  ["export default {\n A: { code: 1, msg: () => 1 } };", /^e.ts:2: .*a function that is not plain/],
])("refuses faulty module %#", async (source, fault) => {
  expect(await refusalOf(write("e.ts", source))).toMatch(fault);
});

test.each(['{ "extends": "not-installed" }', '{ "extends": "./gone.json" }'])(
  "a tsconfig.json of %s is only a note",
  async (config) => {
    write("tsconfig.json", config);
    const { exit, stderr } = await errpack(
      "check",
      write("e.ts", "export enum Code { Cold = 1001 }"),
    );
    expect([exit, stderr]).toEqual([
      0,
      expect.stringContaining("note: Ran the module without the paths"),
    ]);
  },
);
