import { expect } from "vitest";
import { errpack, type Outcome, read, write } from "./project.ts";

const modules: object[] = [];
Reflect.set(globalThis, "errpackTestModules", modules);

/** Writes a module that exports these very values, which is quicker than compiling a source. */
export function moduleOf(exports: object): string {
  const index = modules.push(exports) - 1;
  const names = Object.keys(exports).join(", ");
  return write(`api${index}.mts`, `export const { ${names} } = errpackTestModules[${index}];`);
}

/** The text of a module's lock. */
export async function lockOf(exports: object): Promise<string> {
  write("lock.json", "");
  const { exit, stderr } = await errpack("lock", moduleOf(exports), "--out", "lock.json");
  expect(exit, stderr).toBe(0);
  return read("lock.json");
}

/** Checks one module against the lock of another. */
export async function checkChange(was: object, now: object, ...flags: string[]): Promise<Outcome> {
  await lockOf(was);
  return errpack("check", moduleOf(now), "--lock", "lock.json", ...flags);
}
