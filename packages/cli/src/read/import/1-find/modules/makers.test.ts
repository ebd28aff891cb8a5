// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the sources hold templates
import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import {
  entriesIn,
  errpack,
  read,
  refusalOf,
  useEmptyProject,
  write,
} from "../../../../testing/project.ts";

useEmptyProject();
const source = (...lines) => write("e.ts", lines.join("\n"));

const base =
  "class Fault extends Error { constructor(readonly code, readonly status = 500, text) { super(text); } }";
const two = {
  NoShelf: { code: 1001, status: 404, msg: "No shelf {id}" },
  Closed: { code: 1002, status: 409, msg: "We are closed" },
};
const classes = [
  "class NoShelf extends Fault { constructor(id) { super(1001, 404, `No shelf ${id}`); } }",
  'class Closed extends Fault { constructor(text = "We are closed") { super(1002, 409, text); } }',
];
const shopError = base.replace("Fault", "ShopError");

test.each([
  ["classes, with their base", [base, ...classes].map((line) => `export ${line}`)],
  [
    "classes in a default export",
    [base, ...classes, "export default { Fault, NoShelf, Closed, errorHandler() {} };"],
  ],
  [
    "classes beside a table of statuses",
    [base, ...classes, "export { NoShelf, Closed }; export const HTTP = { OK: 200, GONE: 410 };"],
  ],
  [
    "functions",
    [
      "const createError = (code, status, message) => ({ code, status, message });",
      "export const NoShelf = (id) => createError(1001, 404, `No shelf ${id}`);",
      'export function Closed(text = "We are closed") { return createError(1002, 409, text); }',
    ],
  ],
  [
    "an object of functions",
    [
      shopError,
      "export const Errors = {",
      "NoShelf: (id) => new ShopError(1001, 404, `No shelf ${id}`),",
      'Closed: () => ({ code: 1002, status: 409, message: "We are closed" }) };',
    ],
  ],
  [
    "static methods",
    [
      `export default ${shopError.slice(0, -1)}`,
      "static NoShelf(id) { return new ShopError(1001, 404, `No shelf ${id}`); }",
      'static Closed() { return new ShopError(1002, 409, "We are closed"); } }',
    ],
  ],
  [
    "classes that keep a response",
    [
      'class Http extends Error { constructor(readonly response, readonly status) { super("Http"); } }',
      "export class NoShelf extends Http { constructor(id) { super({ code: 1001, message: `No shelf ${id}` }, 404); } }",
      'export class Closed extends Http { constructor() { super({ code: 1002, message: "We are closed" }, 409); } }',
    ],
  ],
])("%s", async (_, lines) => {
  expect(await entriesIn(source(...lines))).toEqual(two);
  expect((await errpack("check", "e.ts")).stderr).not.toContain("warning");
});

test("a message that the caller gives is a slot", async () => {
  source('export class Gone extends Error { statusCode = 410; status = "fail"; }');
  expect(await entriesIn("e.ts")).toEqual({
    Gone: { code: "Gone", status: 410, msg: "{message}" },
  });
});

test("a base class alone is no catalog", async () => {
  const file = source(`export ${base.replace("Fault", "ApiError")}`);
  expect(await refusalOf(file)).toContain("exports no catalog");
});

test("no other function runs, and no class beside a table", async () => {
  const touch =
    'import { writeFileSync } from "node:fs"; const touch = () => writeFileSync("ran", "");';
  source(
    touch,
    base,
    ...classes.map((line) => `export ${line}`),
    "export const notSaved = () => touch();",
    "export const notSet = () => { process.exitCode = 9; };",
    "export const notSent = () => new TypeError(touch());",
  );
  expect((await errpack("check", "e.ts")).stderr).toMatch(
    /warning: Left out notSaved, notSet, notSent/,
  );
  expect(process.exitCode).not.toBe(9);
  source(
    touch,
    "export enum ErrorCode { Closed = 1002 }",
    "export class A extends Error { status = 400; x = touch(); }",
    "export class B extends A {}",
  );
  expect(Object.keys(await entriesIn("e.ts"))).toEqual(["Closed"]);
  expect(existsSync("ran")).toBe(false);
});

test("a factory among a table's entries is one of them, with slots for what it picks", async () => {
  source(
    'export const Errors = { Closed: { code: 1002, status: 409, msg: "We are closed" },',
    'Full: { code: 1003, msg: "Full" },',
    "NoShelf: ({ id }) => ({ code: 1001, status: 404, msg: `No shelf ${id}` }) };",
    "export default Errors;",
  );
  expect(await entriesIn("e.ts")).toMatchObject(two);
  expect((await errpack("check", "e.ts")).stderr).not.toContain("warning");
});

