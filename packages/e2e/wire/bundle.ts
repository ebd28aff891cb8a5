import { build } from "esbuild";

/** A browser's bundle of the built package. It fails on any import of Node's. */
export async function bundle(contents: string, conditions?: string[]): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    tsconfigRaw: {},
    conditions,
    bundle: true,
    minify: true,
    globalName: "bundled",
    write: false,
  });
  return outputFiles[0]?.text ?? "";
}

/** The exports of a bundle. */
export function run(code: string): Record<string, unknown> {
  return new Function(`${code}; return bundled`)();
}
