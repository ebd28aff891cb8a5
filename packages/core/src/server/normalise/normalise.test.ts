import { expect, test } from "vitest";
import * as z from "zod/v4";
import { builtin, createPacker, defineErrors, ep, parseInput } from "../../index.ts";

const shape = z.object({ code: ep.code(), msg: ep.msg() });
const ctx = { path: "/users?token=x", requestId: "r", request: { method: "POST" } };

function invalidInput() {
  const schema = z.object({ a: z.string("is needed"), b: z.string("is wrong") });
  try {
    return parseInput(schema, {});
  } catch (error) {
    return error;
  }
}

function withFallback(key, spec) {
  const lines = [];
  const write = (fields) => lines.push(fields);
  const { Own } = defineErrors({ Own: { code: 1, ...spec } });
  const logger = { info: write, warn: write, error: write };
  return { lines, packer: createPacker(shape, { logger, fallbacks: { [key]: Own } }) };
}

test("map is given the context", () => {
  const map = [(_, { path }) => builtin.NoRecord({ msg: path })];
  expect(createPacker(shape, { map }).pack(new Error(), { path: "/a" }).msg).toBe("/a");
});

test.each([
  ["unknown", "{status} on {method} {path} ({requestId})", new Error(), "500 on POST /users (r)"],
  ["invalid", "Bad {field}", invalidInput(), "Bad a"],
  ["invalid", "{issue}", invalidInput(), "a: is needed"],
  ["invalid", "{issues}", invalidInput(), "a: is needed, b: is wrong"],
  ["unknown", { en: "Broke", de: "{path} kaputt" }, new Error(), "/users kaputt"],
])("the request fills the fallback %s, %j", (key, msg, thrown, sent) => {
  const { packer } = withFallback(key, { msg });
  expect(packer.pack(thrown, { ...ctx, locale: "de" })).toEqual({ code: 1, msg: sent });
});

test.each([
  [{ msg: "User {id} is gone" }, "Internal Server Error", 1],
  [{ msg: "User {constructor} is gone", title: "Gone" }, "Gone", 1],
  [{ msg: "Bad {field}" }, "Internal Server Error", undefined],
])("a slot with no value is never sent: %j", (spec, msg, notes) => {
  const { packer, lines } = withFallback("unknown", spec);
  expect(packer.packWithError(new Error(), ctx)).toEqual({ code: 1, msg });
  expect(lines[0].notes?.length).toBe(notes);
});

test("nor is one in the message of a success", () => {
  expect(withFallback("ok", { msg: "Made {id}" }).packer.pack(null)).toEqual({
    code: 1,
    msg: "OK",
  });
});
