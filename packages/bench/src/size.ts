import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const bundles: Readonly<Record<string, string>> = {
  "Zod alone, for the same shape": `
    import * as z from "zod";
    export const shape = z.object({ code: z.number(), msg: z.string(), data: z.unknown().optional() });`,
  "Zod, a catalog, a packer and `errpack/client`": `
    import * as z from "zod";
    import { createPacker, defineErrors, ep } from "errpack";
    export * from "errpack/client";
    export const errors = defineErrors({ Gone: { code: 1, msg: "Gone" } });
    export const packer = createPacker(z.object({ code: ep.code(), msg: ep.msg(), data: ep.data(z.unknown()).optional() }));`,
};

/** Prints what the client adds to a browser bundle. */
export async function reportSizes(): Promise<void> {
  console.log("\n| Browser bundle | Minified, kB | Gzipped, kB |\n|---|--:|--:|");
  for (const [name, contents] of Object.entries(bundles)) {
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: import.meta.dirname },
      tsconfigRaw: {},
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    });
    const code = outputFiles[0]?.contents ?? new Uint8Array();
    const sizes = [code, gzipSync(code)].map(({ length }) => (length / 1000).toFixed(1));
    console.log(`| ${name} | ${sizes.join(" | ")} |`);
  }
}
