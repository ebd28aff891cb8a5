import { expect, test } from "vitest";
import { entriesIn, refusalOf, useEmptyProject, write } from "../testing/project.ts";
import { workbook } from "../testing/workbook.ts";
import { limits } from "./limits.ts";

useEmptyProject();
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const nested = (depth) => `${"[".repeat(depth)}1${"]".repeat(depth)}`;
const table = (rows) => ["code,msg", ...times(rows, (index) => `${index + 1},A`)].join("\n");
const aliases = times(
  12,
  (level) => `l${level + 1}: &l${level + 1} [${times(9, () => `*l${level}`)}]`,
);

/** A workbook whose directory says that its last part is huge. */
function oversizeWorkbook() {
  const bytes = Buffer.from(workbook({ name: "S", rows: [] }));
  bytes.writeUInt32LE(2 ** 30, bytes.lastIndexOf("PK\x01\x02") + 24);
  return bytes;
}

test.each([
  ["size", "e.yaml", "#".repeat(limits.mebibytes * 2 ** 20 + 1), "larger than 8 MiB"],
  ["entries", "e.csv", table(limits.entries + 1), "more than 50000 entries"],
  ["rows", "e.csv", `code,msg${"\n".repeat(limits.rows)}1,A`, "more than 120000 rows"],
  ["rows with loose quotes", "e.csv", `code,msg\n1,A"${"\n,".repeat(limits.rows)}B`, "120000 rows"],
  ["columns", "e.csv", `code,msg,${times(limits.columns, (n) => `c${n}`)}\n1,A`, "256 columns"],
  ["rows above a header", "e.csv", `${"Title\n".repeat(30)}code;msg\n1;A`, "29 is the limit"],
  ["open tags", "e.html", "<div>".repeat(600), "More than 512 tags"],
  ["cells", "e.html", `<table><tr>${"<td colspan=250>".repeat(4001)}`, "more than 1000000 cells"],
  ["a workbook's size", "e.xlsx", oversizeWorkbook(), "unpacks to more than 48 MiB"],
  ["tokens", "e.ts", `export default [${"1,".repeat(limits.tokens / 2)}]`, "400000 tokens"],
  [
    "enum members",
    "e.ts",
    `export enum E {${times(20_000, (n) => `A${n}`)}}`,
    "20000 enum members",
  ],
  ["computed entries", "e.cjs", "module.exports = Array(1e6).fill({})", "more than 50000 entries"],
  [
    "shared values",
    "e.cjs",
    "module.exports = Array(1e3).fill(Array(1e3).fill(1))",
    "600000 values",
  ],
  ["a module that holds itself", "e.cjs", "exports.a = exports", "more than 32 levels"],
  ["YAML nesting", "e.yaml", nested(100_000), "more than 32 levels"],
  ["JSON nesting", "e.json", nested(100_000), "more than 32 levels"],
  ["nesting in a cell", "e.csv", `code,msg,meta.x\n1,A,${nested(40)}`, "more than 32 levels"],
  ["nesting by aliases", "e.yaml", `a: &a ${nested(30)}\nb: [[[[*a]]]]`, "more than 32 levels"],
  ["aliases", "e.yaml", ["l0: &l0 ha", ...aliases].join("\n"), "aliases expand to more than"],
  ["an alias inside itself", "e.yaml", "a: &a [*a]", "no finished anchor"],
])("past the limit on %s", async (_, name, text, fault) => {
  expect(await refusalOf(write(name, text))).toContain(fault);
});

test("the most entries that a file may have are all read", async () => {
  const entries = await entriesIn(write("e.csv", table(limits.entries)));
  expect(Object.keys(entries)).toHaveLength(limits.entries);
});
