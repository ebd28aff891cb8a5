import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import * as z from "zod/v4";
import { builtin, createPacker, defineErrors, ep } from "../../index.ts";

class AppError extends Error {
  constructor(message, fields) {
    super(message);
    Object.assign(this, fields);
  }
}

const shape = z.object({
  code: ep.code(z.union([z.number(), z.string()])),
  msg: ep.msg(),
  issues: ep.issues().optional(),
});

function answer(thrown, options = { trust: [AppError] }, schema = shape) {
  const lines = [];
  const write = (fields) => lines.push(fields);
  const logger = { info: write, warn: write, error: write };
  const packer = createPacker(schema, { logger, ...options });
  const { status, headers } = packer.render(thrown);
  return { status, headers, body: packer.packWithInfo(thrown), notes: lines[0].notes };
}

describe("a trusted error", () => {
  test.each([{ status: 404 }, { statusCode: 404 }, { status: "fail", statusCode: 404 }])(
    "keeps the status in %j, and its message",
    (fields) => {
      const { status, body, notes } = answer(new AppError("No {id} here", fields));
      expect([status, body, notes]).toEqual([404, { code: 4005, msg: "No {id} here" }, undefined]);
    },
  );

  test.each([{}, { status: 200 }, { status: 302 }, { status: "404" }, { status: 600 }])(
    "with %j is unknown",
    (fields) => {
      const { status, body, notes } = answer(new AppError("private", { code: 7, ...fields }));
      expect([status, body]).toEqual([500, { code: 5900, msg: "unknown error" }]);
      expect(notes).toEqual([expect.stringContaining("it has no status")]);
    },
  );

  test.each([
    [{ statusCode: 200, errorCode: "E-7" }, 200, "E-7"],
    [{ statusCode: 202, code: 7 }, 202, 7],
    [{ statusCode: 204, code: 7 }, 200, 7],
    [{ statusCode: 200 }, 200, 4004],
    [{ statusCode: 200, code: builtin.OK.code }, 200, 4004],
  ])("with %j is a failure that is sent with a 2xx", (fields, status, code) => {
    const thrown = new AppError("Out of credit", fields);
    expect(answer(thrown)).toMatchObject({ status, body: { code, msg: "Out of credit" } });
    expect(answer(thrown, { trust: [Error, Object, () => true] }).status).toBe(500);
  });

  test.each([
    [{ status: 503, code: 7 }, "unknown error"],
    [{ status: 404, code: 7, expose: false }, "not found error"],
  ])("with %j keeps its message to itself", (fields, msg) => {
    const errors = [{ field: "a", message: "private" }];
    const { status, body } = answer(new AppError("private", { ...fields, errors }));
    expect([status, body]).toEqual([fields.status, { code: 7, msg }]);
  });

  test.each([
    { "Retry-After": 9, "Set-Cookie": "a=1" },
    new Headers({ "retry-after": "9", "set-cookie": "a=1" }),
  ])("sends its headers, but no cookie", (given) => {
    const { headers } = answer(new AppError("Slow", { status: 429, headers: given }));
    expect([headers["retry-after"], headers["set-cookie"]]).toEqual(["9", undefined]);
  });

  test.each([
    [z.number(), { code: 7 }, 7],
    [z.number(), { code: "NO_USER" }, 4005],
    [z.number(), { code: "NO_USER", errorCode: 7 }, 7],
    [z.number(), { code: 1.5 }, 4005],
    [z.number(), { code: builtin.OK.code }, 4005],
    [z.number().min(1000), { code: 7 }, 4005],
    [z.string(), { errorCode: "NO_USER" }, "NO_USER"],
    [z.string(), { code: 7 }, "7"],
    [z.string(), { code: "" }, "4005"],
  ])("sends a code that the shape can hold (%#)", (schema, fields, code) => {
    const thrown = new AppError("x", { status: 404, ...fields });
    expect(answer(thrown, undefined, z.object({ code: ep.code(schema) })).body).toEqual({ code });
  });

  test("sends its code through the member of a union that holds it", () => {
    const union = z.union([
      z.object({ code: ep.code(z.literal(2000)), data: ep.data(z.string()) }),
      z.object({ code: ep.code(), msg: ep.msg() }),
    ]);
    const thrown = new AppError("x", { status: 404, code: 7 });
    expect(answer(thrown, undefined, union).body).toEqual({ code: 7, msg: "x" });
  });

  test.each([
    { issues: [{ path: ["items", 0], message: "Too few" }] },
    { errors: [{ field: "items[0]", message: "Too few", value: "private" }] },
    { details: [{ param: "items.0", msg: "Too few, received private" }] },
  ])("keeps the issues in %j, and its own status", (fields) => {
    const { Invalid } = defineErrors({ Invalid: { code: 1, status: 422, msg: "Invalid" } });
    const options = { trust: [AppError], fallbacks: { invalid: Invalid } };
    const { status, body } = answer(new AppError("Bad", { status: 400, ...fields }), options);
    const issues = [{ path: "items.0", msg: "Too few", code: "invalid" }];
    expect([status, body]).toEqual([400, { code: 1, msg: "Bad", issues }]);
  });

  test("repeats no value in an issue", () => {
    const details = [
      { path: ["pin"], message: '"pin" with value "9182" fails', context: { value: "9182" } },
    ];
    const { body } = answer(new AppError("Bad", { status: 400, details }));
    expect(body.issues).toEqual([{ path: "pin", msg: "Invalid value", code: "invalid" }]);
  });

  test("gives way to map, and to an ErrPack among its causes", () => {
    const map = [() => builtin.NoRecord];
    const thrown = new AppError("x", { status: 400 });
    expect(answer(thrown, { trust: [AppError], map }).body.code).toBe(5702);
    thrown.cause = builtin.NoCache();
    expect(answer(thrown).body.code).toBe(5602);
  });
});

