import { expect, test } from "vitest";
import {
  entriesIn,
  errpack,
  fixture,
  refusalOf,
  useEmptyProject,
  write,
} from "../../../testing/project.ts";

useEmptyProject();
const csv = (...lines) => write("errors.csv", lines.join("\n"));
const gone = { Gone: { code: 1001, status: 410, msg: "It left" } };

test.each([
  "code,name,status,msg",
  "Error Code,Error Name,HTTP Status,Error Message",
  "ERR_CODE,constant,httpStatusCode,description",
  "错误码,名称,HTTP 状态码,错误信息",
  "业务码（code）,标识,状态码,描述",
  "Status Code,Identifier,HTTP,Text",
  "error_code,key,code,reason",
])("knows the columns %s", async (header) => {
  expect(await entriesIn(csv(header, "1001,Gone,410,It left"))).toEqual(gone);
});

test('says so when "code" holds the status, and treats "" as absent', async () => {
  const { stdout, stderr } = await errpack("convert", fixture("row-list.json"), "--to", "json");
  expect(JSON.parse(stdout).errors).toEqual({
    LoanOverdueErr: {
      code: 30011,
      status: 400,
      msg: "loan {loan} is overdue",
      reference: "https://example.com/loans",
      meta: { help: "Pay the fee at the café" },
    },
    LedgerOfflineErr: { code: 30004, status: 503, msg: "ledger is offline" },
  });
  expect(stderr).toContain('Read "code" as the status');
  expect(stderr).toContain("Kept under meta: help.");
});

test("a weaker name for the message goes to meta", async () => {
  expect(await entriesIn(csv("code,description,message", "1,Long,Short"))).toEqual({
    E1: { code: 1, msg: "Short", meta: { description: "Long" } },
  });
});

test('"error" is the name, unless it holds the only sentences', async () => {
  expect(await entriesIn(csv("code,error,message", "1,GONE,It left"))).toHaveProperty("GONE");
  expect(await entriesIn(csv("code,error", "1,It left"))).toEqual({
    E1: { code: 1, msg: "It left" },
  });
});

test("a title stands in for a missing message", async () => {
  expect((await entriesIn(csv("code,title", "1,It left"))).E1).toEqual({ code: 1, msg: "It left" });
});

test.each([
  ["code,message,zh-CN\n1001,Gone,没了", { en: "Gone", "zh-CN": "没了" }],
  ["错误码,错误信息,English\n1001,OK,Fine", { "zh-CN": "OK", en: "Fine" }],
])("the plain message of %j is in the language of its script", async (text, msg) => {
  expect((await entriesIn(csv(text))).E1001.msg).toEqual(msg);
});

test("a plain message whose language cannot be told needs --map", async () => {
  expect(await refusalOf(csv("code,msg,msg_en", "1001,Weg,Gone"))).toContain("msg.de=msg");
  const { E1001 } = await entriesIn("errors.csv", "--map", "msg.de=msg");
  expect(E1001.msg).toEqual({ de: "Weg", en: "Gone" });
});

test.each([
  ["code,errno,msg\n7,1001,A", "code=errno", { code: 1001, msg: "A", meta: { code: "7" } }],
  ["code,wording\n1001,A", "msg=wording", { code: 1001, msg: "A" }],
  [
    "code,msg,status\n1001,A,Gone\n1002,B,Conflict",
    "meta=status",
    { code: 1001, msg: "A", meta: { status: "Gone" } },
  ],
])("refuses %j and names the --map that settles it", async (text, map, entry) => {
  expect(await refusalOf(csv(text))).toMatch(new RegExp(`--map "?${map.split("=")[0]}=`));
  expect((await entriesIn("errors.csv", "--map", map)).E1001).toEqual(entry);
});

test("one column may fill two fields", async () => {
  expect(await entriesIn(csv("n,msg", "404,A"), "--map", "code=n", "--map", "status=n")).toEqual({
    E404: { code: 404, status: 404, msg: "A" },
  });
});

