import { describe, expect, test } from "vitest";
import { errpack, read, useEmptyProject, write } from "../testing/project.ts";
import { go } from "./go.ts";
import { java } from "./java.ts";
import { python } from "./python.ts";

useEmptyProject();
const languages = { "codes.go": go, "codes.py": python, "Codes.java": java };

/** Generates from [name, code] pairs, and gives the code behind each identifier. */
async function constantsOf(out, ...entries) {
  const errors = Object.fromEntries(entries.map(([name, code]) => [name, { code, msg: "Text" }]));
  const file = write("e.json", JSON.stringify({ errors }));
  const { exit, stderr } = await errpack("generate", file, "--out", out);
  expect(exit, stderr).toBe(0);
  expect((await errpack("generate", file, "--out", out, "--check")).exit).toBe(0);
  const found = [...read(out).matchAll(languages[out].declaration)];
  return Object.fromEntries(found.map(([, identifier, code]) => [identifier, JSON.parse(code)]));
}

test.each([
  ["UserNotFound", "UserNotFound", "USER_NOT_FOUND"],
  ["USER_NOT_FOUND", "UserNotFound", "USER_NOT_FOUND"],
  ["user.not-found", "UserNotFound", "USER_NOT_FOUND"],
  ["BadURLScheme", "BadURLScheme", "BAD_URL_SCHEME"],
  ["Http2Reset", "Http2Reset", "HTTP2_RESET"],
  ["S3Error", "S3Error", "S3_ERROR"],
  ["step_1_2", "Step1_2", "STEP_1_2"],
  ["class", "Class", "CLASS"],
  ["2FA Required", "E2FARequired", "E2_FA_REQUIRED"],
  ["ÉchecDuPaiement", "EchecDuPaiement", "ECHEC_DU_PAIEMENT"],
  ["用户不存在", "E7", "E7"],
  ["用户NotFound", "NotFound7", "NOT_FOUND_7"],
  ["Lookup", "Lookup_7", "LOOKUP"],
])("%s is %s in Go and %s in Python", async (name, inGo, inPython) => {
  expect(await constantsOf("codes.go", [name, 7])).toEqual({ [inGo]: 7 });
  expect(await constantsOf("codes.py", [name, 7])).toEqual({ [inPython]: 7 });
});

describe.each([
  ["codes.go", "NoUser"],
  ["codes.py", "NO_USER"],
  ["Codes.java", "NO_USER"],
])("in %s", (out, plain) => {
  test("a colliding name that comes later takes no constant over, nor inherits one", async () => {
    await constantsOf(out, ["no.user", 5]);
    expect(await constantsOf(out, [plain, 1], ["no.user", 5], ["no-user", 9])).toEqual({
      [`${plain}_1`]: 1,
      [plain]: 5,
      [`${plain}_9`]: 9,
    });
    expect(await constantsOf(out, [plain, 1])).toEqual({ [`${plain}_1`]: 1 });
  });

  test("the order of the entries changes nothing", async () => {
    const entries = [
      ["no.user", "b"],
      ["no-user", "a"],
      ["NoUser", 3],
      ["Other", -4],
    ];
    expect(Object.keys(await constantsOf(out, ...entries))).toHaveLength(4);
    const first = read(out);
    write(out, "");
    await constantsOf(out, ...entries.toReversed());
    expect(read(out)).toBe(first);
  });

  test("a renamed entry gets the constant of its new name", async () => {
    await constantsOf(out, ["Old", 5]);
    expect(await constantsOf(out, ["NoUser", 5])).toEqual({ [plain]: 5 });
  });
});

test("a suffix gives way to a name that is spelt like it", async () => {
  expect(await constantsOf("codes.py", ["a", 1], ["A", 2], ["A_2", 3], ["a!", -4])).toEqual({
    A: 1,
    A_2_: 2,
    A_2: 3,
    A_MINUS_4: -4,
  });
});

test("a collision is told", async () => {
  const file = write("e.yaml", "NoUser: { code: 1, msg: A }\nNO_USER: { code: 2, msg: B }");
  expect((await errpack("generate", file, "--out", "e.py")).stderr).toContain(
    "note: NO_USER is written NO_USER_2, since NoUser has NO_USER.",
  );
});