describe("the list", () => {
  function OldError(message) {
    this.message = message.trim();
    this.status = 404;
  }
  OldError.prototype = Object.create(Error.prototype);
  class NoError {
    status = 404;
  }
  const operational = (error) => error.isOperational === true;

  test.each([
    ["a subclass", AppError, new (class extends AppError {})("x", { status: 404 })],
    ["a constructor function", OldError, new OldError("x")],
    ["a class that is no Error", NoError, new NoError()],
    ["a predicate", operational, { status: 404, isOperational: true }],
    ["another realm", Error, runInNewContext("Object.assign(new Error(), { status: 404 })")],
  ])("takes %s, and nothing else", (_, rule, thrown) => {
    expect(answer(thrown, { trust: [rule] }).status).toBe(404);
    const other = answer({ status: 404 }, { trust: [rule] });
    expect([other.status, other.notes.length]).toEqual([500, 1]);
  });

  test.each([
    [() => JSON.parse(""), "trust[0] threw"],
    [() => Promise.reject(new Error()), "trust[0] returned a promise"],
  ])("survives a faulty predicate (%#)", (rule, text) => {
    const { status, notes } = answer(new AppError("x", { status: 404 }), { trust: [rule] });
    expect([status, notes[0]]).toEqual([500, expect.stringContaining(text)]);
  });

  test.each([[AppError], [["AppError"]], [[undefined]]])("refuses %j at start-up", (trust) => {
    expect(() => createPacker(shape, { trust })).toThrow("an array of classes and functions");
  });

  test("is inherited by a route", () => {
    const route = createPacker(shape, { trust: [AppError] }).route({});
    expect(route.render(new AppError("x", { status: 404 })).status).toBe(404);
  });
});

describe("an error that is not trusted", () => {
  test("is a 500, whose log line names its class and the option", () => {
    const { status, notes } = answer(new AppError("x", { statusCode: 404 }), {});
    expect([status, notes]).toEqual([
      500,
      [expect.stringMatching(/AppError: .*404.* option trust$/)],
    ]);
  });

  test.each([
    { response: { status: 401 } },
    { responseBody: "" },
    { clerkError: true },
    { __dgError: true },
    { headers: { date: "Thu, 01 Jan 2015 00:00:00 GMT" } },
    { headers: new Headers({ "content-length": "0" }) },
  ])("is one that carries a reply, as in %j", (fields) => {
    const thrown = new AppError("private", { status: 401, ...fields });
    const { status, notes } = answer(thrown, { trust: [AppError, Error, () => true] });
    expect([status, notes]).toEqual([500, [expect.stringContaining("another service's reply")]]);
    expect(answer(thrown, {}).notes).toBeUndefined();
  });

  const madeIn = (...frames) => {
    const stack = ["Error: x", ...frames].join("\n    at ");
    return new AppError("x", { status: 401, stack });
  };
  const afterWaiting = [
    "process.processTicksAndRejections (node:internal/process/task_queues:95:5)",
    "async handler (/app/routes.js:1:1)",
  ];

  test("cannot be made to look like the app's by frames in its message", () => {
    const message = "no\n    at find (/app/users.js:1:1)";
    const stack = `Error: ${message}\n    at call (/app/node_modules/pay/index.js:1:1)`;
    expect(answer(new AppError(message, { status: 401, stack }), { trust: [Error] }).status).toBe(
      500,
    );
  });

  test.each([
    [500, "call (/express-app/node_modules/@pay/sdk/index.js:1:1)"],
    [500, "C:\\app\\node_modules\\pay\\index.js:1:1"],
    [401, "verify (/app/node_modules/express-api-key/index.js:1:1)"],
    [401, "find (/app/users.js:1:1)"],
  ])("under Error alone is a %i if it was made by %s", (status, frame) => {
    const thrown = madeIn(frame, ...afterWaiting);
    expect(answer(thrown, { trust: [Error] }).status).toBe(status);
    expect(answer(thrown, { trust: [AppError] }).status).toBe(401);
  });
});
