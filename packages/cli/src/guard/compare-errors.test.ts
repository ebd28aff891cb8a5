import { expect, test } from "vitest";
import { errpack, useEmptyProject, write } from "../testing/project.ts";

useEmptyProject();

const a = "A: { code: 101, status: 404, msg: First }";
const b = "B: { status: 409, msg: Second }";

async function change(before, after) {
  await errpack("lock", write("e.yaml", before.join("\n")), "--out", "lock.json");
  return errpack("check", write("e.yaml", after.join("\n")), "--lock", "lock.json");
}

test.each([
  ["an addition", [a, b, "C: { msg: Third }"]],
  ["a deprecation", [a, "B: { status: 409, msg: Second, deprecated: true }"]],
  ["rewording", [a, "B: { status: 409, msg: { en: Other, de: Anders } }"]],
  ["reordering", ["B: { code: 102, status: 409, msg: Second }", a]],
])("%s passes", async (_, after) => {
  expect(await change([a, b], after)).toMatchObject({
    exit: 0,
    stdout: expect.stringContaining("no breaking change"),
  });
});

test.each([
  ["a removal", [a], "lock.json:5: error: B (code 102) was removed. Put it back"],
  [
    "an insertion",
    [a, "New: { msg: New }", b],
    "e.yaml:3: error: B was renumbered from 102 to 103, and 102 is reused for New. Its code counts up",
  ],
  [
    "a new number",
    [a, "B: { code: 200, status: 409, msg: Second }"],
    "B was renumbered from 102 to 200. Set its code back to 102",
  ],
  ["a code turned to text", [a, 'B: { code: "102", status: 409, msg: B }'], 'from 102 to "102"'],
  ["reuse", [a, "C: { status: 500, msg: Third }"], "was B (status 409) and is reused for C"],
  ["a new name", [a, "Bee: { status: 409, msg: Second }"], "Code 102 was B and is now Bee"],
  ["a new status", [a, "B: { status: 400, msg: Second }"], "changed status from 409 to 400"],
])("%s fails", async (_, after, fault) => {
  const { exit, stderr } = await change([a, b], after);
  expect(exit).toBe(1);
  expect(stderr).toContain(fault);
});

test("a faulty entry is not also called removed", async () => {
  const { stderr } = await change([a, b], [a, "B: { status: 9, msg: Second }"]);
  expect(stderr).toContain("faulty status");
  expect(stderr).not.toContain("removed");
});

test("nameless entries are followed by their messages", async () => {
  const before = ["1: First", "2: Second"];
  expect((await change(before, ["1: First", "2: Reworded", "3: First"])).exit).toBe(0);
  const { exit, stderr } = await change(before, ["1: First", "2: Inserted", "3: Second"]);
  expect(exit).toBe(1);
  expect(stderr).toContain('The error "Second" was renumbered from 2 to 3');
});
