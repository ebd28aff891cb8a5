import { describe, expect, test } from "vitest";
import {
  catalogIn,
  entriesIn,
  errpack,
  fixture,
  refusalOf,
  useEmptyProject,
  write,
} from "../../../../testing/project.ts";

useEmptyProject();
const yaml = (text) => write("errors.yaml", text);

describe("the same two errors", () => {
  const a = "code: 1, msg: First";
  const b = "code: 2, msg: Second";

  test.each([
    ["in the own form", `errors: { A: { ${a} }, B: { ${b} } }`],
    ["counted up", `errors: { A: { ${a} }, B: { msg: Second } }`],
    ["in errx's layout", "errx: { 1: { A: First }, 2: { B: Second } }"],
    ["in errx's layout, bare", "{ 1: { A: First }, 2: { B: Second } }"],
    ["by name", `{ A: { ${a} }, B: { ${b} } }`],
    ["by code", "{ 1: { name: A, message: First }, 2: { name: B, message: Second } }"],
    ["under any wrapper", `catalogue: { A: { ${a} }, B: { ${b} } }`],
    ["under two wrappers", `data: { total: 2, items: [{ name: A, ${a} }, { name: B, ${b} }] }`],
    ["beside a version", `{ version: 3, A: { ${a} }, B: { ${b} } }`],
    ["as rows", `[{ name: A, ${a} }, { name: B, ${b} }]`],
    ["as one-key items", `[{ A: { ${a} } }, { B: { ${b} } }]`],
    ["as a list of lists", "[[name, code, message], [A, 1, First], [B, 2, Second]]"],
    ["with a merge key", `errors: { A: &a { ${a} }, B: { <<: *a, ${b} } }`],
    ["inside a code fence", `\`\`\`yaml\nA: { ${a} }\nB: { ${b} }\n\`\`\`\n`],
  ])("%s", async (_, text) => {
    expect(await entriesIn(yaml(text))).toEqual({
      A: { code: 1, msg: "First" },
      B: { code: 2, msg: "Second" },
    });
  });

  test.each([
    ["at the top", `{ users: { A: { ${a} } }, orders: { B: { ${b} } } }`],
    ["under errors", `errors: { users: { A: { ${a} } }, orders: [{ name: B, ${b} }] }`],
    [
      "in a list",
      `[{ module: users, errors: { A: { ${a} } } }, { module: orders, codes: [{ name: B, ${b} }] }]`,
    ],
  ])("in groups %s", async (_, text) => {
    expect(await entriesIn(yaml(text))).toEqual({
      A: { code: 1, msg: "First", meta: { group: "users" } },
      B: { code: 2, msg: "Second", meta: { group: "orders" } },
    });
  });
});

test.each([
  ["as fields", "7: { en: Gone, zh_CN: 没了 }"],
  ["under the message", "7: { message: { EN: Gone, zh_cn: 没了 } }"],
  ["under i18n", "[{ code: 7, i18n: { en: Gone, zh-CN: 没了 } }]"],
  ["as suffixes", "[{ code: 7, msgEn: Gone, message_zh_CN: 没了 }]"],
  ["at the top", "{ en: { 7: Gone }, zh-CN: { 7: 没了 } }"],
  ["at the top, wrapped", "{ en: { errors: { 7: Gone } }, zh-CN: { errors: { 7: 没了 } } }"],
])("languages %s", async (_, text) => {
  expect(await entriesIn(yaml(text))).toEqual({
    E7: { code: 7, msg: { en: "Gone", "zh-CN": "没了" } },
  });
});

test("a map by code, with printf verbs and an unusual status", async () => {
  expect(await entriesIn(fixture("keyed-by-code.yml"))).toEqual({
    ShelfMissing: { code: 7001, status: 404, msg: "No shelf named {arg1}" },
    ShelfFull: { code: 7002, status: 422, msg: "Shelf {arg1} holds {arg2} books already" },
    ScannerSilent: { code: 7100, status: 524, msg: "The café's scanner timed out" },
  });
});

test("nameless translations beside a block that describes the file", async () => {
  const { stdout, stderr } = await errpack("convert", fixture("translations.yaml"), "--to", "json");
  expect(JSON.parse(stdout).errors).toEqual({
    E200: { code: 200, status: 200, msg: { "zh-CN": "成功", "en-US": "Success" } },
    E410001: { code: 410001, msg: { "zh-CN": "{title}已借出", "en-US": "{title} is on loan" } },
  });
  expect(stderr).toContain('translations.yaml:10: note: Left out "about"');
});

test("names are the codes where there are no others", async () => {
  const file = write("e.json", '{ "NO_USER": "No user", "LONG": { "message": ["One", "two"] } }');
  expect(await entriesIn(file)).toEqual({
    NO_USER: { code: "NO_USER", msg: "No user" },
    LONG: { code: "LONG", msg: "One\ntwo" },
  });
});

