import { expect, test } from "vitest";
import { entriesIn, refusalOf, useEmptyProject, write } from "../../../../testing/project.ts";

useEmptyProject();
const file = (...lines) => write("e.properties", lines.join("\n"));

test("every key is an entry, with Java's escapes and arguments", async () => {
  file(
    "# Users",
    "status : Caf\\u00e9 is \\",
    "   closed",
    "user.gone={0} isn''t here since {1,date}",
  );
  expect(await entriesIn("e.properties")).toEqual({
    status: { code: "status", msg: "Café is closed" },
    "user.gone": { code: "user.gone", msg: "{arg1} isn't here since {arg2}" },
  });
});

test.each([
  [["NoUser=1001:No user"]],
  [['NoUser="1001:No user"']],
  [["NoUser.code=1001", "NoUser.message=No user"]],
])("%j has a code", async (lines) => {
  expect(await entriesIn(file(...lines))).toEqual({ NoUser: { code: 1001, msg: "No user" } });
});

test("a repeated key is a duplicate, not an override", async () => {
  expect(await refusalOf(file("1=One", "", "1=Two"))).toContain("both have code 1 (lines 1 and 3)");
});
