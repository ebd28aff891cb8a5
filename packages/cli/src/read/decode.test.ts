import iconv from "iconv-lite";
import { expect, test } from "vitest";
import {
  entriesIn,
  errpack,
  fixture,
  read,
  refusalOf,
  useEmptyProject,
  write,
} from "../testing/project.ts";

useEmptyProject();

const files = ["spreadsheet.csv", "wiki-page.md", "row-list.json", "translations.yaml"];
const savings = {
  "with a BOM": (text) => `\ufeff${text}`,
  "with CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "with CR": (text) => text.replaceAll("\n", "\r"),
  "as UTF-16LE": (text) => iconv.encode(text, "utf-16le", { addBOM: true }),
  "as UTF-16BE": (text) => iconv.encode(text, "utf-16be", { addBOM: true }),
  "as UTF-16 with no BOM": (text) => iconv.encode(text, "utf-16le"),
};

test.each(files.flatMap((file) => Object.keys(savings).map((how) => [file, how])))(
  "%s reads the same %s",
  async (file, how) => {
    const saved = write(file, savings[how](read(fixture(file))));
    expect(await entriesIn(saved)).toEqual(await entriesIn(fixture(file)));
  },
);

test.each([
  ["gbk", "用户不存在"],
  ["windows-1252", "Coûte 5 € – “cher”"],
])("%s is never guessed, and --encoding settles it", async (encoding, msg) => {
  const file = write("e.csv", iconv.encode(`code,msg\n1,${msg}\n`, encoding));
  const refusal = await refusalOf(file);
  expect(refusal).toContain("e.csv:2: error: This line is not UTF-8");
  expect(refusal).toContain(`With --encoding ${encoding} it reads "1,${msg}"`);
  expect((await entriesIn(file, "--encoding", encoding)).E1.msg).toBe(msg);
});

test("an encoding that would garble the file is refused", async () => {
  const utf8 = write("a.csv", "code,msg\n1,用户");
  expect(await refusalOf(utf8, "--encoding", "gbk")).toContain("Drop --encoding");
  const latin = write("b.csv", iconv.encode("code,msg\n1,Café\n", "windows-1252"));
  expect(await refusalOf(latin, "--encoding", "gbk")).toContain("b.csv:2: error: This line is not");
  expect((await errpack("check", utf8, "--encoding", "klingon")).exit).toBe(2);
});

test("a workbook is recognised", async () => {
  expect(await refusalOf(write("e.csv", "PK\x03\x04rest"))).toContain("Save the sheet as CSV");
});

test("an encoding is suggested only if it reads every line", async () => {
  const file = write("e.csv", Buffer.from("code,msg\n1,Gel\xf6scht\n2,Ferm\xe9\n", "latin1"));
  const suggested = (await refusalOf(file)).match(/(?<=With --encoding )\S+/g);
  expect(suggested).toEqual(["windows-1252"]);
  expect((await entriesIn(file, "--encoding", suggested[0])).E2.msg).toBe("Fermé");
});
