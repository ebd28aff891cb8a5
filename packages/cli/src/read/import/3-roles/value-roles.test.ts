import { expect, test } from "vitest";
import { entriesIn, errpack, refusalOf, useEmptyProject, write } from "../../../testing/project.ts";

useEmptyProject();
const yaml = (text) => write("e.yaml", text);
const msg = "No user";

test.each([
  ["NoUser: 1001", { code: 1001, msg: "NoUser" }],
  ["NoUser: 1001 # No user", { code: 1001, msg }],
  ['NoUser: "10001"', { code: "10001", msg: "NoUser" }],
  ["NoUser: ERR-USER-001", { code: "ERR-USER-001", msg: "NoUser" }],
  ["NoUser: auth/no-user", { code: "auth/no-user", msg: "NoUser" }],
  ["NoUser: Missing", { code: "NoUser", msg: "Missing" }],
  ["messages: { NoUser: errors.no_user }", { code: "NoUser", msg: "errors.no_user" }],
  ["1001: NoUser", { code: 1001, msg: "NoUser" }],
  ['NoUser: "1001:No user"', { code: 1001, msg }],
  ['NoUser: "[A0201] No user"', { code: "A0201", msg }],
  ['NoUser: "404|1001|No user"', { code: 1001, status: 404, msg }],
  ['NoUser: "Sorry: no user"', { code: "NoUser", msg: "Sorry: no user" }],
  ["NoUser: 2048 users at most", { code: "NoUser", msg: "2048 users at most" }],
  ["NoUser: [1001, No user]", { code: 1001, msg }],
  ["NoUser: [A0201, No user]", { code: "A0201", msg }],
  ["NoUser: [No user, 404]", { code: "NoUser", status: 404, msg }],
  ["NoUser: [404, 1001, No user]", { code: 1001, status: 404, msg }],
  ["1001: [NoUser, 404, No user]", { code: 1001, status: 404, msg }],
  ["[[1001, NoUser, No user]]", { code: 1001, msg }],
  ["NoUser: [No user, 没有用户]", { code: "NoUser", msg: { en: msg, "zh-CN": "没有用户" } }],
  ["NoUser: [No user., Try again.]", { code: "NoUser", msg: "No user.\nTry again." }],
  ['[{ name: " NoUser ", code: " E1 ", msg: No user }]', { code: "E1", msg }],
  ["errors: { _comment: For the shop, NoUser: 1001:No user }", { code: 1001, msg }],
  ["{ NoUser: 1001, messages: { 1001: No user } }", { code: 1001, msg }],
  ['NoUser: "1,000 at most"', { code: "NoUser", msg: "1,000 at most" }],
  ["NoUser: { error: 20000, msg: No user }", { code: 20000, msg }],
  ["NoUser: { code: 1, tip: No user }", { code: 1, msg }],
])("%s", async (text, entry) => {
  expect(await entriesIn(yaml(text))).toEqual({ NoUser: entry });
});

test("under a code, the key of a translation stays the message", async () => {
  expect(await entriesIn(yaml("E001: user.not_found"))).toEqual({
    E001: { code: "E001", msg: "user.not_found" },
  });
});

test.each([
  "A: [404, No user]\nB: [404, No order]",
  "A: { code: 404, msg: No user }\nB: { code: 404, msg: No order }",
])("numbers that repeat are statuses, and no codes: %j", async (text) => {
  expect(await entriesIn(yaml(text))).toMatchObject({
    B: { code: "B", status: 404 },
  });
});

test.each([
  ["A: [404, No user]", "code=1", { code: 404 }, "status=1", { code: "A", status: 404 }],
  ["A: ERR-001\nB: No user", "code=value", { code: "ERR-001" }, "msg=value", { msg: "ERR-001" }],
  ["GONE: gone", "code=value", { code: "gone" }, "msg=value", { code: "GONE" }],
  ["A: [1001, 2001, No user]", "code=1", { code: 1001 }, "code=2", { code: 2001 }],
  [
    "A: [No user, Kein Benutzer]",
    "msg=1",
    { msg },
    "msg.en=1,msg.de=2",
    { msg: { en: msg, de: "Kein Benutzer" } },
  ],
])("%j has two readings, and a flag for each", async (text, one, first, other, second) => {
  const refusal = await refusalOf(yaml(text));
  expect(refusal).toMatch(/^e.yaml:\d: error: /);
  for (const [map, entry] of [
    [one, first],
    [other, second],
  ]) {
    expect(refusal).toContain(`--map "${map}"`);
    expect(Object.values(await entriesIn("e.yaml", "--map", map))[0]).toMatchObject(entry);
  }
});

test.each([
  [
    'A: "1001:One"\nB: "1002:Two"\nC: Third one',
    '3: error: Other values start with a code, but "Third one"',
  ],
  ["A: 1001\nB:\nC: 1003", "2: error: B has no code"],
  ["A: [1001, No user]\nB: [1002]", "2: error: B has no message"],
  ["1001: No user\n1002: No order\n1003: 7", '3: error: "7" (line 3) looks like a code'],
  [
    "a: { A: { code: 1001, msg: A } }\nb: { B: { code: 500, msg: B }, C: { code: 500, msg: C } }",
    "2: error: B and C both have code 500",
  ],
  ["1001: 2001", "1: error: None of the columns"],
])("refuses %j", async (text, fault) => {
  expect(await refusalOf(yaml(text))).toContain(fault);
});

test("--map can name the key, and keep a value whole", async () => {
  expect(await entriesIn(yaml('A: "1001:One"'), "--map", "code=key,msg=value")).toEqual({
    A: { code: "A", msg: "1001:One" },
  });
});

test("each run says how it read the file, on stderr alone", async () => {
  expect(await errpack("check", yaml("status: 400\nNoUser: [1001, No user]"))).toEqual({
    exit: 0,
    stdout: "1 entry, 0 warnings\n",
    stderr: expect.stringMatching(
      /^.*"code=1,msg=2".*\ne.yaml: note: Read 1 entry from the top-level keys \(name=key, code=1, msg=2\).\n$/,
    ),
  });
});
