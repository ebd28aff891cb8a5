import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { awkwardCatalog, awkwardNames, awkwardTexts } from "../testing/awkward-texts.ts";
import { catalogIn, errpack, fixture, useEmptyProject, write } from "../testing/project.ts";

useEmptyProject();

const mixed = `
status: 400
errors:
  Padded: { code: "0042", msg: { de: Nein, en: No }, stack: true, log: false }
  Plain: { code: 1042, msg: "Costs $\${price}, 5%% of %s", deprecated: true }
  Quoted: { code: "7", msg: { en: No, de: Nein }, meta: { n: 1, s: "1", l: [a], z: null, e: "" } }
`;

describe.each(["json", "yaml", "csv"])("--to %s reads back unchanged", (format) => {
  test.each([
    ["the own form", () => fixture("shop.yaml")],
    ["a foreign layout", () => fixture("row-list.json")],
    ["awkward text", () => write("in.json", awkwardCatalog())],
    ["mixed types", () => write("in.yaml", mixed)],
  ])("%s", async (_, make) => {
    const file = make();
    const { stdout } = await errpack("convert", file, "--to", format);
    expect(await catalogIn(write(`out.${format}`, stdout))).toEqual(await catalogIn(file));
  });
});

test("awkward text and names are kept to the letter", async () => {
  const { errors } = await catalogIn(write("in.json", awkwardCatalog()));
  expect(awkwardTexts.map((_, index) => errors[`Text${index}`].msg)).toEqual(awkwardTexts);
  expect(Object.keys(errors).slice(awkwardTexts.length)).toEqual(awkwardNames);
});

test("no cell is a formula to a spreadsheet", async () => {
  const { stdout } = await errpack("convert", write("in.json", awkwardCatalog()), "--to", "csv");
  expect(stdout).toContain("=SUM");
  expect(parse(stdout).flatMap((row) => row.filter((cell) => /^[=+@-]/.test(cell)))).toEqual([]);
});

test("counted-up codes are spelt out", async () => {
  const file = write("in.yaml", "errors: { A: { code: 7, msg: A }, B: { msg: B } }");
  expect((await errpack("convert", file, "--to", "csv")).stdout).toBe(
    "name,code,status,msg\nA,7,,A\nB,8,,B\n",
  );
});
