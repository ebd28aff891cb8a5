import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const zodAlone = `
  import * as z from "zod";
  export const shape = z.object({ code: z.number(), msg: z.string(), data: z.unknown().optional() });`;
const contract = (from: string, reader: string): string => `
  import * as z from "zod";
  import { createPacker, defineErrors, ep } from "${from}";
  export { ${reader} } from "errpack/client";
  export const errors = defineErrors({ Gone: { code: 1, msg: "Gone" } });
  export const packer = createPacker(z.object({ code: ep.code(), msg: ep.msg(), data: ep.data(z.unknown()).optional() }));`;

const bundles = [
  ["errpack/contract", "unwrap"],
  ["errpack/contract", "createClient"],
  ["errpack", "unwrap"],
] as const;

async function sizesOf(contents: string): Promise<[number, number]> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const code = outputFiles[0]?.contents ?? new Uint8Array();
  return [code.length, gzipSync(code).length];
}

/** Prints what errpack adds to a browser bundle. */
export async function reportSizes(): Promise<void> {
  console.log("\n| Browser bundle | Minified, kB | Gzipped, kB | Beyond Zod, kB |");
  console.log("|---|--:|--:|--:|");
  const base = await sizesOf(zodAlone);
  const print = (name: string, [minified, gzipped]: [number, number]): void => {
    const cells = [minified, gzipped, gzipped - base[1]].map((size) => (size / 1000).toFixed(1));
    console.log(`| ${name} | ${cells.join(" | ")} |`);
  };
  print("Zod alone, for the same shape", base);
  for (const [from, reader] of bundles) {
    print(
      `A catalog and a packer from ${from}, and ${reader}`,
      await sizesOf(contract(from, reader)),
    );
  }
}
