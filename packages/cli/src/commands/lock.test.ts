import { defineErrors, problem } from "@errpack/core";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import * as z from "zod";
import { awkwardCatalog } from "../testing/awkward-texts.ts";
import { checkChange, lockOf, moduleOf } from "../testing/contracts.ts";
import {
  errpack,
  fixture,
  installErrpack,
  read,
  useEmptyProject,
  write,
} from "../testing/project.ts";

useEmptyProject();
const [version1, version2, version3] = [1, 2, 3].map((each) =>
  fixture(`stored/version-${each}.lock.json`),
);
const lock = (text) => errpack("lock", write("e.yaml", text), "--out", "lock.json");
const check = (file, ...flags) => errpack("check", file, "--lock", "lock.json", ...flags);

test("a stored lock of version 1 still guards its catalog", async () => {
  expect((await errpack("check", fixture("shop.yaml"), "--lock", version1)).exit).toBe(0);
  const changed = write("e.yaml", read(fixture("shop.yaml")).replace("status: 402", "status: 400"));
  expect((await errpack("check", changed, "--lock", version1)).stderr).toContain("from 402 to 400");
});

test("a stored lock of version 2 still guards its module", async () => {
  installErrpack();
  const source = read(fixture("stored/version-2.api.ts"));
  const same = await errpack("check", write("api.ts", source), "--lock", version2, "--strict");
  expect(same.stdout).toBe("3 entries, 1 packer, 2 routes, 0 warnings, no breaking change\n");
  expect(same.stderr).not.toContain("not in the lock");
  expect(same.stderr).toContain("This lock has format 2");

  const changed = write("new.ts", source.replace("address:", "email:"));
  expect(await errpack("check", changed, "--lock", version2)).toMatchObject({
    exit: 1,
    stderr: expect.stringContaining(
      "In getUser: data.login<by=email>.address (string(email)) was renamed to data.login<by=email>.email.",
    ),
  });
});

test("a stored lock of version 3 is written again byte for byte, and guards its module", async () => {
  installErrpack();
  const source = read(fixture("stored/version-3.api.ts"));
  const { stderr } = await errpack("lock", write("api.ts", source), "--out", "lock.json");
  expect(stderr).toContain("Wrote lock.json: 1 entry, 1 packer, 6 endpoints.");
  expect(read("lock.json")).toBe(read(version3));

  const changed = write("new.ts", source.replace("max(100)", "max(50)"));
  expect(await errpack("check", changed, "--lock", version3)).toMatchObject({
    exit: 1,
    stderr: expect.stringContaining("In GET /users: request.query.size was"),
  });
});