test.each([
  ["code,staus,msg\n1,404,A", '"staus" went to meta, but looks like the status', "status=staus"],
  ["name,nr,msg\nA,1001,A", '"nr" went to meta, but looks like the code', "meta=nr"],
])("warns of a column that is probably misnamed: %j", async (text, warning, map) => {
  expect((await errpack("check", csv(text))).stderr).toContain(`warning: ${warning}`);
  expect((await errpack("check", "errors.csv", "--strict", "--map", map)).exit).toBe(0);
});

test.each([
  ["code=nope", 'names "nope", but the columns are code, msg'],
  ["colour=code", "Write FIELD=COLUMN"],
  ["code", "Write FIELD=COLUMN"],
])("--map %s is a wrong call", async (map, message) => {
  const { exit, stderr } = await errpack("check", csv("code,msg", "1,A"), "--map", map);
  expect(exit).toBe(2);
  expect(stderr).toContain(message);
});

test("beside a value, the constants under a heading are the names", async () => {
  expect(
    await entriesIn(csv("Camera error code,Value,Meaning", "ERR_NO_LENS,-100,No lens")),
  ).toEqual({
    ERR_NO_LENS: { code: -100, msg: "No lens" },
  });
});

test.each([
  ["e.yaml", "Shut: { status: 4001, message: We are shut }"],
  ["e.yaml", "Shut: { status: fail, code: 4001, message: We are shut }"],
  ["e.js", 'module.exports = {\n// We are shut\nShut: { code: 4001, tag: "is_shut" } };'],
  ["e.csv", "Code,Value,Message\nShut,4001,We are shut"],
  ["e.csv", "Name,에러 코드,메시지,설명\nShut,4001,We are shut,At night"],
])("the cells and names of %s tell the code: %j", async (name, text) => {
  expect(await entriesIn(write(name, text))).toMatchObject({
    Shut: { code: 4001, msg: "We are shut" },
  });
});

test("a code that is counted up outside errpack's own form has a note", async () => {
  const text = "A: { code: 1001, message: One }\nB: { message: Two }";
  expect((await errpack("check", write("e.yaml", text))).stderr).toContain(
    "e.yaml:2: note: B has no code",
  );
  write("e.yaml", text.replaceAll("message", "msg"));
  expect((await errpack("check", "e.yaml")).stderr).not.toContain("warning");
});

test("a success needs no message", async () => {
  const file = write("e.yaml", 'ok: { code: 0, message: "" }\nShut: { code: 1, message: Shut }');
  expect((await entriesIn(file)).ok).toEqual({ code: 0, status: 200, msg: "ok" });
});

test.each([
  "Shut: { httpStatus: 409, body: { code: is_shut, message: We are shut } }",
  "Shut: { status: 409, error: is_shut, error_description: We are shut }",
  "Shut: { responseCode: 409, errorCode: is_shut, message: We are shut }",
])("a response tells its code and its status: %s", async (text) => {
  expect(await entriesIn(write("e.yaml", text))).toEqual({
    Shut: { code: "is_shut", status: 409, msg: "We are shut" },
  });
});

test.each([
  ["Code,Cause,Recovery\n1001,We are shut,Come back later", "We are shut"],
  ["Code,Cause,Screen Message\n1001,It is late,We are shut", "We are shut"],
])("of several unknown texts in %j, the name tells the message", async (text, msg) => {
  expect((await entriesIn(write("e.csv", text))).E1001.msg).toBe(msg);
});

test("a link is no code", async () => {
  const file = write("e.yaml", "- { message: We are shut, info: https://shop.test/help }");
  expect(await refusalOf(file)).toContain("is known as the code");
});

test("a map with a status is an entry, and no group", async () => {
  const file = write(
    "e.js",
    "module.exports = { shut: { httpStatus: 409, msgKey: 'isShut' }, full: { httpStatus: 409 } };",
  );
  expect(await entriesIn(file)).toMatchObject({ shut: { status: 409 }, full: { status: 409 } });
});

test("small numbers among text codes are a warning", async () => {
  write("e.csv", "code,msg\nNO_A,A\nNO_B,B\nNO_C,C\n1,Crashed\n2,Killed");
  expect((await errpack("check", "e.csv")).stderr).toContain(
    "e.csv:5: warning: Most codes are text",
  );
});
