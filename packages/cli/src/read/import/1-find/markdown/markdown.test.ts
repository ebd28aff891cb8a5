import { expect, test } from "vitest";
import {
  entriesIn,
  errpack,
  fixture,
  refusalOf,
  useEmptyProject,
  write,
} from "../../../../testing/project.ts";

useEmptyProject();
const page = (...lines) => write("e.md", lines.join("\n"));

test("a table inside prose, and not the one in a code block", async () => {
  expect(await entriesIn(fixture("wiki-page.md"))).toEqual({
    ErrNone: { code: 120001, status: 200, msg: "Done" },
    ErrCardMissing: { code: 120101, status: 401, msg: "The `X-Card` header is empty" },
    ErrBadSort: { code: 120102, status: 400, msg: "Sort by title | author" },
  });
});

test("every table of errors is read, and the others are named", async () => {
  const file = page(
    "| Team | Chat |\n|-|-|\n| Web | #web |\n",
    "| **Code** | Name | Message |\n|:-:|--|--|\n| `1` | [A](#a) | One<br>&lt;two&gt; |\n",
    "Message | Code\n--- | ---\nOther | **2**",
  );
  const { stdout, stderr } = await errpack("convert", file, "--to", "json");
  expect(JSON.parse(stdout).errors).toEqual({
    A: { code: 1, msg: "One\n<two>" },
    E2: { code: 2, msg: "Other" },
  });
  expect(stderr).toContain("e.md:1: note: Skipped this table");
});

test("a link in the reference column is its address", async () => {
  const file = page("| Code | Message | Docs |", "|-|-|-|", "| 1 | A | [Help](https://x.test/a) |");
  expect((await entriesIn(file)).E1.reference).toBe("https://x.test/a");
});

test("the Markdown reference reads back", async () => {
  await errpack("docs", fixture("shop.yaml"), "--out", "e.md");
  const brief = (entries) => Object.entries(entries).map(([n, e]) => [n, e.code, e.status, e.msg]);
  expect(brief(await entriesIn("e.md"))).toEqual(brief(await entriesIn(fixture("shop.yaml"))));
});

test.each([
  ["No table here", "The file has no table"],
  ["| Code | Message |\n|-|-|\n| 1 | A |\nbreak\n| 2 | B |", "e.md:5: error: This row is cut off"],
  ["| Code | Message |\n|-|-|\n| 1 | A | B |", "e.md:3: error: This row has more cells"],
])("refuses %j", async (text, fault) => {
  expect(await refusalOf(page(text))).toContain(fault);
});

test("an HTML table is read beside one with pipes", async () => {
  const file = page(
    "| Code | Message |\n|-|-|\n| 1 | A |\n",
    "Write `<table>` for more.\n",
    "<table\n>\n<tr><th>Code</th><th>Message</th></tr>",
    "<!-- new --><tr><td>`2`</td><td>B</td></tr>\n</table>",
  );
  expect(await entriesIn(file)).toEqual({ E1: { code: 1, msg: "A" }, E2: { code: 2, msg: "B" } });
});

test.each([
  ['<font style="color:red">No user</font>', "No user"],
  ["No <b>user</b> {{id}}", "No user {id}"],
  ["No <code> for <id>", "No <code> for <id>"],
  ["Write `<b>x</b>` or \\<i>", "Write `<b>x</b>` or <i>"],
])("the cell %s", async (cell, msg) => {
  expect((await entriesIn(page("| Code | Message |", "|-|-|", `| 1 | ${cell} |`))).E1.msg).toBe(
    msg,
  );
});

test("a code in a list is a warning, unless a table has it or it starts a range", async () => {
  page(
    "| Code | Message |\n|-|-|\n| 1001 | A |\n",
    "- 1001: See above",
    "- 2000 - 2999: Orders",
    "- `1002` No order",
  );
  expect((await errpack("check", "e.md")).stderr.match(/.*warning.*/g)).toEqual([
    expect.stringContaining("e.md:7: warning: Left out the list item 1002"),
  ]);
});

test("a name may be told in two tables, but a number or another status is a clash", async () => {
  const table = (code, status) =>
    `| Code | Status | Message |\n|-|-|-|\n| ${code} | ${status} | A |\n| <!-- more --> | | |\n`;
  expect(
    Object.keys(await entriesIn(page(table("NO_SHELF", 404), table("NO_SHELF", 404)))),
  ).toEqual(["NO_SHELF"]);
  expect(await refusalOf(page(table("NO_SHELF", 404), table("NO_SHELF", 410)))).toContain(
    "both have",
  );
  expect(await refusalOf(page(table(1001, 404), table(1001, 404)))).toContain("both have");
});
