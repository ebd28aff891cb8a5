// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the sources hold templates
import { expect, test } from "vitest";
import {
  entriesIn,
  errpack,
  installErrpack,
  refusalOf,
  useEmptyProject,
  write,
} from "../../../../testing/project.ts";

useEmptyProject();
const source = (...lines) => write("e.ts", lines.join("\n"));
const check = (...flags) => errpack("check", "e.ts", "--strict", ...flags);

const codes = "export enum Code { NoUser = 1001, NoOrder }";
const texts = 'export const Texts = { [Code.NoUser]: "No user", [Code.NoOrder]: "No order" };';
const two = { NoUser: { code: 1001, msg: "No user" }, NoOrder: { code: 1002, msg: "No order" } };

test.each([
  ["an enum and a map", [codes, texts]],
  ["an enum and a default export", [codes, texts.replace("const Texts =", "default")]],
  [
    "an enum and rows",
    [
      codes,
      'export const all = [{ code: 1001, msg: "No user" }, { code: 1002, msg: "No order" }];',
    ],
  ],
  [
    "maps with the same names",
    [codes, 'export const Texts = { NoUser: "No user", NoOrder: "No order" };'],
  ],
  ["a bundle", [codes.slice(7), texts.slice(7), "export default { Code, Texts, isKnown() {} };"]],
  [
    "helpers beside them",
    [
      codes,
      texts,
      "export enum Severity { Low, High }",
      "export const HTTP = { OK: 200, GONE: 410 }, PAGE = 20;",
      "export class AppError extends Error {}",
    ],
  ],
  [
    "comments after and above",
    [
      "export enum Code {",
      "// Users",
      "NoUser = 1001, // No user",
      "/**\n * No order\n * @since 2\n */",
      "NoOrder,",
      "}",
    ],
  ],
  [
    "a comment above each",
    ["export const Code = {", "// No user", "NoUser: 1001,", "// No order", "NoOrder: 1002,", "};"],
  ],
  [
    "constants",
    [
      "export const NoUser: number = 1001; // No user",
      "export const NoOrder = 1002; /* No order */",
    ],
  ],
  [
    "a method among lists",
    ['export default { NoUser: [1001, "No user"], NoOrder: [1002, "No order"], get(code) {} };'],
  ],
  [
    "static members",
    [
      "class Fault { constructor(readonly code, readonly message) {} }",
      'export class Faults { static NoUser = new Fault(1001, "No user"); static NoOrder = new Fault(1002, "No order"); }',
    ],
  ],
  [
    "instances of Error",
    [
      "const make = (code, text) => Object.assign(new Error(text), { code });",
      'export const NoUser = make(1001, "No user");',
      'export const NoOrder = make(1002, "No order");',
    ],
  ],
])("%s", async (_, lines) => {
  expect(await entriesIn(source(...lines))).toEqual(two);
  expect((await check()).stderr).not.toContain("warning");
});

test("CommonJS, with numbers that map back to their names", async () => {
  const file = write("e.cjs", 'exports.NoUser = 1001; // No user\nexports[1001] = "NoUser";');
  expect(await entriesIn(file)).toEqual({ NoUser: two.NoUser });
});

test("statuses, translations and other facts are joined too", async () => {
  source(
    'export enum Code { NoUser = "no_user" }',
    "export const textsEn = new Map([[Code.NoUser, (id) => `No user ${id}`]]);",
    'export const textsDe = { [Code.NoUser]: "Kein Benutzer {id}" };',
    "export const sent = { [Code.NoUser]: 404 }, retry = { [Code.NoUser]: false };",
  );
  expect(await entriesIn("e.ts")).toEqual({
    NoUser: {
      code: "no_user",
      status: 404,
      msg: { en: "No user {id}", de: "Kein Benutzer {id}" },
      meta: { retry: false },
    },
  });
});

