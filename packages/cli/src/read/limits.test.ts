import { expect, test } from "vitest";
import { entriesIn, refusalOf, useEmptyProject, write } from "../testing/project.ts";
import { limits } from "./limits.ts";

useEmptyProject();
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const nested = (depth) => `${"[".repeat(depth)}1${"]".repeat(depth)}`;
const table = (rows) => ["code,msg", ...times(rows, (index) => `${index + 1},A`)].join("\n");
const aliases = times(
  12,
  (level) => `l${level + 1}: &l${level + 1} [${times(9, () => `*l${level}`)}]`,
);

test.each([
  ["size", "e.yaml", "#".repeat(limits.mebibytes * 2 ** 20 + 1), "larger than 8 MiB"],
  ["entries", "e.csv", table(limits.entries + 1), "more than 50000 entries"],
  ["rows", "e.csv", `code,msg${"\n".repeat(limits.rows)}1,A`, "more than 120000 rows"],
  ["rows with loose quotes", "e.csv", `code,msg\n1,A"${"\n,".repeat(limits.rows)}B`, "120000 rows"],
  ["columns", "e.csv", `code,msg,${times(limits.columns, (n) => `c${n}`)}\n1,A`, "256 columns"],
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
