import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import {
  catalogIn,
  entriesIn,
  errpack,
  read,
  refusalOf,
  useEmptyProject,
  write,
} from "../testing/project.ts";
import { limits } from "./limits.ts";

useEmptyProject();
const page = read(
  fileURLToPath(new URL("../../../../docs/reference/catalog-files.md", import.meta.url)),
);
const samples = (language) =>
  [...page.matchAll(new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``, "g"))].map(([, code]) => code);
const layouts = [...page.matchAll(/^\| `(.+?)` +\| `(.+?)` +\| `(.+?)` +\| (.+?) +\|$/gm)];

test("the guess and the refusal print what is shown", async () => {
  const [session, refusal] = samples("text");
  const [, text, shown] = /^\$ echo '(.*)'.*\n.*\n([\s\S]*)/.exec(session);
  const { stdout, stderr } = await errpack("convert", write("codes.yaml", text), "--to", "yaml");
  expect(stderr + stdout).toBe(shown);
  expect(await refusalOf(write("codes.yaml", "NoUser: [404, No user]"))).toBe(refusal);
});

test("each layout gives the name, the code and the message in its row", async () => {
  expect(layouts.length).toBeGreaterThan(12);
  for (const [, written, name, code, shown] of layouts) {
    const entry = (await entriesIn(write("e.yaml", written)))[name];
    const msg = typeof entry?.msg === "object" ? "By language" : `\`${entry?.msg}\``;
    expect([String(entry?.code), msg], written).toEqual([code, shown]);
  }
});

test("the own form, the schemes and the properties are read", async () => {
  const [own, narrowed, spelt] = samples("yaml");
  expect((await entriesIn(write("e.yaml", own))).UserLocked.code).toBe(20102);
  for (const [scheme, code] of [
    [narrowed, 100101],
    [spelt, 10001],
  ]) {
    expect(await catalogIn(write("e.yaml", `${scheme}${code}: A`))).toHaveProperty("scheme");
  }
  expect(await entriesIn(write("e.properties", samples("properties")[0]))).toEqual({
    "user.notFound": { code: 1001, msg: "User {arg1} isn't here" },
  });
});

test("the limits are those of the code", () => {
  const { mebibytes, entries, columns, depth } = limits;
  expect(page).toContain(
    `${mebibytes} MiB, ${entries.toLocaleString("en")} entries, ${columns} columns and ${depth} levels`,
  );
});
