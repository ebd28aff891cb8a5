// The install suite compiles the same programs with other compilers, from a tarball.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { typeErrorsIn } from "../support/typescript.ts";

test("programs written against each release compile, and can emit declarations", () => {
  const folder = join(import.meta.dirname, "../install/fixtures/consumer");
  const files = readdirSync(folder).map((name) => join(folder, name));
  const errors = typeErrorsIn(files, {
    declaration: true,
    experimentalDecorators: true,
    types: ["node"],
  });
  // Under pnpm, no app can name this type of Express's. The install suite uses npm, and allows none.
  expect(errors.filter((text) => !text.includes("reference to 'ParsedQs'"))).toEqual([]);
});
