import { describe, expect, test, vi } from "vitest";
import * as z from "zod/v4";
import { createPacker, defineErrors, ep } from "../../index.ts";

const shape = z.object({ code: ep.code(), msg: ep.msg() });
const Errors = defineErrors({
  Taken: { code: 1, status: 409, msg: "Taken" },
  Traced: { code: 2, status: 409, msg: "Traced", stack: true },
  Watched: { code: 3, status: 409, msg: "Watched", log: "warn" },
});

function lineFor(thrown, options = {}) {
  const lines = [];
  const write = (fields, msg) => lines.push(JSON.parse(JSON.stringify({ ...fields, msg })));
  const logger = { info: write, warn: write, error: write };
  createPacker(shape, { logger, ...options }).toResponse(thrown);
  expect(lines).toHaveLength(1);
  return lines[0];
}

const errorWith = (message, fields) => Object.assign(new Error(message), fields);

describe("a 4xx", () => {
  test("of the catalog has no error attached", () => {
    expect(lineFor(Errors.Taken())).not.toHaveProperty("err");
  });

  test("names its cause without reading the stack", () => {
    const get = vi.fn();
    const cause = Object.defineProperty(new Error("in use"), "stack", { get });
    expect(lineFor(Errors.Taken({ cause })).causes).toEqual([{ name: "Error", message: "in use" }]);
    expect(lineFor(cause, { map: [() => Errors.Taken] }).err.message).toBe("in use");
    expect(get).not.toHaveBeenCalled();
  });

  test.each(["Traced", "Watched"])("has stacks when its entry is %s", (name) => {
    const { causes } = lineFor(Errors[name]({ cause: new Error("in use") }));
    expect(causes[0].stack).toContain("line.test.ts");
  });

  test("lists an issue that has no code or no path", () => {
    const issues = [
      { path: ["a", 0], msg: "m" },
      { path: [], msg: "m", code: "custom" },
    ];
    expect(lineFor(Errors.Taken({ issues })).issues).toEqual(["a.0: invalid", "custom"]);
  });
});

describe("causes", () => {
  test.each(["original", "driverError", "originalError", "inner", "anyOtherKey"])(
    "are found under %s",
    (key) => {
      const inner = new Error("middle", { cause: new Error("root") });
      const { causes } = lineFor(errorWith("outer", { [key]: inner, again: inner }));
      expect(causes.map(({ message }) => message)).toEqual(["middle", "root"]);
    },
  );

  test("are not sought in getters, plain objects or methods", () => {
    const get = vi.fn();
    const thrown = errorWith("outer", { body: { message: "text" }, cause() {} });
    Object.defineProperty(thrown, "lazy", { get, enumerable: true });
    expect(lineFor(thrown)).not.toHaveProperty("causes");
    expect(get).not.toHaveBeenCalled();
  });

  test("under another key do not choose the response", () => {
    expect(lineFor(errorWith("outer", { original: Errors.Taken() })).status).toBe(500);
  });

  test("end at a cycle", () => {
    const outer = new Error("outer");
    Object.assign(outer, { inner: errorWith("inner", { outer }) });
    expect(lineFor(outer).causes).toHaveLength(1);
  });
});

test("an error that sets no name goes by its class", () => {
  class QuotaError extends Error {}
  expect(lineFor(new QuotaError("spent")).err.name).toBe("QuotaError");
});

describe("a database's message", () => {
  test.each([
    [
      "in another language",
      { routine: "pg_strtoint32", code: "22P02" },
      "ungültige Eingabesyntax für Typ integer: »hunter2«",
      "ungültige Eingabesyntax für Typ integer: [redacted]",
    ],
    [
      "after Knex's statement for SQLite",
      { code: "SQLITE_CONSTRAINT" },
      "insert into `t1` (`a`, `b`) select 'it''s - me', 42 - UNIQUE constraint failed: t1.a",
      "insert into `t1` (`a`, `b`) select ?, ? - UNIQUE constraint failed: t1.a",
    ],
    [
      "of SQL Server",
      {},
      "Violation of UNIQUE KEY constraint 'uq_email'. The duplicate key value is (a@b.test).",
      "Violation of UNIQUE KEY constraint 'uq_email'. The duplicate key value is [redacted]",
    ],
    [
      "with a value longer than a line may be",
      {},
      `Duplicate entry '${"x".repeat(1e6)}' for key 'email'`,
      "Duplicate entry [redacted] for key 'email'",
    ],
  ])("loses its value %s", (_case, fields, message, logged) => {
    expect(lineFor(errorWith(message, fields)).msg).toBe(logged);
  });

  test("loses its value in a note and in internal", () => {
    const failure = new Error("Duplicate entry 'hunter2' for key 'email'");
    const fail = () => {
      throw failure;
    };
    const line = lineFor("x", { map: [fail, () => Errors.Taken({ internal: failure })] });
    expect([line.notes[0], line.internal.message]).toEqual([
      "map[0] threw: Duplicate entry [redacted] for key 'email'",
      "Duplicate entry [redacted] for key 'email'",
    ]);
  });
});

test.each([
  "Config validation failed: PORT is required",
  'Cannot read "a.json" - 3 tries',
  "select a plan first - 2 are left",
  "Cannot read properties of undefined (reading 'id')",
])("other text stays whole: %s", (message) => {
  expect(lineFor(new Error(message)).msg).toBe(message);
});
