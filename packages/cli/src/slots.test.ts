// biome-ignore-all lint/suspicious/noTemplateCurlyInString: catalogs write slots this way
import fc from "fast-check";
import { expect, test } from "vitest";
import { escapeSlots, readSlots } from "./slots.ts";

test.each([
  ["No ${user}", "No {user}"],
  ["No {{id}}, {{ .User.ID }} or {{n, number}}", "No {id}, {User_ID} or {n}"],
  ["Costs ${{price}} or $%{other}", "Costs ${price} or ${other}"],
  ["{1} before {0}", "{arg2} before {arg1}"],
  ["%s of %d", "{arg1} of {arg2}"],
  ["%v: %q, %.2f, %03d", "{arg1}: {arg2}, {arg3}, {arg4}"],
  ["%2$s before %1$s", "{arg2} before {arg1}"],
  ["%[2]d before %[1]s", "{arg2} before {arg1}"],
  ["No %(user)s", "No {user}"],
  ["%d%% done in %dms", "{arg1}% done in {arg2}ms"],
  ["用户%s不存在", "用户{arg1}不存在"],
])("%j has the slots %j", (written, read) => {
  expect(readSlots(written)).toBe(read);
});

test.each([
  "100% sure",
  "100%sure",
  "a%20dog",
  "LIKE '%foo%'",
  "{3,30}",
  "[a-z]{3}",
  "50%{unit}",
  "${1}",
  "$5",
])("%j is plain text", (text) => {
  expect(readSlots(text)).toBe(text);
});

test.each(["Costs ${price}", "Write %s or %%", "%d%", "$${a}", "%%s"])(
  "%j can be escaped",
  (text) => {
    expect(readSlots(escapeSlots(text))).toBe(text);
  },
);

test("any text can be escaped", () => {
  const pieces = fc.constantFrom(..."{}%$ 01.s", "id", "{{", "}}", "{0}", "{id}");
  fc.assert(
    fc.property(fc.string({ unit: pieces, maxLength: 8 }), (text) => {
      expect(readSlots(escapeSlots(text))).toBe(text);
    }),
    { seed: 13, numRuns: 3000 },
  );
});
