// The install suite compiles the same programs with other compilers, from a tarball.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { typeErrorsIn } from "../support/typescript.ts";

const folder = join(import.meta.dirname, "../install/fixtures/consumer");
const mistakes = join(import.meta.dirname, "fixtures/mistakes.ts");
const files = [...readdirSync(folder).map((name) => join(folder, name)), mistakes];
// One program serves both tests, since most of the time goes on the frameworks' types.
const errors = typeErrorsIn(files, {
  declaration: true,
  experimentalDecorators: true,
  types: ["node"],
});
const isMistake = (text) => text.includes("/mistakes.ts: ");

test("programs written against each release compile, and can emit declarations", () => {
  // Under pnpm, no app can name this type of Express's. The install suite uses npm, and allows none.
  const isExcused = (text) => isMistake(text) || text.includes("reference to 'ParsedQs'");
  expect(errors.filter((text) => !isExcused(text))).toEqual([]);
});

test("a common mistake's type error says what is wrong", () => {
  const comments = [...readFileSync(mistakes, "utf8").matchAll(/\n\/\/ (.*)/g)];
  expect(errors.filter(isMistake)).toEqual(
    comments.map(([, words]) => expect.stringContaining(words)),
  );
});
