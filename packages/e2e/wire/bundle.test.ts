import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { bundle, run } from "./bundle.ts";

const zodAlone = `
  import * as z from "zod";
  export const shape = z.object({ code: z.number(), msg: z.string(), data: z.unknown().optional() });`;
const contract = `
  import * as z from "zod";
  import { createPacker, defineErrors, ep } from "errpack";
  export const errors = defineErrors({ Gone: { code: 1, status: 410, msg: "Gone" } });
  const shape = z.object({ code: ep.code(), msg: ep.msg(), data: ep.data(z.unknown()).optional() });
  export const packer = createPacker(shape);
  export const route = packer.route({ data: z.string(), errors });`;
const client = `${contract} export { unwrap } from "errpack/client";`;

test.each([
  ["under errpack-client", 13_600, ["errpack-client"]],
  ["by default", 22_700, undefined],
])(
  "%s, a catalog, a route and unwrap add at most %i bytes, gzipped",
  async (_, budget, conditions) => {
    const [base, whole] = await Promise.all([bundle(zodAlone), bundle(client, conditions)]);
    expect(gzipSync(whole).length - gzipSync(base).length).toBeLessThanOrEqual(budget);
  },
);

test("under errpack-client a packer decodes, and says why it cannot write", async () => {
  const code = await bundle(client, ["errpack-client"]);
  const { route, unwrap } = run(code);
  expect(await unwrap(route, Response.json({ code: 2000, data: "a" }))).toBe("a");
  const gone = Response.json({ code: 1, msg: "Gone" }, { status: 410 });
  await expect(unwrap(route, gone)).rejects.toSatisfy(route.is);
  expect(() => route.ok("a")).toThrow("the errpack-client build only decodes");
  // Traces of the log, of other packages' errors and of the response's headers.
  expect(code).not.toMatch(/redacted|isBoom|content-language/i);
});

test("a catalog alone brings neither a packer nor Zod", async () => {
  const code = await bundle('export { defineErrors, isErrPack } from "errpack";');
  expect(gzipSync(code).length).toBeLessThanOrEqual(4_200);
});