test("a lock of version 2 guards no more than it did, and knows an endpoint by any name", async () => {
  const data = z.object({ level: z.enum({ Low: 1 }), at: z.iso.datetime({ local: true }) });
  const { Gone } = defineErrors({ Gone: { code: 1, status: 404, msg: "Gone", details: data } });
  const routeWith = (options) => problem().route({ data, errors: [Gone], ...options });
  const text = await lockOf({ get: routeWith({}) });
  write(
    "lock.json",
    text.replace('"lockVersion": 3', '"lockVersion": 2').replace(/ where [^"]+/g, ""),
  );
  expect((await check(moduleOf({ get: routeWith({}) }))).stderr).not.toContain("not in the lock");

  const get = routeWith({ method: "GET", path: "/", query: z.object({ page: z.int() }) });
  expect((await check(moduleOf({ api: { get }, get }), "--strict")).exit).toBe(0);
  expect((await check(moduleOf({ api: { get } }))).stderr).toContain("route get was removed");
});

test("a lock of version 1 guards no more than it did, and says how to widen it", async () => {
  write("lock.json", '{ "lockVersion": 1, "errors": [{ "code": 1, "name": "A", "status": 404 }] }');
  const Errors = defineErrors({ A: { code: 1, status: 404, msg: "A", details: z.custom() } });
  const file = moduleOf({ Errors, packer: problem() });
  const { exit, stderr } = await check(file, "--strict");
  expect(exit, stderr).toBe(0);
  expect(stderr).toMatch(`envelopes and routes, run: errpack lock ${file} --out lock.json\n`);
  expect(stderr).not.toContain("is new");

  expect((await errpack("lock", file, "--out", "lock.json")).stderr).not.toContain("Accepted");
  expect((await check(file)).stderr).not.toContain("format 1");
});

test("a lock has one line for each error, in order of code", async () => {
  await lock("{ B: { code: 10, msg: B }, A: { code: 9, status: 404, msg: A } }");
  expect(read("lock.json")).toBe(`{
  "lockVersion": 3,
  "errors": [
    { "code": 9, "name": "A", "status": 404, "msg": "A" },
    { "code": 10, "name": "B", "status": 500, "msg": "B" }
  ]
}
`);
});

test("any name and message reads back from a lock", async () => {
  await errpack("lock", write("e.json", awkwardCatalog()), "--out", "lock.json");
  const { exit, stderr } = await check("e.json");
  expect(exit, stderr).toBe(0);
  expect(stderr).not.toContain("not in the lock");
});

test("locking again accepts a breaking change, and says so", async () => {
  await lock("A: { code: 1, msg: A }");
  const { exit, stderr } = await lock("A: { code: 2, msg: A }");
  expect(exit).toBe(0);
  expect(stderr).toContain("warning: Accepted a breaking change: A was renumbered from 1 to 2");
});

test("the advice to lock again repeats the flags that read the file", async () => {
  const file = write("my codes.csv", "n,t\n1,One");
  expect((await check(file, "--map", "code=n,msg=t")).stderr).toContain(
    'Run: errpack lock "my codes.csv" --out lock.json --map code=n,msg=t',
  );
});

test("a type that no schema tells is named, and fails --strict if it is a whole payload", async () => {
  const Errors = defineErrors({ A: { code: 1, status: 404, msg: "A" } });
  const exportsWith = (data) => ({ Errors, get: problem().route({ data }) });
  const hidden = z.string().transform(Number);
  const part = exportsWith(z.object({ size: hidden }));
  expect(await checkChange(part, part, "--strict")).toMatchObject({
    exit: 0,
    stderr: expect.stringContaining("note: In get: the lock cannot see the type of data.size."),
  });
  expect((await checkChange(exportsWith(hidden), exportsWith(hidden), "--strict")).exit).toBe(1);
});

const catalog = "用户: { code: 1, status: 404, msg: 用户不存在 }\n";

test.each([
  ["UTF-16", (text) => iconv.encode(text.replaceAll("\n", "\r\n"), "utf-16le", { addBOM: true })],
  ["UTF-16 with no mark", (text) => iconv.encode(text, "utf-16be")],
  ["UTF-32", (text) => iconv.encode(text, "utf-32le", { addBOM: true })],
  ["UTF-8 with a mark", (text) => `\ufeff${text}`],
  ["one line", (text) => JSON.stringify(JSON.parse(text))],
  ["a comment and a last comma", (text) => `// Ours\n${text.replace(" }\n", " },\n")}`],
])("a lock saved again as %s still guards", async (_, save) => {
  await lock(catalog);
  const original = read("lock.json");
  write("lock.json", save(original));
  expect((await check("e.yaml")).stderr).not.toMatch(/error|not in the lock/);
  const changed = write("new.yaml", catalog.replace("404", "410"));
  expect((await check(changed)).stderr).toContain("用户 (code 1) changed status from 404 to 410");
  await lock(catalog);
  expect(read("lock.json").trimStart()).toBe(original);
});

test("a lock in a code page is read with the catalog's --encoding, and never guessed", async () => {
  await lock(catalog);
  const gbk = write("gbk.yaml", iconv.encode(catalog, "gbk"));
  expect((await check(gbk, "--encoding", "gbk")).exit).toBe(0);
  write("lock.json", iconv.encode(read("lock.json"), "gbk"));
  expect((await check(gbk, "--encoding", "gbk")).exit).toBe(0);
  expect((await check("e.yaml")).stderr).toContain("lock.json:4: error: This line is not UTF-8");
});

test.each([
  ['{ "name": "my-app" }', "lock.json: error: This is not a lock file"],
  ['{ "lockVersion": 4 }', "Upgrade errpack"],
  ['{ "lockVersion": "2" }', "lockVersion is not a number"],
  ['{\n<<<<<<< HEAD\n"lockVersion": 1 }', "lock.json:2: error: The lock has a merge conflict"],
  ['{ "lockVersion": 1, "errors": [\n{ "code": 1 }] }', "lock.json:2: error: This entry lacks"],
  ['{ "lockVersion": 2, "errors": [\n{}\n{}] }', "lock.json:3: error: The lock is not valid JSON"],
  [read(version2).replace('"packer": "packer"', '"packer": "p"'), "lacks a sound packer"],
  [read(version2).replace('"data.id": "integer"', '"data.id": 1'), "lacks a sound data"],
  [read(version3).replace('"method": "GET",', ""), "lacks a sound method"],
  [read(version3).replace('"file": "text/csv",', ""), "lacks a sound data"],
  [read(version2).slice(0, 900), "The lock is not valid JSON"],
])("a faulty lock neither passes a check nor is overwritten: %#", async (text, fault) => {
  write("lock.json", text);
  const failure = { exit: 1, stdout: "", stderr: expect.stringContaining(fault) };
  expect(await lock("1: One")).toEqual(failure);
  expect(await check("e.yaml")).toEqual(failure);
  expect(read("lock.json")).toBe(text);
});

test("a module of routes alone is guarded, with the errors that they list", async () => {
  const exportsWith = (status, details) => {
    const { Gone } = defineErrors({ Gone: { code: 1, status, msg: "Gone", details } });
    return { User: z.object({}), get: problem().route({ errors: [Gone] }) };
  };
  const was = exportsWith(404, z.object({ id: z.int() }));
  const { stdout } = await checkChange(was, was, "--strict");
  expect(stdout).toBe("1 entry, 1 route, 0 warnings, no breaking change\n");
  const { stderr } = await checkChange(was, exportsWith(410, z.object({})));
  expect(stderr).toContain("Gone (code 1) changed status from 404 to 410");
  expect(stderr).toContain("In Gone: details.id (integer) was removed");
});

test("a packer with no entry can be locked, but gives no codes to generate", async () => {
  const exports = { packer: problem() };
  expect((await checkChange(exports, exports, "--strict")).exit).toBe(0);
  expect(await errpack("generate", moduleOf(exports), "--out", "e.go")).toMatchObject({
    exit: 1,
    stderr: expect.stringContaining("exports no catalog"),
  });
});
