import { builtin, codeMsgData, createPacker, defineErrors, ErrPack, ep, parseInput } from "errpack";
import { safe } from "errpack/client";
import { errorResponses } from "errpack/openapi";
import { handle } from "errpack/web";
import createError from "http-errors";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { allServers, capture, observed, start, throwing } from "../support/servers.ts";

const Errors = defineErrors({
  Fine: { code: 0, msg: "Fine" },
  SoldOut: { code: 1, status: 409, msg: "Sold out", details: z.object({ left: z.int() }) },
});

describe("a failure is never a success", () => {
  test.each([
    [{}, 2000, 500, 2000],
    [{ fallbacks: { ok: Errors.Fine } }, 0, 500, 0],
    [{ status: 200 }, 2000, 200, 5900],
    [{ status: 200 }, 0, 200, 5900],
    [{ status: 200, fallbacks: { ok: Errors.Fine } }, 0, 200, 5900],
  ])("with the success's code (%#)", async (options, code, status, sent) => {
    const { packer, lines, alerts } = observed(options);
    const reply = packer.toResponse(new ErrPack({ code, status: 500, msg: "Payment failed" }));
    expect(reply.status).toBe(status);
    expect(lines).toMatchObject([{ level: 50, code: sent }]);
    expect(alerts).toMatchObject([{ status: 500 }]);
    expect((await safe(packer, reply)).error).toMatchObject({ code: sent, msg: "Payment failed" });
  });

  test("with a success among its causes", () => {
    const crash = new Error("Crash", { cause: builtin.OK() });
    expect(observed().packer.render(crash).status).toBe(500);
  });

  test("while the entry of a success, which has no status, stays one", () => {
    const { packer } = observed({ fallbacks: { ok: Errors.Fine } });
    expect(packer.render(Errors.Fine).status).toBe(200);
  });
});

describe("fallbackCode", () => {
  const fallbackCode = (status) => status;

  test.each(allServers)("leaves no built-in code on $name", async (server) => {
    const routes = {
      "GET /crash": throwing(() => new Error("x")),
      "GET /taken": throwing(() => createError(409)),
      "GET /login": throwing(() => builtin.NotLogin()),
      "GET /input": () => parseInput(z.string(), 1),
    };
    const app = await start(server, routes, { options: { fallbackCode } });
    const codes = { "/crash": 500, "/taken": 409, "/login": 401, "/input": 400, "/none": 404 };
    for (const [path, code] of Object.entries(codes)) {
      expect(await app.get(path)).toMatchObject({ status: code, json: { code } });
    }
    expect(app.lines.map(({ code }) => code)).toEqual(Object.values(codes));
    expect(app.alerts.map(({ error }) => error.code)).toEqual(Object.values(codes));
  });

  test("leaves the app's own entries alone", () => {
    const { packer } = observed({ fallbackCode, fallbacks: { 404: Errors.SoldOut } });
    expect([packer.pack(createError(404)).code, packer.pack(null).code]).toEqual([1, 200]);
  });

  test.each([undefined, 200])("is followed by the client, under the status %s", async (status) => {
    const { packer } = observed({ fallbackCode, status });
    const route = packer.route({ successStatus: 201, errors: [builtin.NoRecord] });
    const created = await handle(route, () => ({ name: "Ada" }))(new Request("http://127.0.0.1/"));
    expect(await created.clone().json()).toMatchObject({ code: 201 });
    expect((await safe(route, created)).data).toEqual({ name: "Ada" });

    const { error } = await safe(route, route.toResponse(builtin.NoRecord()));
    expect(error).toMatchObject({ name: "NoRecord", code: 404, status: 404 });
    expect([route.is(error), route.is(builtin.NoRecord())]).toEqual([true, true]);
    const crash = await safe(packer, packer.toResponse(new Error("x")));
    expect(crash.error).toMatchObject({ name: "Unknown", code: 500, status: 500 });
  });

  test.each([
    [{ status: 200 }, 200, 203, 203],
    [{}, 200, 203, 203],
    [{}, 201, 201, 400],
  ])("takes no failure for a success by a 2xx code (%#)", async (options, status, code, sent) => {
    class Refusal extends Error {}
    const { packer } = observed({ fallbackCode, trust: [Refusal], ...options });
    const thrown = Object.assign(new Refusal("Wrong password"), { status, code });
    const reply = packer.toResponse(thrown, new Request("http://127.0.0.1/"));
    expect((await safe(packer, reply)).error).toMatchObject({ code: sent, msg: "Wrong password" });
  });

  test("is followed by the OpenAPI document", () => {
    const { packer } = observed({ fallbackCode: (status) => 70_000 + status });
    const document = JSON.stringify(errorResponses(packer, [builtin.NotLogin]));
    expect(new Set(document.match(/(?<=:)\d{4,5}\b/g))).toEqual(
      new Set(["70200", "70400", "70401", "70500"]),
    );
  });

  test.each([
    [{ fallbackCode: 1 }, "must be a function"],
    [{ fallbackCode: (status) => (status === 418 ? undefined : 1) }, "no code for the status 418"],
    [{ fallbackCode: () => 1, status: 200 }, "gives a failure the code of a success"],
    [{ fallbackCode: () => "E" }, 'cannot hold the code "E"'],
  ])("is refused at start-up where it cannot work (%#)", (options, message) => {
    expect(() => observed(options)).toThrow(message);
  });
});

describe("details", () => {
  const soldOut = () => Errors.SoldOut({ details: { left: 2 } });
  const warningsOf = (make) => {
    const { logger, lines } = capture();
    const packer = make({ logger });
    packer.pack(soldOut());
    for (const each of [packer, packer, packer.route()]) each.toResponse(soldOut());
    return lines.flatMap(({ notes = [] }) => notes.filter((note) => note.includes("details")));
  };

  test("that the shape cannot carry draw one warning", () => {
    expect(warningsOf(codeMsgData)).toEqual([expect.stringContaining("SoldOut are never sent")]);
  });

  test.each([
    z.object({ code: ep.code() }).catchall(ep.details()),
    z.object({ left: ep.from(z.unknown(), ({ details }) => details?.left) }),
  ])("that it carries draw none (%#)", (shape) => {
    expect(warningsOf((options) => createPacker(shape, options))).toEqual([]);
  });

  test("and issues are sent by codeMsgData only where they are asked for", () => {
    const error = Errors.SoldOut({
      details: { left: 2 },
      issues: [{ path: ["a"], msg: "Bad", code: "c" }],
    });
    const bodyOf = (options) => codeMsgData(options).pack(error, { requestId: "r" });
    const usual = { code: 1, msg: "Sold out", request_id: "r" };
    expect(bodyOf({ details: false })).toEqual(usual);
    expect(bodyOf({ details: true })).toEqual({ ...usual, details: { left: 2 } });
    expect(bodyOf({ issues: true })).toEqual({
      ...usual,
      issues: [{ path: "a", msg: "Bad", code: "c" }],
    });
    expect(() => codeMsgData({ details: "yes" })).toThrow("true or false");
  });
});
