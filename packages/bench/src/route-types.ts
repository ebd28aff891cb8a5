import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

function routeSource(n: number): string {
  return `
const Item${n} = z.object({
  id: z.number(),
  name${n}: z.string(),
  created: z.iso.datetime(),
  owner: z.object({ id: z.number(), email: z.string().optional() }),
  tags: z.array(z.string()),
});
export const route${n} = packer.route({
  data: Item${n},
  errors: [Errors.E${n}, Errors.E0],
  ${n % 5 === 0 ? "extend: (shape) => shape.extend({ total: z.number().optional() })," : ""}
});
export const handler${n} = (id: number) =>
  route${n}.ok({ id, name${n}: "a", created: new Date(), owner: { id }, tags: [] }).data?.name${n};
export const name${n} = (error: unknown) => route${n}.is(error) && error.name;`;
}

function apiSource(routes: number): string {
  const numbers = Array.from({ length: routes }, (_, n) => n);
  const entries = numbers.map(
    (n) => `E${n}: { code: ${10_000 + n}, status: 404, msg: "No {id}" },`,
  );
  return `
import { codeMsgData, defineErrors } from "errpack";
import * as z from "zod";
const Errors = defineErrors({ ${entries.join("\n")} });
const packer = codeMsgData({ errors: Errors });
${numbers.map(routeSource).join("\n")}`;
}

/** The seconds that `tsc` takes, from its start to its end, over an API of so many routes. */
export function timeTypeCheck(routes: number): number {
  // Inside this package, so that the API finds its imports.
  const folder = mkdtempSync(fileURLToPath(new URL("api-", import.meta.url)));
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: "nodenext",
    lib: ["es2022", "dom"],
    types: [],
  };
  try {
    writeFileSync(join(folder, "api.ts"), apiSource(routes));
    writeFileSync(
      join(folder, "tsconfig.json"),
      JSON.stringify({ compilerOptions, files: ["api.ts"] }),
    );
    const tsc = createRequire(import.meta.url).resolve("typescript/lib/tsc.js");
    const start = performance.now();
    execFileSync(process.execPath, [tsc, "-p", folder], { stdio: "inherit" });
    return (performance.now() - start) / 1000;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
