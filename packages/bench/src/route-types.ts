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

const numbers = Array.from({ length: 200 }, (_, n) => n);
const each = (source: (n: number) => string): string => numbers.map(source).join("\n");

/** 200 endpoints, each with its own schemas and error, a handler and a call. */
export const apiWithErrpack: string = `
import { createClient } from "errpack/client";
import { codeMsgData, defineErrors } from "errpack/contract";
import { mount } from "errpack/express";
import type { Router } from "express";
import * as z from "zod";
${each(itemSource)}
const Errors = defineErrors({
  ${each((n) => `E${n}: { code: ${10_000 + n}, status: 404, msg: "Not found" },`)}
});
const packer = codeMsgData({ errors: Errors });
const api = {${each(
  (n) => `
  put${n}: packer.route({ method: "PUT", path: "/items${n}/:id", params: z.object({ id: z.int() }),
    body: z.object({ name${n}: z.string() }), data: Item${n}, errors: [Errors.E${n}] }),`,
)}
};
declare const app: Router;
const client = createClient(api, { baseUrl: "" });
${each(
  (n) => `
mount(app, api.put${n}, ({ params: { id }, body }) => {
  if (!body.name${n}) throw Errors.E${n}();
  return ${valueSource(n)};
});
export async function call${n}(id: number) {
  const { data, error } = await client.put${n}({ params: { id }, body: { name${n}: "a" } });
  return error ? error.name === "E${n}" : data.name${n};
}`,
)}`;

/** The same API in oRPC, contract first. It is given Express's types too, as a real app would be. */
export const apiWithOrpc: string = `
import { isDefinedError, safe } from "@orpc/client";
import { type ContractRouterClient, oc } from "@orpc/contract";
import { implement } from "@orpc/server";
import type { Router } from "express";
import * as z from "zod";
${each(itemSource)}
const api = {${each(
  (n) => `
  put${n}: oc.route({ method: "PUT", path: "/items${n}/{id}" }).input(z.object({ id: z.int(), name${n}: z.string() }))
    .output(Item${n}).errors({ E${n}: { status: 404, message: "Not found" } }),`,
)}
};
declare const app: Router;
declare const client: ContractRouterClient<typeof api>;
const os = implement(api);
export const router = os.router({${each(
  (n) => `
  put${n}: os.put${n}.handler(({ input: { id, name${n} }, errors }) => {
    if (!name${n}) throw errors.E${n}();
    return ${valueSource(n)};
  }),`,
)}
});
${each(
  (n) => `
export async function call${n}(id: number) {
  const { data, error } = await safe(client.put${n}({ id, name${n}: "a" }));
  return error ? isDefinedError(error) && error.code === "E${n}" : data.name${n};
}`,
)}`;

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
