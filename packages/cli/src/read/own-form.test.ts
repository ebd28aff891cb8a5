import { expect, test } from "vitest";
import {
  catalogIn,
  errpack,
  fixture,
  refusalOf,
  useEmptyProject,
  write,
} from "../testing/project.ts";

useEmptyProject();

test.each(["yaml", "json", "csv"])("what convert writes as %s is read directly", async (format) => {
  for (const name of ["shop.yaml", "translations.yaml", "row-list.json", "wiki-page.md"]) {
    const { stdout } = await errpack("convert", fixture(name), "--to", format);
    const file = write(`e.${format}`, stdout);
    const { stderr } = await errpack("convert", file, "--to", "json");
    expect(stderr).toContain("from errpack's own form");
    expect(stderr).not.toContain("guess");
    expect(await catalogIn(file)).toEqual(await catalogIn(fixture(name)));
  }
});

test("a repeated code and a missing message are faults, and start no guess", async () => {
  const entries = "errors:\n  A: { code: 404, msg: One }\n  B: { code: 404, msg: Two }";
  expect(await refusalOf(write("e.yaml", `status: 400\n${entries}`))).toContain(
    "both have code 404",
  );
  const unworded = 'errors:\n  A: { code: 1, msg: One }\n  B: { msg: "" }\n  C: { msg: Three }';
  expect(await refusalOf(write("e.yaml", unworded))).toMatch(/e.yaml:3: error: B /);
});

test.each([
  [
    "e.yaml",
    "errors:\n  A: { code: 404, msg: One }\n  B: { code: 404, msg: Two }",
    { code: "A", status: 404 },
  ],
  [
    "e.yaml",
    "errors:\n  A: { status: 4001, msg: One }\n  B: { status: 4002, msg: Two }",
    { code: 4001 },
  ],
  ["e.csv", "name,code,status,msg\nA,1,active,One", { code: 1, meta: { status: "active" } }],
])("%s with errpack's keys for other things is an import: %j", async (file, text, entry) => {
  expect((await catalogIn(write(file, text))).errors.A).toMatchObject(entry);
  expect((await errpack("check", file)).stderr).toContain("Pin it with --map");
});
