import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/**
 * The package that the files in the folder of `out` declare, since a folder holds only one.
 * The file itself is asked last, so that it follows its neighbours, and else stays as it was.
 */
export function packageBeside(
  out: string,
  isSource: (name: string) => boolean,
  declaredIn: (source: string) => string | undefined,
): string | undefined {
  const folder = dirname(out);
  const own = basename(out);
  const neighbours = orNothing(() => readdirSync(folder))?.filter((name) => name !== own) ?? [];
  for (const name of [...neighbours.filter(isSource).sort(), own]) {
    const found = declaredIn(orNothing(() => readFileSync(join(folder, name), "utf8")) ?? "");
    if (found) return found;
  }
  return undefined;
}

/** Source without its comments, where a line might look like a package clause. */
export function withoutComments(source: string): string {
  return source.replace(/\/\/.*|\/\*[\s\S]*?\*\//g, "");
}

function orNothing<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    // What cannot be read declares nothing.
    return undefined;
  }
}