test("zeros, negative codes and a success row", async () => {
  expect(await entriesIn(write("e.json", '{ "-1": "Busy", "0": "ok" }'))).toEqual({
    EMinus1: { code: -1, msg: "Busy" },
    E0: { code: 0, status: 200, msg: "ok" },
  });
  const codes = Object.values(await entriesIn(yaml("{ 0017: A, 0999: B, 1000: C }")));
  expect(codes.map(({ code }) => code)).toEqual(["0017", "0999", "1000"]);
});

test("a code too long for a number keeps its digits", async () => {
  const file = write("e.json", '[{ "code": 12345678901234567891, "name": "A", "msg": "Long" }]');
  expect((await entriesIn(file)).A.code).toBe("12345678901234567891");
});

test("settings apply to every entry", async () => {
  const file = yaml(
    "status: 400\nlocale: de\nerrors: { A: { code: 1, msg: { en: No, de: Nein } } }",
  );
  expect(await catalogIn(file)).toMatchObject({ status: 400, locale: "de" });
  expect((await errpack("explain", file, "A")).stdout).toMatch(/400 Bad Request\n.*\(de\) +Nein/);
});

test("a second list of errors is not dropped quietly", async () => {
  const file = yaml("errors: [{ code: 1, msg: A }]\nwarnings: [{ code: 2, msg: B }]");
  const { exit, stderr } = await errpack("check", file, "--strict");
  expect(exit).toBe(1);
  expect(stderr).toContain('errors.yaml:2: warning: Left out "warnings"');
});

test.each([
  ["errx:\n  1:\n    A: a\n    B: b", "4: error: Code 1 holds more than one name"],
  [
    "1: { code: NO_USER, msg: a }",
    'another code inside it. Make them agree, or choose with --map "name=code"',
  ],
  ["- { code: 1, msg: a }\n- stray", "2: error: This item is not an entry"],
  ["A:\n  code: 1\n  msg: a\n  msg: b", '4: error: "msg" is given twice'],
  ["A: { code: 1, msg: Sorry, try again }", '1: error: "try again" has no value'],
  ["A:\n  code: 1\n  msg: {id} is gone", "3: error: This is not valid YAML"],
  ["A: !Ref x", '1: error: "!Ref" is read as a YAML tag'],
  ["A: a\n---\nB: b", "3: error: A second YAML document"],
  ["just words", '1: error: Found "just words" in place of the entries'],
  ["# nothing", "The file has no entries"],
])("refuses %j", async (text, fault) => {
  expect(await refusalOf(yaml(text))).toContain(fault);
});

test("JSON may have comments, and a syntax error has its line", async () => {
  expect(await entriesIn(write("e.jsonc", '{\n // why\n "1": "A",\n}'))).toHaveProperty("E1");
  expect(await refusalOf(write("e.json", '{\n "1": "A"\n "2": "B"\n}'))).toContain(
    "e.json:3: error: This is not valid JSON: comma expected",
  );
});

test("one run tells every fault, each with its line and its fix", async () => {
  const file = yaml(`scheme: module
locale: 12
errors:
  A: { code: 20101, msg: a }
  B:
    code: 20102
    status: 999
    msg: b
  C: { code: 20101, msg: c }
  D: { code: 7, msg: d }
  E: { code: 20105 }
  A: { code: 20106, msg: again }
`);
  expect((await refusalOf(file)).trimEnd().split("\n")).toEqual([
    expect.stringContaining("note: Read 6 entries"),
    expect.stringMatching(/^errors.yaml:2: error: .*faulty locale\. Use/),
    "errors.yaml:7: error: B has a faulty status (999). Use a number from 200 to 599.",
    "errors.yaml:9: error: A and C both have code 20101 (lines 4 and 9). Give one a new code.",
    expect.stringMatching(/^errors.yaml:10: error: D has code 7, .*Use 5 digits/),
    expect.stringMatching(/^errors.yaml:11: error: E has no message\. Set msg/),
    expect.stringMatching(/^errors.yaml:12: error: A names two entries.*\(lines 4 and 12\)/),
  ]);
});

test.each([
  ["e.yaml", "1: A\n2: B\n1: C\n2: D", "1 and 3", "2 and 4"],
  ["e.json", '{\n"1": "A",\n"2": "B",\n"1": "C",\n"2": "D"}', "2 and 4", "3 and 5"],
])("a repeated key in %s is a duplicate code, not an override", async (name, text, one, two) => {
  expect((await refusalOf(write(name, text))).trimEnd().split("\n")).toEqual([
    expect.stringContaining("note: Read 4 entries"),
    expect.stringContaining(`code 1 (lines ${one})`),
    expect.stringContaining(`code 2 (lines ${two})`),
  ]);
});
