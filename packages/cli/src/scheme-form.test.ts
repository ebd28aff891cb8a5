import { expect, test } from "vitest";
import { catalogIn, errpack, refusalOf, useEmptyProject, write } from "./testing/project.ts";

useEmptyProject();
const withScheme = (scheme, entry = "code: 100101, status: 404") =>
  write("e.yaml", `scheme: ${scheme}\nerrors:\n  A: { ${entry}, msg: A }`);

test.each([
  "service",
  { extends: "service", statuses: [404, 500] },
  { name: "shop", parts: [{ name: "team", digits: 6, labels: { 100101: "Web" } }] },
])("the scheme %j is written as it was read", async (scheme) => {
  expect((await catalogIn(withScheme(JSON.stringify(scheme)))).scheme).toEqual(scheme);
});

test("a scheme gives entries their status", async () => {
  const { stdout } = await errpack("explain", withScheme("http", "code: 40401001"), "A");
  expect(stdout).toContain("404 Not Found");
});

test("--scheme applies to a file that names none", async () => {
  const file = write("e.csv", "code,msg\n7,A");
  expect(await refusalOf(file, "--scheme", "module")).toContain("outside the module scheme");
});

test.each([
  ["modul", 'e.yaml:1: error: The scheme "modul" is unknown. Use layered, module'],
  ["{ extends: service, colour: red }", 'e.yaml:1: error: The scheme has an unknown key "colour"'],
  ["{ extends: service, labels: { team: {} } }", 'unknown key "team"'],
  ["{ extends: service, labels: { module: { one: A } } }", "Write labels as { 1: Users }"],
  ["{ name: shop }", 'e.yaml:1: error: The scheme "shop" has no parts'],
  ["{ extends: service, statuses: [500] }", "e.yaml:3: error: A has status 404, which"],
  ["{ extends: service, reserved: [[100100, 100199]] }", "e.yaml:3: error: A has code 100101"],
])("refuses the scheme %s", async (scheme, fault) => {
  expect(await refusalOf(withScheme(scheme))).toContain(fault);
});
