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
const csv = (text) => write("e.csv", text);

test("a sheet with a column for each language", async () => {
  expect((await entriesIn(fixture("spreadsheet.csv"))).OutOfStock).toEqual({
    code: 20201,
    status: 409,
    msg: { en: 'No "{item}" left', zh: "{item} 已售罄" },
    meta: { Owner: "Orders" },
  });
});

test.each([
  ["semicolons", "code;status;msg\n1001;404;No, sorry\n1002;;B"],
  ["tabs", "code\tstatus\tmsg\n1001\t404\tNo, sorry\n1002\t\tB"],
  ["a sep line", "sep=|\ncode|status|msg\n1001|404|No, sorry\n1002||B"],
  ["a title", 'Error codes, v2\n\ncode,status,msg\n1001,404,"No, sorry"\n1002,,B'],
  ["empty rows and columns", ',,,\n,code,status,msg,\n\n,1001,404,"No, sorry",\n,,,\n,1002,,B,'],
  ["a million empty rows", `code;status;msg\n1001;404;No, sorry\n1002;;B${"\n;;".repeat(1e6)}`],
  ["spaces", 'code , status , msg\n 1001 , 404 , "No, sorry"\n1002, , B '],
  ["a repeated header", "code;status;msg\n1001;404;No, sorry\ncode;status;msg\n1002;;B"],
  ["headings and a footnote", "code;status;msg\nUsers;;\n1001;404;No, sorry\n1002;;B\nBy Ann"],
  ["formatted numbers", "code;status;msg\n1,001;404.0;No, sorry\n１００２;-;B"],
  ["statuses in words", "code;status;msg\n1001;404 Not Found;No, sorry\n1002;N/A;B"],
])("with %s", async (_, text) => {
  expect(await entriesIn(csv(text))).toEqual({
    E1001: { code: 1001, status: 404, msg: "No, sorry" },
    E1002: { code: 1002, msg: "B" },
  });
});

test("skipped rows are named", async () => {
  const { stderr } = await errpack("check", csv("Title\ncode,msg\nUsers,\n1,A"));
  expect(stderr).toContain("e.csv:2: note: Skipped 1 row above this header");
  expect(stderr).toContain('e.csv:3: note: Skipped the remark "Users"');
});

test("hand-typed quotes stay in the text", async () => {
  expect((await entriesIn(csv('code,msg\n1,No "id" given'))).E1.msg).toBe('No "id" given');
});

test("text among numeric codes draws a warning", async () => {
  const { stderr } = await errpack("check", csv("code,msg\n1001,A\n1002,B\n1OO3,C"));
  expect(stderr).toContain('e.csv:4: warning: The code "1OO3" is text');
});

test.each([
  ['code,msg\n1,"Two\nlines"\n2,', "e.csv:4: error: E2 has no message"],
  ["code,msg\n1,No, sorry", "e.csv:2: error: This row has more cells"],
  ['code,msg\n1,A\n2,"Open\n3,C', "e.csv:3: error: A quote that opens a cell here is not closed"],
  ["code,msg\n4.0401E+07,A", "e.csv:2: error: The code 4.0401E+07 may have been rounded"],
  ["code,msg\n1,A\n,B", "e.csv:3: error: This entry has neither a code nor a name"],
  ["name,code,msg\nA,1,A\nForgotten,,", "e.csv:3: error: Forgotten has no message"],
  ["1001,Gone\n1002,Bad", "e.csv:1: error: The table has no header"],
  ["code,msg\n", "The file has no entries"],
])("refuses %j", async (text, fault) => {
  expect(await refusalOf(csv(text))).toContain(fault);
});

test("a table with no header is read by position, from its first row", async () => {
  const file = csv("Errors of the shop\n1001;No, sorry\n1002;Gone");
  expect(await refusalOf(file)).toContain('--map "code=1,msg=2"');
  expect(await entriesIn(file, "--map", "code=1,msg=2")).toEqual({
    E1001: { code: 1001, msg: "No, sorry" },
    E1002: { code: 1002, msg: "Gone" },
  });
  expect(await refusalOf(csv("1,A\n2,B, or C\n3,D"), "--map", "code=1,msg=2")).toContain(
    "e.csv:2: error: This row has more cells",
  );
});

test("read by position, a first row is a header only if it is unlike the others", async () => {
  const file = csv("Forbidden,Keep out\nGone,It left\nBusy,Try later,503");
  expect(await entriesIn(file, "--map", "code=1,msg=2,status=3")).toMatchObject({
    Forbidden: { msg: "Keep out" },
    Busy: { status: 503 },
  });
});

test("N/A is no status, but it is a title", async () => {
  const { E1 } = await entriesIn(csv("code,status,msg,title\n1,N/A,A,N/A"));
  expect(E1).toEqual({ code: 1, msg: "A", title: "N/A" });
});

test("a header in another language is no entry", async () => {
  const expected = { E1001: { code: 1001, msg: "No existe" } };
  expect(await entriesIn(csv("Código;Mensaje\n1001;No existe"))).toEqual(expected);
  expect(await entriesIn("e.csv", "--map", "code=1,msg=2")).toEqual(expected);
});

test("an entry above the header, or one that lost its separator, is a warning", async () => {
  const { stderr } = await errpack("check", csv("1000,No shop\ncode,msg\n1001,A\n1002 No order"));
  expect(stderr).toContain("e.csv:2: warning: Skipped 1 row above this header");
  expect(stderr).toContain('e.csv:4: warning: Skipped the remark "1002 No order"');
});
