import { describe, expect, test } from "vitest";
import * as z from "zod";
import {
  builtin,
  codeMsgData,
  defineErrors,
  ErrPack,
  ep,
  google,
  jsonApi,
  jsonRpc,
  problem,
} from "../../index.ts";

const reference = "https://example.com/problems/no-seats";
const Errors = defineErrors({
  NoSeats: { code: 7, status: 403, title: "No seats", msg: { en: "Only {left} left" }, reference },
  Plain: { status: 409, title: "Own title", msg: "Try again" },
});
const noSeats = Errors.NoSeats({ params: { left: 2, unused: "x" }, details: { shows: [8] } });
const invalid = builtin.InputBody({
  issues: [
    { path: ["data", "title"], msg: "Too short", code: "too_small" },
    { path: ["sort"], msg: "Unknown key", code: "enum", source: "query" },
  ],
});

describe("problem", () => {
  test("has the members of RFC 9457, with details at the top level", () => {
    const { status, headers, body } = problem().render(noSeats, { path: "/book?x=1" });
    expect([status, headers["content-type"]]).toEqual([403, "application/problem+json"]);
    expect(JSON.parse(body)).toEqual({
      type: reference,
      title: "No seats",
      status: 403,
      detail: "Only 2 left",
      instance: "/book",
      code: 7,
      shows: [8],
    });
  });

  test("with no reference, is about:blank with the status phrase", () => {
    const error = Errors.Plain({ details: { status: 200, type: "x" } });
    expect(problem().pack(error)).toMatchObject({
      type: "about:blank",
      title: "Conflict",
      status: 409,
    });
  });

  test("points at each invalid field, and keeps instance a URI reference", () => {
    const body = problem().pack(invalid, { path: '//host/%zz"%41' });
    expect(body.errors[0]).toEqual({ detail: "Too short", pointer: "/data/title" });
    expect(body.instance).toBe("/host/%25zz%22%41");
  });

  test("cannot be always-200", () => {
    expect(() => problem({ status: 200 })).toThrow("takes no status");
  });
});

describe("jsonApi", () => {
  test("writes one error object, with text for status and code", () => {
    const { headers, body } = jsonApi().render(noSeats);
    expect(headers["content-type"]).toBe("application/vnd.api+json");
    expect(JSON.parse(body)).toEqual({
      errors: [
        {
          status: "403",
          code: "7",
          title: "No seats",
          detail: "Only 2 left",
          links: { type: reference },
          meta: { shows: [8] },
        },
      ],
    });
  });

  test("writes one per issue, with its source", () => {
    expect(
      jsonApi()
        .pack(invalid)
        .errors.map(({ detail, source }) => [detail, source]),
    ).toEqual([
      ["Too short", { pointer: "/data/title" }],
      ["Unknown key", { parameter: "sort" }],
    ]);
  });

  test("spells a query parameter as the client did", () => {
    const issues = [{ path: ["page", "size"], msg: "Too big", source: "query" }];
    expect(jsonApi().pack(builtin.InputBody({ issues })).errors[0].source).toEqual({
      parameter: "page[size]",
    });
  });

  test("has data and no errors on success", () => {
    expect([jsonApi().ok([]), jsonApi().ok(undefined)]).toEqual([{ data: [] }, { data: null }]);
  });
});

describe("google", () => {
  const type = (name) => `type.googleapis.com/google.rpc.${name}`;

  test("has ErrorInfo with every variable of the message as text", () => {
    expect(google({ domain: "seats.example.com" }).pack(noSeats).error).toEqual({
      code: 403,
      message: "Only 2 left",
      status: "PERMISSION_DENIED",
      details: [
        {
          "@type": type("ErrorInfo"),
          reason: "NO_SEATS",
          domain: "seats.example.com",
          metadata: { left: "2", shows: "[8]" },
        },
        { "@type": type("LocalizedMessage"), locale: "en", message: "Only 2 left" },
        { "@type": type("Help"), links: [{ description: "No seats", url: reference }] },
      ],
    });
  });

  test("has BadRequest for issues", () => {
    const { details } = google().pack(invalid).error;
    expect(details.map((section) => section["@type"])).toEqual([
      type("ErrorInfo"),
      type("BadRequest"),
    ]);
    expect(details[1].fieldViolations[0]).toEqual({
      field: "data.title",
      description: "Too short",
    });
  });

  test.each([
    [["items", 0, "qty"], "items[0].qty"],
    [["grid", 1, 2], "grid[1][2]"],
    [[3, "id"], "[3].id"],
  ])("writes the path %j as %s", (path, field) => {
    const { details } = google().pack(builtin.InputBody({ issues: [{ path, msg: "Bad" }] })).error;
    expect(details[1].fieldViolations[0].field).toBe(field);
  });

  test.each([
    [builtin.DBConn, "DB_CONN"],
    [new ErrPack({ code: "zone-full", msg: "" }), "ZONE_FULL"],
    [new ErrPack({ code: 12, msg: "" }), "CODE_12"],
  ])("a reason is always UPPER_SNAKE_CASE (%#)", (error, reason) => {
    expect(google().pack(error).error.details[0].reason).toBe(reason);
  });
});

describe("jsonRpc", () => {
  const call = (id) => ({ request: { body: { id } } });

  test("echoes the call's id with its type, and has a result or an error, never both", () => {
    expect(jsonRpc().ok(undefined, call("a"))).toEqual({ jsonrpc: "2.0", id: "a", result: null });
    expect(jsonRpc().render(noSeats, call(0))).toMatchObject({
      status: 200,
      body: '{"jsonrpc":"2.0","id":0,"error":{"code":7,"message":"Only 2 left","data":{"shows":[8]}}}',
    });
  });

  test("uses the reserved codes, and a null id when there is none", () => {
    expect(jsonRpc().pack(new Error("x"), call({}))).toEqual({
      jsonrpc: "2.0",
      id: null,
      error: { code: -32603, message: "Internal error" },
    });
  });
});

test("codeMsgData has its four fields", () => {
  expect(JSON.stringify(codeMsgData().ok([1], { requestId: "r" }))).toBe(
    '{"code":2000,"msg":"success","data":[1],"request_id":"r"}',
  );
});

test.each([problem, jsonApi, google, jsonRpc, codeMsgData])("%o can be extended", (preset) => {
  const extend = (schema) => schema.extend({ v: ep.default(z.number(), 2) });
  expect(preset({ errors: Errors, extend }).pack(noSeats).v).toBe(2);
  expect(() => preset({ extned: extend })).toThrow('no option "extned"');
});
