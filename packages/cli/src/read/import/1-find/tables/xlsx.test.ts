import { expect, test } from "vitest";
import {
  entriesIn,
  errpack,
  refusalOf,
  useEmptyProject,
  write,
} from "../../../../testing/project.ts";
import { workbook } from "../../../../testing/workbook.ts";

useEmptyProject();
const book = (...sheets) => write("e.xlsx", workbook(...sheets));
const sheet = (name, ...rows) => ({ name, rows: [["Code", "Message"], ...rows] });

test("cells are read as the sheet shows them", async () => {
  const rich =
    "<is><r><t>No </t></r><r><t>user_x000D_\nhere</t></r><rPh><t>ユーザー</t></rPh></is>";
  const rows = [
    ["Errors of the shop"],
    [],
    [undefined, "Code", "Status", "Message", "Since", "Deprecated"],
    [undefined, ['s="1"', "<v>42</v>"], 404, ['t="inlineStr"', rich], ['s="2"', "<v>45292</v>"]],
    [
      undefined,
      "0043",
      undefined,
      ['t="str"', "<f>A1</f><v>No order</v>"],
      undefined,
      ['t="b"', "<v>1</v>"],
    ],
  ];
  expect(await entriesIn(book({ name: "Shop", rows, merged: ["C4:C5"] }))).toEqual({
    E0042: { code: "0042", status: 404, msg: "No user\nhere", meta: { Since: "2024-01-01" } },
    E0043: { code: "0043", status: 404, msg: "No order", deprecated: true },
  });
});

test("every sheet of errors is read, and the others are named", async () => {
  book(
    { name: "About", rows: [["Kept by the web team"]] },
    sheet("Users", [1001, "No user"]),
    sheet("Orders", [2001, "No order"]),
    { ...sheet("Old", [3001, "No shop"], [3002, "No shelf"]), isHidden: true },
  );
  const { stderr } = await errpack("check", "e.xlsx");
  expect(stderr).toContain('note: Skipped the sheet "About"');
  expect(stderr).toContain('warning: Skipped the hidden sheet "Old"');
  expect(stderr).toContain('Read 2 entries from the sheets "Users", "Orders"');
  expect(Object.keys(await entriesIn("e.xlsx", "--only", "Old"))).toEqual(["E3001", "E3002"]);
});

test.each([
  [['t="e"', "<v>#REF!</v>"], 'e.xlsx:2: error: Column 2 of the sheet "S" holds #REF!'],
  [["", "<f>A1</f><v/>"], "holds a formula that was never computed"],
  [['t="s"', "<v>99</v>"], "the text of a cell is missing"],
])("refuses the cell %j", async (cell, fault) => {
  expect(await refusalOf(book(sheet("S", [1, cell])))).toContain(fault);
});

test("refuses a file that is no whole workbook", async () => {
  for (const content of ["code,msg\n1,A", workbook(sheet("S", [1, "A"])).slice(0, 200)]) {
    expect(await refusalOf(write("e.xlsx", content))).toContain("not a readable workbook");
  }
});
