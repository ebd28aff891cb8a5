import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { typeErrorsIn } from "../support/typescript.ts";

const library = `
import * as z from "zod";
import { createPacker, defineErrors, defineScheme, ep, mergeErrors, problem, google, jsonApi, jsonRpc, codeMsgData, builtin, schemes, findError } from "errpack";
import { errpack } from "errpack/express";
import { serverOptions } from "errpack/fastify";
import { errorResponses, openapiComponents } from "errpack/openapi";
import { unwrap } from "errpack/client";
export const Errors = defineErrors({ A: { code: 1, msg: "a {b}", details: z.object({a: z.string()}) }, B: {msg: "x"} });
export const All = mergeErrors(Errors, builtin);
export const shape = z.object({ code: ep.code(), i: ep.issues(), d: ep.data(z.object({a: z.date()})).optional() });
export const packer = createPacker(shape);
export const ps = [problem(), google(), jsonApi(), jsonRpc(), codeMsgData()] as const;
export const s = defineScheme({ ...schemes.service });
export const h = errpack({ packer });
export const o = serverOptions({ packer });
export const r = errorResponses(packer, Errors), c = openapiComponents(packer);
export const e = Errors.A({ params: { b: 1 }, details: { a: "" } }), f = findError(Errors, 1);
export const one = Errors.B();
export const rendered = packer.render(e);
export const get = () => unwrap(packer, fetch("/"));
`;

test("a library that emits declarations can export whatever errpack returns", () => {
  const folder = mkdtempSync(join(import.meta.dirname, ".samples-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "library.ts");
  writeFileSync(file, library);
  expect(typeErrorsIn([file], { declaration: true, types: ["node"] })).toEqual([]);
});
