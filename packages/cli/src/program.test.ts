import { mkdirSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { errpack, read, useEmptyProject, write } from "./testing/project.ts";

useEmptyProject();

test.each(["generate", "convert", "check", "lock", "docs", "openapi", "explain", "compare"])(
  "%s is in the help, and has its own with an example",
  async (command) => {
    expect((await errpack("--help")).stdout).toContain(`\n  ${command} `);
    expect(await errpack(command, "--help")).toEqual({
      exit: 0,
      stdout: expect.stringContaining(`Example:\n  errpack ${command} `),
      stderr: "",
    });
  },
);

test.each([
  ["", "Usage: errpack"],
  ["genrate e.yaml", "Did you mean generate?"],
  ["generate e.yaml", "--out"],
  ["generate e.yaml --out e.rb", "--out must end in .ts"],
  ["generate e.yaml --out folder.ts", "Cannot write folder.ts: it is not a file"],
  ["convert e.yaml --to xml", "json, yaml, csv"],
  ["docs e.yaml --out e.pdf", "--out must end in .md or .html"],
  ["lock e.yaml --out ./e.yaml", "would overwrite the catalog"],
  ["check none.yaml", "there is no such file"],
  ["check e.xml", "Cannot tell the format of e.xml"],
  ["check e.yaml --lock none.json", "Run: errpack lock e.yaml --out none.json"],
  ["check e.yaml extra", "too many arguments"],
])("errpack %s is a wrong call", async (line, message) => {
  write("e.yaml", "1: One");
  write("e.xml", "<errors/>");
  mkdirSync("folder.ts");
  expect(await errpack(...line.split(" ").filter(Boolean))).toEqual({
    exit: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test.each([
  ["generate", "out.ts"],
  ["lock", "out.json"],
  ["docs", "out.html"],
])("a failed %s leaves its earlier output alone", async (command, out) => {
  await errpack(command, write("e.yaml", "1: One"), "--out", out);
  const earlier = read(out);
  expect((await errpack(command, write("e.yaml", "2: A\n2: B"), "--out", out)).exit).toBe(1);
  expect(read(out)).toBe(earlier);
  expect(readdirSync(".").sort()).toEqual(["e.yaml", out]);
});
