import { expect, test } from "vitest";
import { errpack, fixture, useEmptyProject, write } from "../testing/project.ts";

useEmptyProject();
const shop = fixture("shop.yaml");

test.each(["20103", "UserBanned"])("explains %s", async (wanted) => {
  expect((await errpack("explain", shop, wanted)).stdout).toBe(`UserBanned
  code             20103 (module scheme)
    level          2 (business)
    module         01 (Accounts)
    number         03
  status           403 Forbidden
  message (en)     The account is banned
  message (zh-CN)  账号已封禁
  reference        https://docs.example.com/errors#20103
  deprecated       Use UserLocked
`);
});

test("a negative code is no option, and a message cannot steer the terminal", async () => {
  const { stdout } = await errpack("explain", write("e.yaml", '-1: "Busy \\e[2J"'), "-1");
  expect(stdout).toContain("Busy \\u001b[2J");
});

test.each([
  ["20299", "The scheme reads it as level 2 (business), module 02 (Orders), number 99"],
  ["locked", "Did you mean UserLocked (20102)?"],
])("helps with the unknown %s", async (wanted, help) => {
  expect(await errpack("explain", shop, wanted)).toEqual({
    exit: 1,
    stdout: "",
    stderr: expect.stringContaining(help),
  });
});