test("beside a table, a class with another code is a warning", async () => {
  source(
    'export enum ErrorCode { IS_SHUT = "IS_SHUT" }',
    'export class Shut extends Error { code = "IS_SHUT"; }',
    'export class Full extends Error { code = "IS_FULL"; }',
  );
  expect((await errpack("check", "e.ts")).stderr).toContain("warning: Left out Full:");
});

test("classes with getters stand beside a ready error that keeps a response", async () => {
  source(
    "class ShopException {}",
    'export class A extends ShopException { get code() { return 1; } message = "One"; }',
    'export class B extends ShopException { get code() { return 2; } message = "Two"; }',
    'export const C = { status: 409, message: "Three", response: { code: 3, message: "Three" } };',
  );
  expect(await entriesIn("e.ts")).toMatchObject({ A: { code: 1 }, B: { code: 2 }, C: { code: 3 } });
});

test("each class is made once, and its base never", async () => {
  const counting =
    'import { appendFileSync } from "node:fs"; export class Fault extends Error { constructor(c, s, m) { super(m); this.code = c; this.status = s; appendFileSync("made", `${new.target.name} `); } }';
  await errpack(
    "explain",
    source(
      counting,
      ...classes.map((line) => `export ${line}`),
      "export const HTTP = { OK: 200, GONE: 410 };",
    ),
    "Closed",
  );
  expect(read("made").trim().split(" ").sort()).toEqual(["Closed", "NoShelf"]);
});

test.each([
  ["grams", "`Over ${grams / 1000} kg`", "Over {grams} kg", true],
  ["tries", "`Try ${tries + 1} failed`", "Try {tries} failed", true],
  ["at", "`Shut at ${new Date(at).toDateString()}`", "Shut at {at}", true],
  ["fields", "`Bad: ${Object.keys(fields)}`", "Bad: ", true],
  ["", "`Since ${new Date(0).getUTCFullYear()}`", "Since 1970", true],
  ["names", '`No ${names.join(", ")}`', "No {names}", false],
  ["names", '`No ${[...names].join("+")}`', "No {names}", false],
  ["id", '"No " + id.toUpperCase()', "No {id}", false],
  ["text", 'text || "Too heavy"', "Too heavy", false],
  ["options", 'options?.text ?? "Too heavy"', "Too heavy", false],
  ["reason", "reason", "{reason}", false],
  ["", '"NaN is no weight"', "NaN is no weight", false],
])("constructor(%s) with the message %s", async (parameter, message, msg, warns) => {
  source(
    base,
    `export class Heavy extends Fault { constructor(${parameter}) { super(1, 413, ${message}); } }`,
  );
  expect(await entriesIn("e.ts")).toEqual({ Heavy: { code: 1, status: 413, msg } });
  expect((await errpack("check", "e.ts")).stderr.includes("computes its message")).toBe(warns);
});

test("a class that leaves its status to the caller, or throws, is named with that cause", async () => {
  const plain =
    "class Fault extends Error { constructor(text, readonly status, readonly code) { super(text); } }";
  const asking =
    "export class Late extends Fault { constructor(text, status) { super(text, status); } }";
  expect(await refusalOf(source(plain, asking))).toContain("only the caller of Late knows");
  source(
    plain,
    asking,
    'export class Cold extends Fault { constructor(status) { super("Cold", status, 1); } }',
    'export class Odd extends Fault { constructor() { throw new Error("no way"); } }',
  );
  const { stderr } = await errpack("check", "e.ts");
  for (const fault of [
    "Late is left out",
    "Cold takes its status",
    "Odd throws when it is made (no way)",
  ]) {
    expect(stderr).toContain(`warning: ${fault}`);
  }
});

test("a class that chooses between two statuses gets a warning", async () => {
  source(
    base,
    'export class Shut extends Fault { constructor(n) { super(1, n > 5 ? 429 : 409, "Shut"); } }',
  );
  expect((await errpack("check", "e.ts")).stderr).toContain(
    "warning: Shut chooses its status, which is read as 409",
  );
});

test("a factory may build a class that is a default import", async () => {
  write("shop-error.ts", `export default ${shopError}`);
  source(
    'import ShopError from "./shop-error.ts";',
    "export const NoShelf = (id) => new ShopError(1001, 404, `No shelf ${id}`);",
    'export const Closed = () => new ShopError(1002, 409, "We are closed");',
  );
  expect(await entriesIn("e.ts")).toEqual(two);
});

test("a base class's default is kept, whatever the parameter is called", async () => {
  source(
    'class Fault extends Error { constructor(readonly status, text) { super(text || "Oops"); } }',
    "export class Gone extends Fault { constructor(what) { super(410, what); } }",
  );
  expect((await entriesIn("e.ts")).Gone.msg).toBe("Oops");
});
