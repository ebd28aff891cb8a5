import { connect } from "node:net";
import { Readable } from "node:stream";
import Boom from "@hapi/boom";
import axios from "axios";
import { ep, parseInput } from "errpack";
import createError from "http-errors";
import * as undici from "undici";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { nestServers } from "../support/nest-servers.ts";
import { allServers, Errors, secret, settle, shape, start, throwing } from "../support/servers.ts";

const leaks = (app, res) => JSON.stringify([res.text, res.headers, app.lines]).includes(secret);
const withStatus = (status) => Object.assign(new Error("x"), { status, statusCode: status });

describe.each([...allServers, ...nestServers])("$name", (server) => {
  const onNodeResponse = test.skipIf(server.returnsResponse);
  // NestJS has no `pack`.
  const withPack = (applies) => test.skipIf(server.isNest || !applies);
  const inFramework = test.skipIf(server.isBare);

  const answer = async (make, settings) => {
    const app = await start(server, throwing(make), settings);
    return { app, res: await app.get() };
  };

  test.each([
    ["a string", "text"],
    ["the word route", "route"],
    ["null", null],
    ["undefined", undefined],
    ["false", false],
    ["a symbol", Symbol("x")],
    ["a plain object", { status: 404, statusCode: 404, expose: true, message: "text" }],
    ["a status of 200", withStatus(200)],
    ['a status of "404"', withStatus("404")],
    ["a status of 1000", withStatus(1000)],
    ["a bare status of 404", withStatus(404)],
    ["a server-side ZodError", z.object({ internalField: z.string() }).safeParse({}).error],
  ])("%s, thrown or rejected, is a generic 500", async (_, value) => {
    const app = await start(server, {
      "GET /throw": throwing(() => value),
      "GET /reject": () => Promise.reject(value),
    });
    for (const path of ["/throw", "/reject"]) {
      const res = await app.get(path, { "x-request-id": "r" });
      expect([res.status, res.json]).toEqual([500, { code: 5900, msg: "unknown error", id: "r" }]);
    }
    expect(app.lines.map(({ level }) => level)).toEqual([50, 50]);
  });

  onNodeResponse("headers of the abandoned body go, and cookies and CORS stay", async () => {
    const dropped = {
      "content-disposition": "attachment",
      "content-encoding": "br",
      "content-range": "bytes 0-1/2",
      "cache-control": "public, max-age=600",
      "cdn-cache-control": "max-age=600",
      etag: '"1"',
      expires: "Thu, 01 Jan 2099 00:00:00 GMT",
      "last-modified": "Thu, 01 Jan 2015 00:00:00 GMT",
      location: "/elsewhere",
    };
    const kept = { "access-control-allow-origin": "*", "content-security-policy": "img-src *" };
    const { res } = await answer(({ header, raw }) => {
      const all = { ...dropped, ...kept, "content-type": "text/csv", "content-length": "2" };
      for (const [name, value] of Object.entries(all)) {
        header(name, value);
        raw.setHeader(name, value);
      }
      header("set-cookie", "a=1");
      raw.statusMessage = "Fine";
      return Errors.Taken({ headers: { "set-cookie": "b=2" } });
    });
    expect([res.status, res.statusMessage, res.json.code]).toEqual([409, "Conflict", 20103]);
    expect(res.headers).toMatchObject({ ...kept, "set-cookie": ["a=1", "b=2"] });
    expect(res.headers["content-type"]).toMatch("application/json");
    expect(Object.keys(dropped).filter((name) => name in res.headers)).toEqual([]);
  });

  inFramework.each([
    ["cache-control", "no-store", "no-store"],
    ["cache-control", "private, max-age=0, must-revalidate", "private, max-age=0, must-revalidate"],
    ["cache-control", "Private, max-age=600, stale-if-error=60", "Private"],
    ["cache-control", "public, max-age=0", "max-age=0"],
    ["cache-control", 'no-cache="a, public", s-maxage=60', 'no-cache="a, public"'],
    ["cdn-cache-control", "no-cache, max-age=60", "no-cache"],
    ["expires", "0", "0"],
  ])("of %s: %s, an error keeps what restricts caching", async (name, value, kept) => {
    const { res } = await answer(({ header }) => header(name, value) && Errors.Taken());
    expect(res.headers[name]).toBe(kept);
  });

  withPack(!server.isBare)(
    "an explicit pack keeps the headers that were meant for it",
    async () => {
      const meant = { location: "/users/1", etag: '"v2"' };
      const app = await start(server, ({ res, header }) => {
        for (const entry of Object.entries({ ...meant, "content-disposition": "inline" }))
          header(...entry);
        return res.pack(Errors.Taken);
      });
      const { headers } = await app.get();
      expect(headers).toMatchObject(meant);
      expect(headers).not.toHaveProperty("content-disposition");
    },
  );

  onNodeResponse("a failure mid-body cuts the connection, and is logged", async () => {
    const app = await start(server, async ({ raw }) => {
      raw.write("a,b\n");
      await settle();
      throw new Error("row 2 failed");
    });
    await expect(app.get()).rejects.toThrow("aborted");
    expect(app.lines).toMatchObject([{ level: 50, err: { message: "row 2 failed" } }]);
    await vi.waitFor(() => expect(app.alerts).toHaveLength(1));
  });

  onNodeResponse.each([
    ["thrown", (fail) => fail],
    ["rejected", (fail) => async (context) => fail(context)],
  ])("a failure %s after a whole reply leaves it whole, and is logged", async (_, as) => {
    const big = "x".repeat(3_000_000);
    const route = as(({ res }) => {
      res.send(big);
      throw new Error("audit failed");
    });
    // Fastify shows such a failure to no handler, so only `handle` can report it.
    const app = await start(server, { "GET /": { handler: route, contract: true } });
    expect((await app.get()).text).toHaveLength(big.length);
    await settle();
    expect(app.lines).toMatchObject([{ level: 50, err: { message: "audit failed" } }]);
  });

  withPack(!server.returnsResponse)("a second pack is logged, and changes nothing", async () => {
    const app = await start(
      server,
      ({ res }) => void res.pack(Errors.Taken).pack(Errors.UserLocked),
    );
    expect((await app.get()).json.code).toBe(20103);
    expect(app.lines[1].notes).toEqual(["not sent: the response had already begun"]);
  });

  describe("an upstream's reply never becomes ours", () => {
    const headers = { authorization: `Bearer ${secret}` };
    const throwOnError = new undici.Agent().compose(undici.interceptors.responseError());
    test.each([
      ["axios", (url) => axios.post(url, { password: secret }, { headers, proxy: false })],
      [
        "undici",
        (url) => undici.request(url, { method: "POST", headers, dispatcher: throwOnError }),
      ],
      [
        "a fetch Response",
        async (url) => {
          throw await fetch(url, { method: "POST", headers });
        },
      ],
      ["a refused fetch", (url) => fetch(url.replace("//", `//user:${secret}@`))],
      [
        "axios as a cause",
        (url) =>
          axios.post(url, secret, { headers, proxy: false }).catch((cause) => {
            throw new Error("billing failed", { cause: new AggregateError([cause]) });
          }),
      ],
    ])("%s", async (_, call) => {
      const upstream = await start(server, {
        "POST /": ({ res }) => res.status(401).header("www-authenticate", "Basic").send(secret),
      });
      const app = await start(server, () => call(`${upstream.url}/?key=${secret}`));
      const res = await app.get();
      expect([res.status, res.json.code, res.headers["www-authenticate"]]).toEqual([
        500,
        5900,
        undefined,
      ]);
      expect(app.lines).toMatchObject([{ level: 50 }]);
      expect(leaks(app, res)).toBe(false);
    });
  });

  test("Boom and http-errors keep their status, headers and safe message", async () => {
    const boom = await answer(() => Boom.unauthorized("Token expired", "Bearer"));
    expect(boom.res).toMatchObject({ status: 401, json: { code: 4001, msg: "Token expired" } });
    expect(boom.res.headers["www-authenticate"]).toMatch(/^Bearer/);

    const { res } = await answer(() =>
      createError(429, "Slow down", { headers: { "Retry-After": 9 } }),
    );
    expect(res).toMatchObject({
      status: 429,
      json: { msg: "Slow down" },
      headers: { "retry-after": "9" },
    });
  });

  test.each([
    [503, () => Boom.serverUnavailable(secret)],
    [502, () => createError(502, secret)],
    [400, () => createError(400, secret, { expose: false })],
  ])("a %i whose message is not marked safe keeps only its status", async (status, make) => {
    const { res } = await answer(make);
    expect(res.status).toBe(status);
    expect(res.text).not.toContain(secret);
  });

  inFramework("a 4xx set before a plain Error is kept, but not before a bug", async () => {
    const meant = await answer(({ res }) => res.status(404) && new Error(secret));
    expect([meant.res.status, meant.res.json.msg]).toEqual([404, "not found error"]);
    const bug = await answer(({ res }) => res.status(404) && new TypeError("x is undefined"));
    expect(bug.res.status).toBe(500);
  });

  test("a header with a newline is dropped, whether the error's or the handler's", async () => {
    const { app, res } = await answer(() => Errors.Taken({ headers: { a: "1\r\nb: 2", c: "3" } }));
    expect([res.status, res.headers.a, res.headers.b, res.headers.c]).toEqual([
      409,
      undefined,
      undefined,
      "3",
    ]);
    expect(app.lines[0].notes[0]).toContain('dropped the header "a"');

    const own = await start(
      server,
      async ({ header, res }) => header("a", "1\n2") && res.ok({ name: "" }),
    );
    expect(await own.get()).toMatchObject({ status: 500, json: { code: 5900 } });
  });

  test("details that cannot be sent are dropped and logged", async () => {
    const details = { kept: 1, big: 1n };
    details.self = details;
    Object.defineProperty(details, "trap", {
      enumerable: true,
      get: throwing(() => new Error("no")),
    });
    const { app, res } = await answer(() => Errors.Taken({ details }));
    expect([res.status, res.json.code, res.json.details]).toEqual([409, 20103, { kept: 1 }]);
    expect(app.lines).toMatchObject([{ level: 40, notes: { length: 3 } }]);
  });

  test("an error from another copy of the package is recognised", async () => {
    vi.resetModules();
    const copy = await import("errpack");
    const error = new copy.ErrPack({ code: 7, status: 418, msg: "Other copy" });
    expect(error).not.toBeInstanceOf(Errors.Taken().constructor);
    expect((await answer(() => error)).res).toMatchObject({ status: 418, json: { code: 7 } });
  });

  inFramework.each([
    ["broken JSON", 400, `{"pw":${secret}}`, {}],
    ["too large", 413, JSON.stringify({ pw: secret.repeat(200) }), {}],
  ])("a body that is %s gives %i, and is never quoted", async (_, status, body, headers) => {
    const app = await start(server, { "POST /": ({ res }) => res.ok() });
    const res = await app.post("/", body, headers);
    expect([res.status, shape.safeParse(res.json).success, leaks(app, res)]).toEqual([
      status,
      true,
      false,
    ]);
    expect(app.lines).toMatchObject([{ level: 30, requestId: res.headers["x-request-id"] }]);
  });

  test("invalid input names the field, and never its value", async () => {
    const input = z.object({ user: z.object({ role: z.enum(["a", "b"]) }) });
    const app = await start(server, { "POST /": ({ req }) => parseInput(input, req.body, "body") });
    const res = await app.post("/", { user: { role: secret } });
    expect(res).toMatchObject({
      status: 400,
      json: { code: 4004, issues: [{ path: "user.role" }] },
    });
    expect(leaks(app, res)).toBe(false);
  });

  onNodeResponse("a bad escape in the URL is a 400", async () => {
    const app = await start(server, { "GET /p/:id": ({ res }) => res.ok() });
    const res = await app.get(`/p/%zz?token=${secret}`);
    expect([res.status, res.json.code, leaks(app, res)]).toEqual([400, 4006, false]);
    expect(res.json.id).toBe(res.headers["x-request-id"]);
  });

  onNodeResponse.each([
    [
      "a 17 KB header",
      431,
      `GET / HTTP/1.1\r\nHost: x\r\nCookie: ${secret}${"a".repeat(17_000)}\r\n\r\n`,
    ],
    ["the method GE", 400, `GE /${secret} HTTP/1.1\r\nHost: x\r\n\r\n`],
    [
      "an unknown Expect",
      417,
      "GET / HTTP/1.1\r\nHost: x\r\nExpect: luck\r\nConnection: close\r\n\r\n",
    ],
  ])("%s gives a %i in the envelope", async (_, status, bytes) => {
    const app = await start(server, {});
    const res = await app.bytes(bytes);
    expect([res.status, res.json.code, leaks(app, res)]).toEqual([status, 4003, false]);
    expect(res.head).toContain(`x-request-id: ${res.json.id}`);
    expect(app.lines).toMatchObject([{ level: 30, status }]);
  });

  test.each(["end", "resetAndDestroy"])(
    "a client that stops an upload (%s) raises no alert",
    async (stop) => {
      const app = await start(server, { "POST /": ({ res }) => res.ok() });
      const socket = connect(app.port, "127.0.0.1").on("error", () => {});
      socket.write(
        "POST / HTTP/1.1\r\nHost: x\r\nContent-Type: application/json\r\nContent-Length: 99\r\n\r\n{",
      );
      await settle();
      socket[stop]();
      await vi.waitFor(() => expect(app.lines).toMatchObject([{ level: 30 }]));
      await settle();
      expect(app.alerts).toEqual([]);
    },
  );

  onNodeResponse("an upstream's timeout is still an alert when the client has gone", async () => {
    const silent = await start(server, () => new Promise(() => {}));
    const app = await start(server, async ({ raw }) => {
      raw.socket.destroy();
      await axios.get(silent.url, { timeout: 30, proxy: false });
    });
    await expect(app.get()).rejects.toThrow("socket hang up");
    await vi.waitFor(() => expect(app.alerts).toMatchObject([{ status: 500 }]));
  });

  test("a stream that fails before its first byte gives the envelope", async () => {
    const app = await start(server, async ({ res, header }) => {
      header("content-type", "text/csv");
      const rows = new Readable({ read: () => rows.destroy(new Error("no rows")) });
      if (server.express) await new Promise((_, reject) => rows.on("error", reject).pipe(res));
      return rows;
    });
    const res = await app.get();
    expect([res.status, res.json.code]).toEqual([500, 5900]);
    expect(res.headers["content-type"]).toMatch("application/json");
  });

  describe("when a hook of the user's fails", () => {
    const fail = throwing(() => new Error("hook broke"));
    test.each([
      ["map", { options: { map: [fail] } }],
      ["an async map", { options: { map: [async () => fail()] } }],
      ["ep.from", { schema: shape.extend({ extra: ep.from(z.string(), fail) }) }],
      ["onError", { options: { onError: fail } }],
      ["an async onError", { options: { onError: async () => fail() } }],
      ["a slow onError", { options: { onError: () => new Promise(() => {}) } }],
      ["generate", { adapter: { requestId: { generate: fail } } }],
    ])("%s: the envelope is sent, and the first error logged", async (_, settings) => {
      const { app, res } = await answer(() => new Error("first"), settings);
      await settle();
      expect([res.status, app.packer.schema.parse(res.json).code]).toEqual([500, 5900]);
      expect(app.lines[0].err.message).toBe("first");
    });

    test("the logger: the line goes to the console", async () => {
      using printed = vi.spyOn(console, "error").mockImplementation(() => {});
      const logger = { info: fail, warn: fail, error: fail };
      const { app, res } = await answer(() => new Error("first"), { options: { logger } });
      expect(res.json.code).toBe(5900);
      expect(JSON.parse(printed.mock.calls[0][1]).err.message).toBe("first");
      await vi.waitFor(() => expect(app.alerts).toHaveLength(1));
    });
  });
});
