import { defineErrors, ErrPack, ep } from "errpack";
import createError from "http-errors";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { allServers, secret, start, throwing } from "../support/servers.ts";

// No Error, and no status under a name that `trust` reads.
class Refusal {
  constructor(httpCode, text) {
    Object.assign(this, { httpCode, text });
  }
}

const fromRefusal = (cause) =>
  cause instanceof Refusal
    ? new ErrPack({ status: cause.httpCode, code: -1, msg: cause.text, cause })
    : undefined;

describe.each(allServers)("$name, with its old handler as a map", (server) => {
  const schema = z.object({ code: ep.code(), msg: ep.msg(), data: z.null() });
  const toError = (cause) =>
    fromRefusal(cause) ?? new ErrPack({ status: 500, code: -1, msg: "Broke", cause });

  test.each([
    ["an error with a 200", () => new Refusal(200, "No {id} left"), 200, "No {id} left"],
    ["an empty message", () => new Refusal(403, ""), 403, ""],
    ["the words of its own 5xx", () => new Refusal(503, "Back soon"), 503, "Back soon"],
    ["a 500 for a library's 4xx", () => createError(413), 500, "Broke"],
    ["its words for a crash", () => new TypeError(secret), 500, "Broke"],
  ])("keeps %s", async (_, make, status, msg) => {
    const app = await start(server, throwing(make), { schema, options: { map: [toError] } });
    const res = await app.get();
    expect([res.status, res.json]).toEqual([status, { code: -1, msg, data: null }]);
    expect([app.lines.length, app.alerts.length]).toEqual([1, 1]);
  });

  test.each([
    [() => new Refusal(409, "Taken"), { code: -1, msg: "Taken" }],
    [() => createError(413, "Too big"), { statusCode: 413, message: "Too big" }],
    [() => new TypeError(secret), { statusCode: 500, message: "Broke" }],
  ])("keeps the framework's body for what the handler left to it (%#)", async (make, body) => {
    const app = await start(server, throwing(make), {
      schema: z.union([
        z.object({ code: ep.code(z.literal(-1)), msg: ep.msg() }),
        z.object({ statusCode: ep.status(), message: ep.msg() }),
      ]),
      options: {
        map: [fromRefusal],
        trust: [Error],
        fallbacks: defineErrors({ unknown: { status: 500, msg: "Broke" } }),
      },
    });
    expect((await app.get()).json).toEqual(body);
  });
});
