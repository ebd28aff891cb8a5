import { expect, test } from "vitest";
import { errpack, fixture, read, useEmptyProject, write } from "../testing/project.ts";

useEmptyProject();
const stored = fixture("stored/version-1.lock.json");
const lock = (text) => errpack("lock", write("e.yaml", text), "--out", "lock.json");

test("a stored lock of version 1 still guards its catalog", async () => {
  expect((await errpack("check", fixture("shop.yaml"), "--lock", stored)).exit).toBe(0);
  const changed = write("e.yaml", read(fixture("shop.yaml")).replace("status: 402", "status: 400"));
  expect((await errpack("check", changed, "--lock", stored)).stderr).toContain("from 402 to 400");
});

test("a lock has one line for each error, in order of code", async () => {
  await lock("{ B: { code: 10, msg: B }, A: { code: 9, status: 404, msg: A } }");
  expect(read("lock.json")).toBe(`{
  "lockVersion": 1,
  "errors": [
    { "code": 9, "name": "A", "status": 404 },
    { "code": 10, "name": "B", "status": 500 }
  ]
}
`);
});

test("locking again accepts a breaking change, and says so", async () => {
  await lock("A: { code: 1, msg: A }");
  const { exit, stderr } = await lock("A: { code: 2, msg: A }");
  expect(exit).toBe(0);
  expect(stderr).toContain("warning: Accepted a breaking change: A was renumbered from 1 to 2");
});

test.each([
  ['{ "name": "my-app" }', "lock.json: error: This is not a lock file"],
  ['{ "lockVersion": 2 }', "Upgrade errpack"],
  ['{\n<<<<<<< HEAD\n"lockVersion": 1 }', "lock.json:2: error: The lock has a merge conflict"],
  ['{ "lockVersion": 1, "errors": [\n{ "code": 1 }] }', "lock.json:2: error: This entry lacks"],
])("%j neither passes a check nor is overwritten", async (text, fault) => {
  write("lock.json", text);
  const failure = { exit: 1, stdout: "", stderr: expect.stringContaining(fault) };
  expect(await lock("1: One")).toEqual(failure);
  expect(await errpack("check", "e.yaml", "--lock", "lock.json")).toEqual(failure);
  expect(read("lock.json")).toBe(text);
});
