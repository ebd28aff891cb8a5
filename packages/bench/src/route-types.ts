import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

function itemSource(n: number): string {
  return `
const Item${n} = z.object({
  id: z.number(),
  name${n}: z.string(),
  created: z.iso.datetime(),
  owner: z.object({ id: z.number(), email: z.string().optional() }),
  tags: z.array(z.string()),
});`;
}

const valueSource = (n: number): string =>
  `{ id, name${n}: "a", created: "", owner: { id }, tags: [] }`;

function routeSource(n: number): string {
  return `${itemSource(n)}
export const route${n} = packer.route({
  data: Item${n},
  errors: [Errors.E${n}, Errors.E0],
  ${n % 5 === 0 ? "extend: (shape) => shape.extend({ total: z.number().optional() })," : ""}
});
export const handler${n} = (id: number) => route${n}.ok(${valueSource(n)}).data?.name${n};
export const name${n} = (error: unknown) => route${n}.is(error) && error.name;`;
}

const numbers = Array.from({ length: 200 }, (_, n) => n);

/** 200 routes, each with its own schema and error, a typed success and a typed failure. */
export const apiWithRoutes: string = `
import { codeMsgData, defineErrors } from "errpack";
import * as z from "zod";
const Errors = defineErrors({
  ${numbers.map((n) => `E${n}: { code: ${10_000 + n}, status: 404, msg: "No {id}" },`).join("\n")}
});
const packer = codeMsgData({ errors: Errors });
${numbers.map(routeSource).join("\n")}`;

function handSource(n: number): string {
  return `${itemSource(n)}
export const handler${n} = (id: number) =>
  Item${n}.parse(${valueSource(n)} satisfies z.input<typeof Item${n}>).name${n};`;
}

/** The same schemas and successes, with no errpack and no errors. */
export const apiWithZodAlone: string = `import * as z from "zod";${numbers.map(handSource).join("\n")}`;

/** The seconds that `tsc` takes, from its start to its end, over one module. */
export function timeTypeCheck(source: string): number {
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
    writeFileSync(join(folder, "api.ts"), source);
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
