import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { bundle, run } from "./bundle.ts";

const zodAlone = `
  import * as z from "zod";
  export const shape = z.object({ code: z.number(), msg: z.string(), data: z.unknown().optional() });`;
const contract = (from, reader = "unwrap") => `
  import * as z from "zod";
  import { createPacker, defineErrors, ep } from "${from}";
  export { ${reader} } from "errpack/client";
  export const errors = defineErrors({ Gone: { code: 1, status: 410, msg: "Gone" } });
  const shape = z.object({ code: ep.code(), msg: ep.msg(), data: ep.data(z.unknown()).optional() });
  export const packer = createPacker(shape);
  export const route = packer.route({ data: z.string(), errors });`;
const client = contract("errpack");
const sizeOf = async (code) => gzipSync(await bundle(code)).length;

test("errpack/contract and the client keep to their budgets, with no bundler setting", async () => {
  const declared = contract("errpack/contract");
  const fromPreset = declared
    .replace("createPacker,", "codeMsgData,")
    .replace("createPacker(shape)", "codeMsgData()");
  const [base, reading, preset, calling] = await Promise.all(
    [zodAlone, declared, fromPreset, contract("errpack/contract", "createClient")].map(sizeOf),
  );
  expect(reading - base).toBeLessThanOrEqual(14_900);
  expect(preset - base).toBeLessThanOrEqual(15_100);
  expect(calling - reading).toBeLessThanOrEqual(2_000);
});

test("under browser a packer answers as on a server", async () => {
  const code = await bundle('export { codeMsgData } from "errpack";', ["browser"]);
  class AppError extends Error {
    status = 409;
  }
  const packer = run(code).codeMsgData({ trust: [AppError] });
  expect(packer.render(new AppError("Taken")).status).toBe(409);
  expect(() => packer.route({ dta: 1 })).toThrow('no option "dta"');
});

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
  const code = await bundle('export { defineErrors, isErrPack } from "errpack/contract";');
  expect(gzipSync(code).length).toBeLessThanOrEqual(4_400);
});
