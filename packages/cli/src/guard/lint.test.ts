import { codeMsgData, defineErrors, google, problem } from "@errpack/core";
import { expect, test } from "vitest";
import * as z from "zod";
import { moduleOf } from "../testing/contracts.ts";
import { errpack, fixture, useEmptyProject, write } from "../testing/project.ts";

useEmptyProject();

test.each([
  ["1: lower case", "starts in lower case"],
  ["1: Full stop.", "ends with a full stop"],
  ["1: 句号。", "ends with a full stop"],
  ["{ 1: { en: A, de: B }, 2: { en: C } }", "E2 has no de translation"],
  ['1: { en: "No {id}", de: "Kein {nr}" }', "has {id} in en but {nr} in de"],
  ['1: "No {{{id}}}"', "has {{id}} in its message"],
  ['1: "No {{0}}"', "has {0} in its message"],
  ["{ scheme: http, 40401001: { status: 400, msg: A } }", "its code 40401001 says 404"],
])("%j draws a warning, which --strict makes a failure", async (text, warning) => {
  const { exit, stdout, stderr } = await errpack("check", write("e.yaml", text));
  expect(exit).toBe(0);
  expect(stdout).toContain("1 warning");
  expect(stderr).toMatch(/^e.yaml:1: warning: /m);
  expect(stderr).toContain(warning);
  expect((await errpack("check", "e.yaml", "--strict")).exit).toBe(1);
});

test.each(['"{id} is gone"', "Wait...", "用户不存在", "404 again"])(
  "%s is in style",
  async (msg) => {
    expect((await errpack("check", write("e.yaml", `1: ${msg}`), "--strict")).exit).toBe(0);
  },
);

test("a success's message may be any word", async () => {
  const file = write("e.yaml", "Ok: { code: 0, status: 200, msg: ok }");
  expect((await errpack("check", file, "--strict")).exit).toBe(0);
});

test("a clean catalog gets one line", async () => {
  expect(await errpack("check", fixture("shop.yaml"), "--strict")).toEqual({
    exit: 0,
    stdout: "9 entries, 0 warnings\n",
    stderr: expect.stringMatching(/^.*: note: Read 9 entries from .*\n$/),
  });
});

test("entries that fall back to 500 are counted", async () => {
  const { stderr } = await errpack("check", write("e.yaml", "{ 1: A, 2: B }"));
  expect(stderr).toContain("note: 2 entries have no status and will be sent as 500");
});

test.each([
  [codeMsgData, {}, 1],
  [codeMsgData, { details: true }, 0],
  [problem, {}, 0],
  [google, {}, 0],
])("details that a shape cannot carry draw one warning (%#)", async (preset, options, count) => {
  const details = z.object({ left: z.int() });
  const Errors = defineErrors({ SoldOut: { code: 1, status: 409, msg: "Sold out", details } });
  const packer = preset({ errors: Errors, ...options });
  const buy = packer.route({ errors: [Errors.SoldOut] });
  const { stderr } = await errpack("check", moduleOf({ Errors, packer, buy }));
  expect(stderr.match(/warning: The details of SoldOut are never sent/g) ?? []).toHaveLength(count);
});
