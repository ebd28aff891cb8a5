import { expect, test } from "vitest";
import { entriesIn, errpack, useEmptyProject, write } from "../../../../testing/project.ts";

useEmptyProject();
const yaml = (text) => write("e.yaml", text);
const namesIn = async (text, ...flags) => Object.keys(await entriesIn(yaml(text), ...flags));

test.each([
  [
    "{ saveFailed: Not saved, appError: { fileNotFound: No file }, errorSeverity: { low: Low, high: High } }",
    ["saveFailed", "appError.fileNotFound", "errorSeverity.low", "errorSeverity.high"],
  ],
  [
    "{ user: { notFound: No user }, order: { notFound: No order } }",
    ["user.notFound", "order.notFound"],
  ],
  ["errors: { a: { b: { tooBig: Too big } }, gone: It left }", ["a.b.tooBig", "gone"]],
  ["{ USER: { GONE: 1001 }, ORDER: { GONE: 2001 } }", ["USER.GONE", "ORDER.GONE"]],
  [
    "{ rule: { number: Must be a number, required: Is needed }, http: { 404: Not here } }",
    ["rule.number", "rule.required", "http.404"],
  ],
  ["{ en: { a: { b: One }, c: Two }, de: { a: { b: Eins }, c: Zwei } }", ["a.b", "c"]],
  [
    "{ a: { X: { code: 1, msg: A } }, b: { X: { code: 2, msg: B }, Y: { code: 3, msg: C } } }",
    ["a.X", "b.X", "Y"],
  ],
  ["{ A: { code: 1, msg: A }, more: { B: { code: 2, msg: B } } }", ["A", "B"]],
  ["codes: { GONE: 1001, ID: 1002, MESSAGE: 1003 }", ["GONE", "ID", "MESSAGE"]],
  ["{ a: { message: No user, fix: Try again }, b: No order, c: No shop }", ["a", "b", "c"]],
  ["{ saveFailed: Not saved, messages: { gone: It left } }", ["saveFailed", "messages.gone"]],
  ["{ version: 1.2, NO_USER: No user, NO_ORDER: No order }", ["NO_USER", "NO_ORDER"]],
  ["{ title: A title is needed, email: An address is needed }", ["title", "email"]],
  ["{ team: Web shop, texts: { NO_USER: No user } }", ["NO_USER"]],
  ["{ 401: Log in, 403: Keep out, default: Something failed }", ["E401", "E403", "default"]],
])("the names in %s", async (text, names) => {
  expect(await namesIn(text)).toEqual(names);
});

test.each([
  ["errors: { A: No user }\nsaveFailed: Not saved", "saveFailed"],
  ["errors: { A: No user }\nbuttons: { save: Save the file }", "buttons"],
  ["1: No user\nbusy: Come back later\n2: No order", "busy"],
])("what may be an entry in %j fails --strict", async (text, key) => {
  const { exit, stderr } = await errpack("check", yaml(text), "--strict");
  expect(exit).toBe(1);
  expect(stderr).toContain(`e.yaml:2: warning: Left out "${key}"`);
});

test("--only chooses among the top-level keys, and settles the warning", async () => {
  const text = "status: 400\nerrors: { A: No user }\nbuttons: { save: Save the file }";
  expect(await namesIn(text, "--only", "buttons")).toEqual(["save"]);
  expect(await errpack("check", "e.yaml", "--strict", "--only", "errors")).toMatchObject({
    exit: 0,
    stderr: expect.stringContaining("note: Left out by --only: buttons."),
  });
  expect(await errpack("check", "e.yaml", "--only", "nope")).toMatchObject({
    exit: 2,
    stderr: expect.stringContaining("the file has errors, buttons"),
  });
});
