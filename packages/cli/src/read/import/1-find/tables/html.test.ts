import { expect, test } from "vitest";
import {
  entriesIn,
  errpack,
  refusalOf,
  useEmptyProject,
  write,
} from "../../../../testing/project.ts";

useEmptyProject();
const page = (...lines) => write("e.html", lines.join("\n"));

test("a table as a wiki exports it", async () => {
  page(
    '<script>document.write("<table><tr><td>9<td>No")</script>',
    "<TABLE border=1><tr><th colspan=4>Errors of the shop",
    "<tr><th><b>Code</b><th>Status<th>Message<th>Docs",
    '<tr><td>1<td rowspan="2">404<td><p><font color=red>No\n  user</font> &amp; no&nbsp;luck<p>Sorry',
    '<td><a href="https://x.test/1">Help</a>',
    "<!-- <tr><td>8<td>400<td>Old -->",
    "<tr><td><code>2</code><td>No &lt;order&gt;</table>",
  );
  expect(await entriesIn("e.html")).toEqual({
    E1: { code: 1, status: 404, msg: "No user & no luck\nSorry", reference: "https://x.test/1" },
    E2: { code: 2, status: 404, msg: "No <order>" },
  });
});

test("a skipped table that may list errors is a warning, which --only settles", async () => {
  page(
    "<table><tr><td>Code<td>Message<tr><td>1001<td>No user</table>",
    "<table><tr><td>Nr<td>Wording<tr><td>2001<td>No order</table>",
  );
  expect((await errpack("check", "e.html")).stderr).toContain(
    "e.html:2: warning: Skipped this table",
  );
  expect((await errpack("check", "e.html", "--strict", "--only", "1")).exit).toBe(0);
  expect(Object.keys(await entriesIn("e.html", "--only", "1,2"))).toEqual(["E1001", "E2001"]);
});

test.each([
  ["<p>Nothing", "The page has no <table>"],
  ["<table><tr><td>Code<td>Message\n<tr><td>1<td></table>", "e.html:2: error: E1 has no message"],
])("refuses %j", async (text, fault) => {
  expect(await refusalOf(page(text))).toContain(fault);
});
