// `errpack` itself runs every flag that a message suggests. These tests say which must be suggested.
import { expect, test } from "vitest";
import {
  entriesIn,
  errpack,
  flagsIn,
  refusalOf,
  useEmptyProject,
  write,
} from "../../../testing/project.ts";

useEmptyProject();
const suggested = async (file, ...flags) =>
  flagsIn((await errpack("check", file, ...flags)).stderr).map((words) => words.join(" "));
const table = (...rows) => [rows[0], "-|-", ...rows.slice(1), "", "Text", ""].join("\n");

test("a pin keeps a later entry from changing an earlier one", async () => {
  const first = "NoUser: { code: 404, message: No user }";
  expect(await suggested(write("e.yaml", first))).toEqual(["--map code=code"]);
  write("e.yaml", `${first}\nNoOrder: { code: 404, message: No order }`);
  expect(await suggested("e.yaml")).toEqual(["--map status=code"]);
  expect(await refusalOf("e.yaml", "--map", "code=code")).toContain("both have code 404");
});

test.each([
  ["columns with usual names", "e.csv", "code,message\n1001,No user", []],
  [
    "values with no names",
    "e.yaml",
    "NoUser: [1001, 404, No user]",
    ["--map code=1,status=2,msg=3"],
  ],
  [
    "a message beside a translation",
    "e.csv",
    "code,message,de\n1001,No user,Keiner",
    ["--map msg.en=message"],
  ],
  [
    "one of two exports",
    "e.mjs",
    'export const Errors = { A: { code: 1, msg: "A" } }, sizes = { a: 7 };',
    ["--only Errors"],
  ],
  [
    "an index and a side table",
    "e.md",
    table("Code|Status", "NO_USER|404") + table("Field|Type", "id|text"),
    ["--map code=Code,msg=Code --only 1"],
  ],
  [
    "tables that repeat a code",
    "e.md",
    table("Code|Message", "1001|No user") + table("Code|Description", "1001|It is gone"),
    ["--only 1", "--only 2"],
  ],
  [
    "two unknown columns at once",
    "e.csv",
    "A,B,C,D\n1001,7,No user,Ask us\n1002,9,No order,Ask us",
    ["--map msg=C,code=A", "--map msg=D,code=A"],
  ],
  [
    "a name that a shell would expand",
    "e.csv",
    'code,"$a, b",`c`\n1,No user,Ask them',
    ["--map msg=a  b", "--map msg=c"],
  ],
  [
    "a number inside a key",
    "e.properties",
    "error.1001=No user\nerror.1002=No order",
    ["--map code=key.number", "--map code=key", "--map msg=value,code=key"],
  ],
  ["statuses as keys", "e.yaml", "404: No user", ["--map code=key,status=key", "--map msg=value"]],
  ["statuses as codes", "e.csv", "code,message\n404,No user", ["--map code=code,status=code"]],
])("%s", async (_, file, text, flags) => {
  expect(await suggested(write(file, text))).toEqual(flags);
});

test("a suggestion keeps the flags that were given", async () => {
  write("e.yaml", "NoUser: [1001, No user]");
  expect(await suggested("e.yaml", "--map", "code=1")).toEqual(["--map code=1,msg=2"]);
});

test("where no flag helps, the refusal names the other fault in their place", async () => {
  const refusal = await refusalOf(
    write("e.csv", "code,A,B\n1,No user,Ask them\n1,No order,Try it"),
  );
  expect(refusal).toMatch(/is known as the message.*because of line 3: .*both have code 1/);
  expect(refusal).not.toContain("--map");
});

test.each([
  ["note", "error.1001"],
  ["note", "ERROR_CODE_1001"],
  ["note", "bad_sha1001"],
  ["warning", "USER_NOT_FOUND_1001"],
  ["warning", "1001_NO_USER"],
  ["warning", "NoUser(1001)"],
])("a %s tells of the number in the key %s", async (severity, key) => {
  expect((await entriesIn(write("e.json", `{ "${key}": "No user" }`)))[key].code).toBe(key);
  expect((await errpack("check", "e.json")).stderr).toContain(
    `${severity}: The code is the whole key "${key}". If clients know it as 1001`,
  );
  expect((await errpack("check", "e.json", "--strict", "--map", "code=key")).exit).toBe(0);
  expect(await entriesIn("e.json", "--map", "code=key.number")).toEqual({
    [key]: { code: 1001, msg: "No user" },
  });
});

test("the numbers in keys are suggested only if every key has one", async () => {
  write("e.yaml", "Http404: No user\nHttp410: Gone now\nOther: No idea");
  expect(await suggested("e.yaml")).toEqual(["--map code=key", "--map msg=value,code=key"]);
});

test.each([
  ["Errors", "- { Package: shop, Path: oven, Errors: { Cold: { Code: 1, Message: Too cold } } }"],
  ["reply", "Cold: { code: 1001, reply: { forUsers: Too cold, forUs: No gas } }"],
])("entries nested too deep in %s are refused for that, with no flag", async (key, text) => {
  const refusal = await refusalOf(write("e.yaml", text));
  expect(refusal).toContain(`what is nested in "${key}" is not read`);
  expect(refusal).not.toContain("--map");
});

test.each(["E1001", "ERR-USER-101", "user.001"])(
  "the key %s is a code as it stands",
  async (key) => {
    expect((await entriesIn(write("e.yaml", `${key}: No user`)))[key].code).toBe(key);
  },
);