test("a heading or a disabled entry is no message, so the name stands in", async () => {
  source(
    "export enum Code {",
    "// Users",
    "A = 1,",
    "B = 2, // TODO: remove",
    "// C = 3,",
    "D = 4,",
    "}",
  );
  expect(Object.values(await entriesIn("e.ts")).map(({ msg }) => msg)).toEqual(["A", "B", "D"]);
  expect((await check()).stderr).toContain(
    "note: 3 entries have no message, so the name stands in",
  );
});

test("several enums are one catalog, and a message with no name is kept", async () => {
  source(
    "export enum UserErrors { Gone = 1001 }",
    "export enum OrderErrors { Gone = 2001 }",
    'export const Texts = { 1001: "No user", 2001: "No order", 9: "Busy now" };',
  );
  expect(await entriesIn("e.ts")).toMatchObject({
    "UserErrors.Gone": { code: 1001, msg: "No user" },
    "OrderErrors.Gone": { code: 2001, msg: "No order", meta: { group: "OrderErrors" } },
    E9: { code: 9, msg: "Busy now" },
  });
});

test.each([
  [
    [
      'export const Errors = { A: { code: 1, msg: "A" } };',
      'export const More = { B: { code: 2, msg: "B" } };',
    ],
    "e.ts:2: warning: Left out More",
  ],
  [
    ['export default { A: { code: 1, msg: "A" },', 'A: { code: 2, msg: "B" } };'],
    'e.ts:2: warning: "A" is given twice (lines 1 and 2)',
  ],
  [
    ['export default { A: "No user",', "NO_ORDER: (id) => id.toString() };"],
    'e.ts:2: warning: Left out "NO_ORDER"',
  ],
  [
    [
      "export enum Code { A = 1, B, C }",
      'export const Errors = { A: { code: 1, msg: "A" }, B: { code: 2, msg: "B" } };',
    ],
    'e.ts:1: warning: Left out "C" of Code',
  ],
  [[codes, 'export const NO_SHOP = "No such shop";'], "e.ts:2: warning: Left out NO_SHOP"],
  [
    [codes, "export enum Role { Admin }", 'export const LABELS = { [Role.Admin]: "The boss" };'],
    "e.ts:3: warning: Left out LABELS",
  ],
])("a lost entry fails --strict: %j", async (lines, warning) => {
  source(...lines);
  expect(await check()).toMatchObject({ exit: 1, stderr: expect.stringContaining(warning) });
});

test("--only chooses the exports, and --map their roles", async () => {
  source(codes, texts, texts.replace("Texts", "Messages").replaceAll('"No ', '"Sorry, no '));
  expect(await refusalOf("e.ts")).toContain('--map "msg=Texts"');
  expect(await entriesIn("e.ts", "--only", "Code,Texts")).toEqual(two);
  expect((await entriesIn("e.ts", "--map", "msg=Messages")).NoUser.msg).toBe("Sorry, no user");
});

test("a fault has the line of its enum member", async () => {
  expect(
    await refusalOf(source("export enum Code {", "A = 1,", "B = 2,", "C = 1,", "}")),
  ).toContain("e.ts:4: error: A and C both have code 1 (lines 2 and 4)");
});

test("packers, schemas and services give no warning", async () => {
  installErrpack();
  source(
    'import { createPacker, defineErrors, ep } from "errpack";',
    'import * as z from "zod";',
    'const errors = defineErrors({ A: { code: 1, msg: "A" } });',
    "export const User = z.object({ code: z.number(), message: z.string() });",
    "export const api = { packer: createPacker(z.object({ code: ep.code() }), { errors }) };",
    'export const config = { banner: "Welcome to the shop" }, service = { self: {} };',
    "service.self = service;",
  );
  expect(await check()).toMatchObject({ exit: 0, stdout: "1 entry, 0 warnings\n" });
});

