import { expect, test } from "vitest";
import {
  entriesIn,
  errpack,
  refusalOf,
  useEmptyProject,
  write,
} from "../../../../testing/project.ts";

useEmptyProject();
const page = (...lines) => write("e.md", lines.join("\n"));
const warnings = async () => (await errpack("check", "e.md")).stderr.match(/.*warning.*/g) ?? [];

const three = {
  NO_SHELF: { code: "NO_SHELF", status: 404, msg: "No such shelf" },
  NO_BOOK: { code: "NO_BOOK", status: 404, msg: "No such book" },
  CLOSED: { code: "CLOSED", status: 409, msg: "We are closed" },
};
const each = (layout) => Object.values(three).map(layout);

test.each([
  [
    "labels",
    each(
      (e) =>
        `### ${e.code}\n**HTTP status**: ${e.status} Oh\n\n**Message:** ${e.msg}\n- \`API_KEY\``,
    ),
  ],
  ["paragraphs", each((e) => `## \`${e.code}\` (${e.status})\n\n${e.msg}\n\nTry later.`)],
  ["titles", each((e, at) => `## ${at + 1}. ${e.code} — ${e.msg}\n- Status: \`${e.status}\``)],
  ["a labelled code", each((e) => `## ${e.msg}\n- Code: \`${e.code}\`\n- Status: ${e.status}`)],
  [
    "tables of facts",
    each(
      (e) =>
        `## ${e.code}\n| Field | Value |\n|-|-|\n| Status | ${e.status} |\n| Message | ${e.msg} |\n`,
    ),
  ],
  ["items", each((e) => `- **${e.code}** (HTTP ${e.status}): ${e.msg}`)],
  ["items that start with the status", each((e) => `* ${e.status} \`${e.code}\` - ${e.msg}`)],
  [
    "items under their statuses",
    [
      "## 404 Not Found",
      "- `NO_SHELF`: No such",
      "  shelf",
      "- `NO_BOOK`: No such book",
      "## 409",
      "- `CLOSED`: We are closed",
    ],
  ],
  [
    "contents and a legend beside headings",
    [
      ...each((e) => `- [${e.code}](#x)`),
      "\n| Code | Meaning |\n|-|-|\n| 404 | Not found |\n| 409 | Conflict |\n",
      "## Overview\n## Range 1000-1999\n## 4xx\n# Errors",
      ...each((e) => `## ${e.code}: ${e.msg} (${e.status})`),
    ],
  ],
])("%s", async (_, lines) => {
  expect(await entriesIn(page("# Our errors", ...lines))).toEqual(three);
  expect(await warnings()).toEqual([]);
});

test("a number beside a name is the code, and a bare code is its own message", async () => {
  page("- 1001 - NO_SHELF - No shelf", "- NO_BOOK (1002): No book", "", "**1003**");
  expect(await entriesIn("e.md")).toEqual({
    NO_SHELF: { code: 1001, msg: "No shelf" },
    NO_BOOK: { code: 1002, msg: "No book" },
    E1003: { code: 1003, msg: "E1003" },
  });
});

test("a list of settings is no catalog", async () => {
  expect(await refusalOf(page("- `API_KEY`: The key", "- `LOG_LEVEL`: How much"))).toContain(
    "no table",
  );
});

test("names in lower case are codes only if they tell of failures", async () => {
  page("## `shelf-not-found`", "No shelf", "## `too-late`", "Closed", "## `on-loan`", "Lent");
  expect(Object.keys(await entriesIn("e.md"))).toEqual(["shelf-not-found", "too-late", "on-loan"]);
  expect(await refusalOf(page("- `trace_id`: A trace", "- `error_code`: A code"))).toContain(
    "no table",
  );
});

test.each([
  [
    ["## 1001 A b", "## 1002 / 1003 C d", "## 1004 E f"],
    'e.md:2: warning: Left out the heading "1002',
  ],
  [["- 1001: A", "- 1002: B", "- And some more"], "e.md:3: warning: Left out the list item"],
  [
    ["| Code | Message |\n|-|-|\n| 1001 | A |", "## 1001", "## 1002"],
    "e.md:5: warning: Left out the heading 1002",
  ],
])("warns of what %j loses", async (lines, warning) => {
  page(...lines);
  expect(await warnings()).toEqual([expect.stringContaining(warning)]);
});

test("a table of HTTP's statuses is no part of a catalog that has codes of its own", async () => {
  const legend = "| Code | Meaning |\n|-|-|\n| 200 | Fine |\n| 404 | Not found |\n";
  page(legend, "| Code | Status | Message |\n|-|-|-|\n| 1001 | 404 | A |");
  expect(Object.keys(await entriesIn("e.md"))).toEqual(["E1001"]);
  page(legend, "| Code | Message |\n|-|-|\n| 1001 | A |");
  expect(Object.keys(await entriesIn("e.md"))).toEqual(["E200", "E404", "E1001"]);
});

test("a heading gives its status to a table, but not to codes that start with it", async () => {
  const table = (code) => `| Code | Message |\n|-|-|\n| ${code} | A |\n`;
  page("# ERROR_CODES", "## Shelves (404)", table("NO_SHELF"), "## Loans (400)", table("400001"));
  expect(await entriesIn("e.md")).toEqual({
    NO_SHELF: { code: "NO_SHELF", status: 404, msg: "A" },
    E400001: { code: 400001, msg: "A" },
  });
  expect(await warnings()).toEqual([]);
});

test("headings are read, and not a table that sums up some of them", async () => {
  page(
    ...each((e) => `## ${e.code} (${e.status})\n${e.msg}`),
    "# In short",
    "| Code | Status | Area |\n|-|-|-|\n| NO_BOOK | 404 | Books |",
  );
  expect(await entriesIn("e.md")).toEqual(three);
  expect(await warnings()).toEqual([]);
});

test("statuses are codes beside other numbers, and an error with no code is a warning", async () => {
  page(
    "# HTTP",
    "## 400 Bad call",
    "# Calls",
    "## -32001 No task",
    "# Sign-in (401)",
    "## Old token",
  );
  expect(Object.keys(await entriesIn("e.md"))).toEqual(["E400", "EMinus32001"]);
  expect(await warnings()).toEqual([
    expect.stringContaining('e.md:6: warning: Left out the heading "Old'),
  ]);
});

test("a page with too many items is refused by its limit", async () => {
  expect(await refusalOf(page("- a\n".repeat(120_001)))).toContain(
    "more than 120000 headings and list items",
  );
});

test("a quoted list item that no table has is a warning", async () => {
  const page = "| Code | Message |\n|---|---|\n| 1001 | No user |\n\n> - 1002: Locked\n";
  expect((await errpack("check", write("e.md", page))).stderr).toContain(
    "e.md:5: warning: Left out the list item 1002",
  );
});
