import Boom from "@hapi/boom";
import { HTTPException } from "hono/http-exception";
import createHttpError from "http-errors";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import { bundle, run } from "./bundle.ts";

const everything = `
  export * as z from "zod";
  export * from "errpack";
  export * as web from "errpack/web";
  export * as openapi from "errpack/openapi";`;
const [browser, full] = await Promise.all(
  [undefined, ["worker"]].map(async (conditions) => run(await bundle(everything, conditions))),
);

const newLogger = () => ({ info: vi.fn(), warn: vi.fn(), error: vi.fn() });
const newRequest = () =>
  new Request("http://localhost/a?token=1", {
    headers: { "accept-language": "zh-TW, en;q=0.5", "x-request-id": "id-1" },
  });
const contentOf = async (reply) => [reply.status, [...reply.headers], await reply.text()];
class AppError extends Error {
  status = 409;
}

function catalogOf({ z, defineErrors, schemes }) {
  return defineErrors(
    {
      Gone: { code: 41001001, msg: { en: "No {id}", "zh-Hant": "無 {id}" }, headers: { age: 1 } },
      Next: { msg: "Next", details: z.object({ left: z.number() }) },
    },
    { scheme: schemes.http, reference: "https://example.com/{name}" },
  );
}

function thrownBy(lib, errors) {
  const thrown = [
    errors.Gone({ params: { id: 7 } }),
    errors.Next({ details: { left: 1, secret: "s" } }),
    new Error("outer", { cause: errors.Next() }),
    lib.builtin.NotLogin,
    lib.builtin.Logic({ details: { big: 1n, error: new Error("secret"), kept: [1] } }),
    new lib.ErrPack({ code: 1, status: 418, msg: "x".repeat(5000), headers: { bad: "a\nb" } }),
    new Error("secret"),
    "secret",
    Boom.unauthorized("who", "Basic"),
    createHttpError(404, "no such page"),
    createHttpError(400, "secret", { $metadata: {} }),
    new HTTPException(403, { message: "not yours" }),
    new AppError("secret"),
  ];
  try {
    lib.parseInput(lib.z.object({ a: lib.z.array(lib.z.string("text")) }), { a: [1] });
  } catch (invalid) {
    thrown.push(invalid);
  }
  return thrown;
}

describe.each(["codeMsgData", "problem", "google", "jsonApi", "jsonRpc"])("%s", (preset) => {
  test("a browser's packer writes what a server's does", async () => {
    const [own, expected] = [browser, full].map((lib) => {
      const errors = catalogOf(lib);
      const packer = lib[preset]({ errors, logger: newLogger() });
      const route = packer.route({ data: lib.z.object({ id: lib.z.number() }), errors });
      const failures = thrownBy(lib, errors).map(async (error) => [
        packer.pack(error),
        route.render(error, { locale: "zh-TW" }),
        await contentOf(packer.toResponse(error, newRequest())),
      ]);
      const row = { id: 1, toJSON: () => ({ id: 2, secret: "s" }) };
      return Promise.all([packer.ok([1]), route.ok(row), ...failures]);
    });
    expect(await own).toEqual(await expected);
    expect(JSON.stringify(await own)).not.toContain("secret");
  });

  test("an adapter and the document lose nothing beside a browser's packer", async () => {
    const [own, expected] = [browser, full].map(async (lib) => {
      const [errors, logger, seen] = [catalogOf(lib), newLogger(), []];
      const onError = ({ error }) => seen.push(error instanceof lib.ErrPack);
      const packer = lib[preset]({ errors, logger, onError, trust: [AppError] });
      const route = packer.route({ errors: [errors.Gone, lib.builtin.NotLogin] });
      const valibot = route.route({ data: v.object({ id: v.number() }), successStatus: 201 });
      const replies = [];
      for (const error of [...thrownBy(lib, errors), lib.builtin.Unknown(), undefined]) {
        const handler = lib.web.handle(valibot, () => {
          if (error) throw error;
          return { id: 1, secret: "s" };
        });
        replies.push(await contentOf(await handler(newRequest())));
      }
      const lines = Object.values(logger).map(({ mock }) =>
        mock.calls.map(([{ err, notes }, msg]) => [err?.message, notes, msg]),
      );
      return { replies, lines, seen, document: lib.openapi.errorResponses(route) };
    });
    expect(await own).toEqual(await expected);
  });
});

test.each([
  ["two entries with one code", { A: { code: 1, msg: "" }, B: { code: 1, msg: "" } }, {}, "both"],
  ["a code that the shape cannot hold", { A: { code: "a", msg: "" } }, {}, "cannot hold"],
  ["an unknown option", {}, { loger: console }, 'no option "loger"'],
])("an adapter refuses %s, which a browser's build let by", (_, specs, options, fault) => {
  const { z, ep, createPacker, defineErrors, web } = browser;
  const errors = defineErrors(specs);
  const packer = createPacker(z.object({ code: ep.code() }), { errors, ...options });
  expect(() => web.handle(packer, () => {})).toThrow(fault);
});

test("a browser's route sends no data that it cannot filter or encode", () => {
  const { z, codeMsgData } = browser;
  const okOf = (data, value) => () => codeMsgData().route({ data }).ok(value);
  expect(okOf(v.object({}), {})).toThrow('without a Zod schema. Use the condition "worker"');
  expect(okOf(z.object({ on: z.stringbool() }), { on: "yes" })).toThrow("cannot encode");
  expect(okOf(z.object({ id: z.number() }), {})).toThrow("does not fit its route, at data.id");
});

test("a browser's packer logs no foreign message, and says that it ignores trust", () => {
  const logger = newLogger();
  const packer = browser.codeMsgData({ logger, trust: [AppError] });
  expect(packer.toResponse(new AppError("secret"), newRequest()).status).toBe(500);
  expect(logger.error).toHaveBeenCalledExactlyOnceWith(
    {
      code: 5900,
      status: 500,
      errorName: "Unknown",
      requestId: "id-1",
      method: "GET",
      path: "/a",
      err: { name: "AppError", message: "withheld by errpack's browser build" },
      notes: ["the browser build ignores trust"],
    },
    "unknown error",
  );
});

test("a browser's ErrPack refuses a status that no response can have", () => {
  expect(() => new browser.ErrPack({ code: 1, status: 0, msg: "" })).toThrow(
    "faulty code or status",
  );
});

test("a subclass of a browser's ErrPack has only its own instances", () => {
  class Own extends browser.ErrPack {}
  const errors = [new Own({ code: 1, msg: "" }), browser.builtin.Logic(), new Error(), null];
  expect(errors.map((error) => error instanceof Own)).toEqual([true, false, false, false]);
  expect(errors.map((error) => error instanceof browser.ErrPack)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test.each(["development", "workerd"])(
  "the condition %s selects the full build",
  async (condition) => {
    const code = await bundle('export { defineErrors } from "errpack";', [condition]);
    expect(() => run(code).defineErrors({ A: { code: 1 } })).toThrow("A has no message");
  },
);
