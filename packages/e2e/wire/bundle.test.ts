import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, test } from "vitest";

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

/** A browser's bundle of the built package. It fails on any import of Node's. */
async function bundle(contents, conditions) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    tsconfigRaw: {},
    conditions,
    bundle: true,
    minify: true,
    globalName: "bundled",
    write: false,
  });
  return outputFiles[0].text;
}
const run = (code) => runInNewContext(`${code}; bundled`, { TextDecoder });

test.each([
  ["under errpack-client", 16_000, ["errpack-client"]],
  ["with packers that can write", 36_000, []],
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

test("by default a browser's packer still writes, as a mock or a worker needs", async () => {
  const { route, errors } = run(await bundle(client));
  expect([route.ok("a").data, route.render(errors.Gone).status]).toEqual(["a", 410]);
});
