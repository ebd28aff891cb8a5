import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, vi } from "vitest";
import { freePort, send } from "./http.ts";
import { samplesIn } from "./project.ts";
import { typeErrorsIn } from "./typescript.ts";

/** The app that the README begins with. */
export const [firstExample] = samplesIn("README.md", "js");

/** Starts a form of the first example for one test, checks its reply, and gives its port. */
export async function startExample(folder, file, code) {
  const port = await freePort();
  const source = file.endsWith(".cjs")
    ? code.replace(/^import (?:\* as )?(.*) from (".*");$/gm, "const $1 = require($2);")
    : code;
  writeFileSync(join(folder, file), source.replace(/(listen\(.*)3000/, `$1${port}`));
  const child = spawn(process.execPath, [file], { cwd: folder, stdio: "ignore" });
  onTestFinished(() => void child.kill());
  expect(await vi.waitFor(() => send(port, "/users/7"), 60_000)).toMatchObject({
    status: 404,
    text: '{"seq":-1,"code":20101,"msg":"User 7 not found"}',
  });
  return port;
}

/** The type errors of a form of the first example in both module formats, and of other files. */
export function exampleTypeErrors(folder, code, others = []) {
  const files = ["app.mts", "app.cts"].map((file) => join(folder, file));
  for (const file of files) {
    writeFileSync(file, `${code}\n// @ts-expect-error\nErrors.UserNotFound();`);
  }
  return typeErrorsIn([...files, ...others], {
    types: ["node"],
    typeRoots: [join(folder, "node_modules/@types")],
    allowImportingTsExtensions: true,
    experimentalDecorators: true,
  });
}