test("a table with codes and one without are two catalogs, unless one dwarfs the other", async () => {
  const table = (names) =>
    `export const ERRORS = { ${[...names].map((name) => `${name}: { status: 400, msg: "No" }`)} };`;
  const foreign = 'export const DATABASE_ERRORS = { BAD_ID: "22P02" };';
  expect(await refusalOf(source(foreign, table("AB")))).toContain("Any of DATABASE_ERRORS, ERRORS");
  expect(Object.keys(await entriesIn(source(foreign, table("ABCD"))))).toEqual([..."ABCD"]);
  expect((await check()).stderr).toContain("e.ts:1: warning: Left out DATABASE_ERRORS");
});

test("constants that spell their own names are entries, and a look-up by text is not", async () => {
  source(
    'export const SERVER_ERROR = "SERVER_ERROR";',
    'export enum FileErrors { EMPTY_FILE = "EMPTY_FILE" }',
    'export const ERRORS_BY_TEXT = { "It is empty": 1001 };',
  );
  expect(Object.keys(await entriesIn("e.ts"))).toEqual(["SERVER_ERROR", "EMPTY_FILE"]);
});

test("statuses by name, statics of a function, and a helper called message", async () => {
  source(codes, "export const Statuses = { NoUser: 404, NoOrder: 302 };");
  expect((await entriesIn("e.ts")).NoOrder.status).toBe(302);
  source("export default function Fault() {}", "Fault.NO_USER = 1001;");
  expect((await entriesIn("e.ts")).NO_USER.code).toBe(1001);
  source('export default { noUser: "No user", message(code) {} };');
  expect(Object.keys(await entriesIn("e.ts"))).toEqual(["noUser"]);
});

test("an exit code is no code beside a message", async () => {
  source(
    "export const EXIT_CODES = { NO_SHELF: 2, CLOSED: 3 };",
    'export const MESSAGES = { NO_SHELF: "No shelf", CLOSED: "We are closed" };',
    "export function exitCodeOfError() {}",
  );
  expect((await entriesIn("e.ts")).CLOSED).toMatchObject({
    code: "CLOSED",
    meta: { EXIT_CODES: 3 },
  });
  expect((await check()).stderr).not.toContain("warning");
});

test("keys that are codes go with other codes, and a look-up by text names none", async () => {
  source(
    'export const DISK_ERRORS = [{ code: "D-01", msg: "Disk full" }];',
    'export const NET_ERRORS = { "N-01": "No route" };',
    'export const ERRORS_BY_TEXT = { "host is down": "N-01" };',
  );
  expect(await entriesIn("e.ts")).toMatchObject({ "D-01": {}, "N-01": { code: "N-01" } });
});

test("an index of the entries beside it is not read again", async () => {
  source(
    "export class Fault { static byCode = new Map();",
    "constructor(readonly code, readonly msg) { Fault.byCode.set(code, this); }",
    'static NoUser = new Fault(1001, "No user"); static NoOrder = new Fault(1002, "No order"); }',
  );
  expect(await entriesIn("e.ts")).toEqual(two);
});

test("an import may use the paths of tsconfig.json", async () => {
  write("tsconfig.json", '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }');
  write("src/codes.ts", codes);
  const file = write(
    "src/errors/e.ts",
    `import { Code } from "@/codes"; export { Code };\n${texts}`,
  );
  expect(await entriesIn(file)).toEqual(two);
});

test("beside codes that spell their names, each key is its code", async () => {
  source(
    'export enum ErrorCode { SHUT = "SHUT" }',
    'export const SHELF_ERRORS = { FULL: "It is full" };',
  );
  expect((await entriesIn("e.ts")).FULL).toMatchObject({ code: "FULL", msg: "It is full" });
});

test("a list of the keys beside it is no entry", async () => {
  source('export const Errors = { values: ["is_shut"], is_shut: "is_shut" };');
  expect(Object.keys(await entriesIn("e.ts"))).toEqual(["is_shut"]);
});

test("exports that later ones replace are a warning", async () => {
  write("e.cjs", "module.exports = { SHUT: 1001 };\nmodule.exports = { FULL: 1002 };");
  expect((await errpack("check", "e.cjs")).stderr).toContain("e.cjs:1: warning: Left out what");
});
