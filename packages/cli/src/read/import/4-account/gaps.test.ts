import { expect, test } from "vitest";
import { entriesIn, errpack, refusalOf, useEmptyProject, write } from "../../../testing/project.ts";

useEmptyProject();

test.each([
  "### 404 Not Found\n\nNo such loaf.\n\n### 409 Conflict\n\nThe oven is in use.",
  "- 404: No such loaf\n- 409: The oven is in use",
  "### 404 Not Found\n\n### 409 Conflict\n\n### 1001 No flour",
])("a status that heads an entry is its status: %j", async (page) => {
  expect(await entriesIn(write("e.md", page))).toMatchObject({
    E404: { status: 404 },
    E409: { status: 409 },
  });
  expect((await errpack("check", "e.md")).stderr).toContain("No flag pins it");
});

test.each([
  ["e.csv", "code,message,status\n1,One,404\n2,Two,"],
  ["e.csv", "code,message,status\n1,One,404\n2,Two"],
  ["e.csv", "code,message,status\n1,One,404\n2,Two,n/a"],
  ["e.csv", "name,code,status,msg\nE1,1,404,One\nE2,2,,Two"],
  [
    "e.json",
    '[{ "code": 1, "status": 404, "msg": "One" }, { "code": 2, "status": null, "msg": "Two" }]',
  ],
])("an empty status fails --strict: %s %j", async (file, text) => {
  const { exit, stderr } = await errpack("check", write(file, text), "--strict");
  expect([exit, stderr]).toEqual([1, expect.stringContaining("warning: E2 has an empty status")]);
});

test("the catalog's own status fills an empty one", async () => {
  write("e.csv", "code,message,status,catalog.status\n1,One,404,400\n2,Two,,");
  expect((await errpack("check", "e.csv", "--strict")).exit).toBe(0);
});

test("names stand in for a few empty messages, but not for most, nor for a heading", async () => {
  const rows = "code,message\nIS_COLD,Cold\nIS_HOT,Hot\n";
  expect((await entriesIn(write("e.csv", `${rows}IS_OFF,`))).IS_OFF.msg).toBe("IS_OFF");
  expect((await errpack("check", "e.csv")).stderr).toContain(
    "e.csv:4: note: IS_OFF has an empty message",
  );
  expect(await refusalOf(write("e.csv", `${rows}IS_A,\nIS_B,\nIS_C,`))).toContain("error: IS_A");
  expect(await refusalOf(write("e.csv", `${rows}Ovens,`))).toContain("error: Ovens");
});
