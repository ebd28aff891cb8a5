import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

const candidates = ["errpack", "@errpack/core"];

// A project may run on @errpack/core and have errpack only as a tool, so what ships comes first.
const sections = ["dependencies", "peerDependencies", "optionalDependencies", "devDependencies"];

/** The package that a module at `out` can import: the nearest one declared or installed. */
export function importSourceFor(out: string): string {
  for (const folder of [...foldersUp(dirname(resolve(out))), ...foldersUp(process.cwd())]) {
    const found =
      declaredIn(folder) ??
      candidates.find((name) => existsSync(join(folder, "node_modules", name)));
    if (found) return found;
  }
  return "errpack";
}

function foldersUp(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUp(dirname(folder))];
}

function declaredIn(folder: string): string | undefined {
  try {
    const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8").trimStart());
    return sections.flatMap((section) => candidates.filter((name) => manifest[section]?.[name]))[0];
  } catch {
    // A missing or broken package.json declares nothing.
    return undefined;
  }
}
