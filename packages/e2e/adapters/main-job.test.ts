import { builtin, createPacker, defineErrors, ep, parseInput } from "errpack";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { nestServers } from "../support/nest-servers.ts";
import { allServers, Errors, secret, settle, start, throwing } from "../support/servers.ts";

const uuid = /^[\da-f-]{36}$/;

describe.each([...allServers, ...nestServers])("$name", (server) => {
  const onNodeResponse = test.skipIf(server.returnsResponse);
  // NestJS has no `pack`, and no `ok` that sends.
  const unlessNest = (applies) => test.skipIf(server.isNest || !applies);
  const inFramework = test.skipIf(server.isBare);

  test("answers the tagged shape exactly, always 200", async () => {
    const schema = z.object({
      seq: ep.default(z.number(), -1),
      code: ep.code(),
      msg: ep.msg(),
      user: ep.data(z.object({ name: z.string() })).optional(),
    });
    const route = throwing(() => builtin.InputBody());
    const res = await (await start(server, route, { schema, options: { status: 200 } })).get();
    expect(res.status).toBe(200);
    expect(res.text).toBe('{"seq":-1,"code":4004,"msg":"input body error"}');
    expect(res.headers["content-type"]).toBe("application/json; charset=utf-8");
  });

  test.each([
    ["thrown", throwing(() => Errors.UserLocked())],
    ["thrown uncalled", throwing(() => Errors.UserLocked)],
    ["rejected", () => Promise.reject(Errors.UserLocked())],
    ["wrapped", throwing(() => new Error(secret, { cause: Errors.UserLocked() }))],
    ["packed", ({ res }) => res.pack(Errors.UserLocked())],
    ["packed uncalled", async ({ res }) => res.pack(Errors.UserLocked)],
  ])("a catalog error, %s, gives its body and one line", async (_, route) => {
    const app = await start(server, route);
    const res = await app.get("/", { "x-request-id": "r-1" });
    expect([res.status, res.json]).toEqual([
      403,
      { code: 20102, msg: "User is locked", id: "r-1" },
    ]);
    await settle();
    expect(app.lines).toMatchObject([{ level: 30, code: 20102, status: 403, requestId: "r-1" }]);
    expect(app.alerts).toMatchObject([{ status: 403, ctx: { requestId: "r-1", path: "/" } }]);
  });

  test("an unknown error is hidden from the client, and logged with its causes", async () => {
    const thrown = new Error("pool exhausted", { cause: new RangeError("too many clients") });
    const app = await start(
      server,
      throwing(() => thrown),
    );
    const res = await app.get();
    const id = res.headers["x-request-id"];
    expect([res.status, res.json]).toEqual([500, { code: 5900, msg: "unknown error", id }]);
    expect(app.lines).toMatchObject([
      {
        level: 50,
        requestId: id,
        err: { message: "pool exhausted", stack: expect.stringContaining("main-job.test.ts") },
        causes: [{ name: "RangeError", message: "too many clients" }],
      },
    ]);
    await vi.waitFor(() => expect(app.alerts[0].thrown).toBe(thrown));
  });

  test("an unknown route gets the envelope, and its query goes nowhere", async () => {
    const app = await start(server, {});
    for (const method of ["GET", "POST", "OPTIONS"]) {
      const res = await app.send(`/nope?token=${secret}`, { method });
      expect([res.status, res.json.code]).toEqual([404, 4005]);
      expect(res.text + JSON.stringify(app.lines)).not.toContain(secret);
    }
    expect(app.lines.map(({ path }) => path)).toEqual(["/nope", "/nope", "/nope"]);
  });

  unlessNest(!server.isBare)("notFound: false leaves unknown routes alone", async () => {
    const res = await (await start(server, {}, { adapter: { notFound: false } })).get("/nope");
    expect(res.status).toBe(404);
    expect(res.text).not.toContain("4005");
  });

  test("ok sends declared keys only, keeps a chosen status, and logs nothing", async () => {
    const app = await start(server, {
      "GET /": ({ res }) => res.status(201).ok({ name: "Ada", password: secret }),
      "GET /null": ({ res }) => res.pack(null),
    });
    const res = await app.get();
    expect(res.status).toBe(201);
    expect(res.json).toMatchObject({ code: 2000, msg: "success", data: { name: "Ada" } });
    expect(res.text).not.toContain(secret);
    expect(await app.get("/null")).toMatchObject({ status: 200, json: { code: 2000 } });
    await settle();
    expect([app.lines, app.alerts]).toEqual([[], []]);
  });

  test.skipIf(server.isBare)("ep.status() is the status that a success is sent with", async () => {
    const schema = z.object({ status: ep.status(), data: ep.data(z.unknown()).optional() });
    const routes = {
      "GET /ok": ({ res }) => res.status(201).ok(),
      "GET /pack": ({ res }) => res.status(201).pack(null),
    };
    const app = await start(server, routes, { schema });
    for (const path of ["/ok", "/pack"]) {
      expect(await app.get(path), path).toMatchObject({ status: 201, json: { status: 201 } });
    }
  });

  unlessNest(!server.returnsResponse)(
    "data that does not fit is a 500, even from a callback",
    async () => {
      const app = await start(server, ({ res }) => void setTimeout(() => res.ok({ name: 7 })));
      expect(await app.get()).toMatchObject({ status: 500, json: { code: 5900 } });
      expect(app.lines[0].msg).toContain("does not fit ep.data");
    },
  );

  unlessNest(!server.isBare)(
    "a route, or one call, can have its own shape and fields",
    async () => {
      const packer = createPacker(z.object({ seq: ep.default(z.number(), -1), error: ep.msg() }));
      const app = await start(server, {
        "GET /route": { packer, handler: throwing(() => Errors.Taken()) },
        "GET /call": ({ res }) => res.pack(Errors.Taken, { packer, fields: { seq: 7 } }),
        "GET /usual": throwing(() => Errors.Taken()),
      });
      expect((await app.get("/route")).json).toEqual({ seq: -1, error: "Taken" });
      expect((await app.get("/call")).json).toEqual({ seq: 7, error: "Taken" });
      expect((await app.get("/usual")).json.code).toBe(20103);
      await vi.waitFor(() => expect([app.lines.length, app.alerts.length]).toEqual([3, 3]));
    },
  );

  test.each([
    ["8 KB", "a".repeat(8192)],
    ["129 characters", "a".repeat(129)],
    ["markup", '"><script>'],
    ["empty", ""],
  ])("a request id that is %s is replaced", async (_, given) => {
    const app = await start(server, ({ res }) => res.pack(Errors.Taken));
    const res = await app.get("/", { "x-request-id": given });
    expect(res.json.id).toMatch(uuid);
    expect([res.headers["x-request-id"], app.lines[0].requestId]).toEqual([
      res.json.id,
      res.json.id,
    ]);
  });

  test("the request id is echoed on any response, and can be renamed or turned off", async () => {
    const routes = {
      "GET /": ({ res }) => res.send("fine"),
      "GET /x": ({ res }) => res.pack(Errors.Taken),
    };
    expect((await (await start(server, routes)).get()).headers["x-request-id"]).toMatch(uuid);

    const requestId = { header: "X-Trace", generate: () => "made" };
    const renamed = await start(server, routes, { adapter: { requestId } });
    expect((await renamed.get("/x")).headers["x-trace"]).toBe("made");
    expect((await renamed.get("/x", { "x-trace": "t1" })).json.id).toBe("t1");

    const off = await (await start(server, routes, { adapter: { requestId: false } })).get("/x");
    expect([off.headers["x-request-id"], off.json.id]).toEqual([undefined, undefined]);
  });

  inFramework("the language follows Accept-Language, and Vary is added to", async () => {
    const app = await start(server, ({ header }) => {
      header("vary", "Origin");
      throw Errors.UserLocked();
    });
    const res = await app.get("/", { "accept-language": "fr, zh;q=0.9, en;q=0.1" });
    expect(res.json.msg).toBe("用户已锁定");
    expect(res.headers).toMatchObject({
      "content-language": "zh-CN",
      vary: "Origin, Accept-Language",
    });
  });

  test("concurrent requests each get their own language, in issues too", async () => {
    const own = defineErrors({
      Bad: { code: 1, status: 400, msg: { en: "Bad", "zh-CN": "错误" } },
    });
    const route = async () => {
      await new Promise((resolve) => setTimeout(resolve, 5));
      parseInput(z.object({ age: z.number() }), { age: "x" });
    };
    const app = await start(server, route, { options: { fallbacks: { invalid: own.Bad } } });
    const languages = Array.from({ length: 20 }, (_, index) => (index % 2 ? "zh-CN" : "en"));
    const replies = await Promise.all(
      languages.map((tag) => app.get("/", { "accept-language": tag })),
    );
    const isChinese = (text) => /\p{sc=Han}/u.test(text);
    expect(replies.map(({ json }) => [json.msg, json.issues[0].msg].map(isChinese))).toEqual(
      languages.map((tag) => [tag !== "en", tag !== "en"]),
    );
  });

  test("with always-200, the log and onError follow the error's own status", async () => {
    const app = await start(server, ({ res }) => res.pack(Errors.DbDown()), {
      options: { status: 200 },
    });
    expect((await app.get()).status).toBe(200);
    expect(app.lines).toMatchObject([{ level: 50, status: 503 }]);
    await vi.waitFor(() => expect(app.alerts).toMatchObject([{ status: 503 }]));
  });

  onNodeResponse("fallbacks replace every built-in code, and the status is kept", async () => {
    const own = defineErrors({
      Server: { code: 10001, msg: "Server error" },
      Param: { msg: "Bad request" },
      NoRoute: { msg: "No such route" },
    });
    const fallbacks = { unknown: own.Server, invalid: own.Param, 404: own.NoRoute };
    const app = await start(
      server,
      { "POST /:id": throwing(() => "x") },
      { options: { fallbacks } },
    );
    const replies = [
      await app.post("/1", {}),
      await app.post("/1", "{"),
      await app.post("/1", { text: "a".repeat(2000) }),
      await app.post("/%zz", {}),
      await app.get("/no/route"),
      await app.bytes("GE / HTTP/1.1\r\n\r\n"),
    ];
    expect(replies.map(({ status, json }) => `${status} ${json.code}`)).toEqual([
      "500 10001",
      "400 10002",
      "413 10002",
      "400 10002",
      "404 10003",
      "400 10002",
    ]);
  });

  onNodeResponse("HEAD has the same headers and no body", async () => {
    const app = await start(server, ({ res }) => res.pack(Errors.UserLocked));
    const headers = { "x-request-id": "r" };
    const [get, head] = [
      await app.get("/", headers),
      await app.send("/", { method: "HEAD", headers }),
    ];
    expect([head.status, head.text]).toEqual([403, ""]);
    expect({ ...head.headers, date: 0 }).toEqual({ ...get.headers, date: 0 });
  });

  test("a faulty option fails at start-up", async () => {
    await expect(start(server, {}, { adapter: { packer: {} } })).rejects.toThrow("needs a packer");
    await expect(start(server, {}, { adapter: { notfound: false } })).rejects.toThrow(
      'no option "notfound"',
    );
  });
});
