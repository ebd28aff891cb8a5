import { Agent } from "node:http";
import { connect as connectHttp2 } from "node:http2";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { mock } from "node:test";
import { createPacker, ep, problem } from "errpack";
import { errpack, handle, serverOptions } from "errpack/fastify";
import Fastify from "fastify";
import { serializerCompiler, validatorCompiler } from "fastify-type-provider-zod";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import {
  capture,
  clientOf,
  Errors,
  fastifyServer,
  secret,
  settle,
  shape,
  start,
  throwing,
} from "../support/servers.ts";

const packer = createPacker(shape);
const taken = throwing(() => Errors.Taken());
const withToken = () => Object.assign(new Error("real error"), { config: { token: secret } });
const startWith = (before, routes = {}, rest = {}) =>
  start(fastifyServer, routes, { before, ...rest });

/** An app that logs through Fastify's own logger, and registers errpack as `build` says. */
async function custom(build, options) {
  const { lines, stream } = capture();
  const app = Fastify({ logger: { level: "warn", stream }, ...options });
  await build(app);
  await app.listen({ port: 0, host: "127.0.0.1" });
  return { ...clientOf(app.server), lines, app };
}

test("with no logger on the packer, a failure is one line of request.log", async () => {
  const app = await custom(async (root) => {
    await root.register(errpack, { packer });
    root.get("/", throwing(withToken));
  }, serverOptions({ packer }));
  const { json } = await app.get();
  expect(app.lines).toMatchObject([{ level: 50, reqId: json.id, requestId: json.id }]);
});

test("the logger option goes first, in the plugin and in serverOptions", async () => {
  const { lines, logger } = capture();
  const app = await custom(async (root) => {
    await root.register(errpack, { packer, logger });
    root.get("/", throwing(withToken));
  }, serverOptions({ packer, logger }));
  await app.get();
  await app.get("/%zz");
  expect(lines).toMatchObject([{ status: 500 }, { status: 400 }]);
  expect(app.lines).toEqual([]);
});

test("under logger: false, a 5xx goes to the console and a 4xx nowhere", async () => {
  using errors = vi.spyOn(console, "error").mockImplementation(() => {});
  using infos = vi.spyOn(console, "info");
  const app = Fastify().register(errpack, { packer }).get("/", throwing(withToken));
  await Promise.all([app.inject("/"), app.inject("/nope")]);
  expect(errors.mock.calls.map((call) => JSON.parse(call[1]))).toMatchObject([
    { msg: "real error" },
  ]);
  expect(infos).not.toHaveBeenCalled();
});

test("under logger: false, a test that watches app.log still sees a 5xx", async () => {
  using _ = vi.spyOn(console, "error").mockImplementation(() => {});
  const app = Fastify().register(errpack, { packer }).get("/", throwing(withToken));
  // Unlike vitest's, this spy keeps the name of the function that it replaces.
  const spy = mock.method(app.log, "error");
  await app.inject("/");
  spy.mock.restore();
  expect(spy.mock.calls).toMatchObject([
    { arguments: [{ err: { message: "real error" } }, "real error"] },
  ]);
});

test("bare data passes the route's response schema", async () => {
  const named = { type: "object", properties: { name: { type: "string" } } };
  const app = await Fastify().register(errpack, { packer: problem() });
  const ada = { name: "Ada", password: secret };
  const created = problem().route({ successStatus: 201 });
  app.get("/ok", { schema: { response: { 200: named } } }, (_request, reply) => reply.ok(ada));
  app.get("/set", { schema: { response: { 202: named } } }, (_request, reply) =>
    reply.code(202).ok(ada),
  );
  app.get(
    "/route",
    { schema: { response: { 201: named } } },
    handle(created, () => ada),
  );
  for (const path of ["/ok", "/set", "/route"]) {
    expect((await app.inject(path)).json(), path).toEqual({ name: "Ada" });
  }
});

test("a route's validation and hooks answer in the shape of its handle", async () => {
  const other = createPacker(z.object({ other: ep.code() }));
  const schema = { querystring: { type: "object", required: ["id"] } };
  const app = await startWith((root) => root.get("/", { schema }, handle(other, taken)));
  expect((await app.get()).json).toEqual({ other: 4004 });
});

test("a failing onSend hook on an earlier route still gives the envelope", async () => {
  const app = await custom(async (root) => {
    await root.register(async (child) =>
      child.get("/", { onSend: async () => throwing(() => new Error(secret))() }, taken),
    );
    await root.register(errpack, { packer });
  });
  expect((await app.get()).json).toMatchObject({ code: 5900, msg: "unknown error" });
});

test("handle leaves alone a reply that waits in a preSerialization hook", async () => {
  const own = handle(packer, async (_request, reply) => void reply.send({ own: true }));
  const app = await startWith((root) => root.get("/", { preSerialization: settle }, own));
  expect((await app.get()).json).toEqual({ own: true });
});

test("a scope's async handler may pack without a return, behind a slow hook", async () => {
  const onSend = vi.fn((_request, _reply, _payload, done) => void setTimeout(done, 5));
  const scope = async (child) =>
    child
      .setErrorHandler(async (_error, _request, reply) => void reply.pack(Errors.UserLocked))
      .get("/", { onSend }, taken);
  const app = await startWith((root) => root.register(scope));
  expect([(await app.get()).json.code, onSend.mock.calls.length]).toEqual([20102, 1]);
});

test.each([
  ["before the plugin", (root) => root.get("/", throwing(withToken)).register(errpack, { packer })],
  ["with no await", (root) => root.register(errpack, { packer }).get("/", throwing(withToken))],
  [
    "in an earlier plugin",
    (root) => {
      const foreign = () =>
        Object.assign(withToken(), { statusCode: 401, headers: { "x-a": "1" } });
      root.register(async (child) => child.get("/", throwing(foreign)));
      root.register(errpack, { packer });
      root.get("/later", taken);
    },
  ],
  [
    "in a scope whose handler throws anew",
    async (root) => {
      await root.register(async (child) =>
        child.setErrorHandler(throwing(withToken)).get("/", taken),
      );
      await root.register(errpack, { packer });
    },
  ],
  [
    "in a plugin that has already loaded",
    async (root) => {
      await root.register(async (child) => child.get("/", throwing(withToken)));
      await root.register(errpack, { packer });
    },
  ],
])("a route added %s is covered", async (_, build) => {
  const app = await custom(build);
  const res = await app.get();
  expect([res.status, res.json.code, res.headers["x-a"]]).toEqual([500, 5900, undefined]);
  const ours = app.lines.filter(({ code }) => code);
  expect(ours).toMatchObject([{ err: { message: "real error" } }]);
  expect(JSON.stringify(ours)).not.toContain(secret);
});

test("a plugin can register errpack again with its own shape", async () => {
  const other = createPacker(z.object({ other: ep.code() }));
  const child = async (scope) => {
    await scope.register(errpack, { packer: other });
    scope.get("/throw", taken).get("/pack", (_request, reply) => reply.pack(Errors.Taken));
  };
  const app = await startWith((root) => root.register(child, { prefix: "/v1" }), taken);
  for (const path of ["/v1/throw", "/v1/pack"]) {
    expect((await app.get(path)).json).toEqual({ other: 20103 });
  }
  expect((await app.get("/v1/nope")).json).toEqual({ other: 4005 });
  expect((await app.get()).json.code).toBe(20103);
});

test("a scope's own error handler goes first, and can pass an error on", async () => {
  const app = await startWith((root) =>
    root.register(async (child) => {
      child.setErrorHandler((error, request) =>
        request.query.own ? "mine" : Promise.reject(error),
      );
      child.get("/", taken);
    }),
  );
  expect([(await app.get("/?own=1")).text, (await app.get()).json.code]).toEqual(["mine", 20103]);
});

test("a second registration in one scope fails at start-up", async () => {
  const build = (root) => root.register(errpack, { packer }).register(errpack, { packer });
  await expect(custom(build)).rejects.toThrow("already registered");
});

test("a second not-found handler fails at start-up, with the fix", async () => {
  const build = (root) => root.setNotFoundHandler(taken).register(errpack, { packer });
  await expect(custom(build)).rejects.toThrow("notFound: false");
});

test("a 101-character parameter gets the envelope", async () => {
  const app = await start(fastifyServer, { "GET /p/:id": taken });
  const res = await app.get(`/p/${"a".repeat(101)}`);
  // Fastify 5.0 takes it for an unknown route.
  expect([`414 4006`, `404 4005`]).toContain(`${res.status} ${res.json.code}`);
});

test("a request during close() gets a 503 in the envelope", async () => {
  const agent = new Agent({ keepAlive: true });
  const app = await custom(async (root) => {
    await root.register(errpack, { packer });
    root.addHook("preClose", () => new Promise((resolve) => setTimeout(resolve, 200)));
    root.get("/", async () => "up");
  }, serverOptions({ packer }));
  await app.send("/", { agent });
  const closed = app.app.close();
  await settle();
  expect(await app.send("/", { agent })).toMatchObject({ status: 503, json: { code: 5502 } });
  await closed;
});

test("response schemas and serialisers cannot reshape the body", async () => {
  const strict = { type: "object", required: ["x"], properties: { x: { type: "string" } } };
  const app = await startWith((root) => {
    const schema = { response: { "4xx": strict, default: strict } };
    root.get("/", { schema }, (_request, reply) => reply.serializer(() => "x") && taken());
    root.get("/ok", { schema }, (_request, reply) => reply.ok({ name: "Ada" }));
    root.get("/misfit", { schema }, async (_request, reply) => reply.code(404).send({}));
  });
  expect((await app.get()).json).toMatchObject({ code: 20103, msg: "Taken" });
  expect((await app.get("/ok")).json.data).toEqual({ name: "Ada" });
  expect(await app.get("/misfit")).toMatchObject({ status: 500, json: { code: 5900 } });
});

describe.each([
  ["throws", (_request, _reply, _payload, _done) => throwing(() => new Error(secret))()],
  ["rejects", () => settle().then(() => Promise.reject(new Error(secret)))],
])("an onSend hook that always %s", (_, hook) => {
  test.each([
    ["a success", async () => "fine"],
    ["a thrown error", taken],
    ["a crash", throwing(withToken)],
    ["reply.pack", async ({ res }) => res.pack(Errors.Taken)],
    ["reply.ok", ({ res }) => res.ok({ name: "Ada" })],
  ])("turns %s into a fallback envelope", async (_, route) => {
    const app = await startWith((root) => root.addHook("onSend", hook), route);
    const res = await app.get();
    const id = res.headers["x-request-id"];
    expect([res.status, res.json]).toEqual([500, { code: 5900, msg: "unknown error", id }]);
    expect(app.lines.filter(({ msg }) => msg === secret)).toHaveLength(1);
  });
});

test("a failing onSend hook's error reaches Fastify's logger once, with no secret", async () => {
  const app = await custom(async (root) => {
    await root.register(errpack, { packer });
    root.addHook("onSend", async () => throwing(withToken)()).get("/", taken);
  });
  expect((await app.get()).status).toBe(500);
  expect(app.lines).toMatchObject([{ level: 50, code: 5900 }]);
  expect(JSON.stringify(app.lines)).not.toContain(secret);
});

test.each(["onRequest", "preParsing", "preValidation", "preHandler"])(
  "the route never runs after reply.pack in %s, even with no return",
  async (hook) => {
    const route = vi.fn(() => "ran");
    const app = await startWith((root) => {
      root.addHook("onSend", settle);
      root.addHook(hook, async (_request, reply) => void reply.pack(Errors.UserLocked));
    }, route);
    expect((await app.get()).status).toBe(403);
    expect(route).not.toHaveBeenCalled();
  },
);

test("a throw after reply.ok, while a slow onSend hook runs, leaves the reply whole", async () => {
  const route = ({ res }) => res.ok({ name: "Ada" }) && throwing(withToken)();
  const app = await startWith((root) => root.addHook("onSend", settle), route);
  expect((await app.get()).json.data).toEqual({ name: "Ada" });
});

describe("behind a slow onSend hook that changes the content type", () => {
  const slow = (root) =>
    root.addHook("onSend", (_request, reply, _payload, done) => {
      reply.type("application/vnd.mine+json");
      setTimeout(done, 5);
    });

  test("a guard's reply.pack still stops the route", async () => {
    const route = vi.fn();
    const preHandler = async (_request, reply) => void reply.pack(Errors.UserLocked);
    const app = await startWith((root) => slow(root).get("/", { preHandler }, route));
    expect((await app.get()).status).toBe(403);
    expect(route).not.toHaveBeenCalled();
  });

  test.each([
    ["a throw", ({ res }) => res.send({ a: 1 }) && throwing(withToken)()],
    ["a rejection", async ({ res }) => res.send({ a: 1 }) && throwing(withToken)()],
    ["reply.pack", async ({ res }) => void res.send({ a: 1 }).pack(withToken())],
  ])("%s after the app's own send leaves that whole", async (_, route) => {
    const app = await startWith(slow, route);
    expect(await app.get()).toMatchObject({ status: 200, json: { a: 1 } });
    expect(app.lines).toMatchObject([{ level: 50 }]);
  });

  test("a second send goes nowhere", async () => {
    const app = await startWith(slow, ({ res }) => void res.pack(Errors.Taken).send(secret));
    expect((await app.get()).json.code).toBe(20103);
    expect(JSON.stringify(app.lines)).not.toContain(secret);
  });
});

test("an error that the app logs while it streams leaves the stream alone", async () => {
  const app = await start(fastifyServer, ({ res }) => {
    async function* rows() {
      yield "a";
      await settle();
      res.log.warn({ err: new Error("a row was skipped") });
      yield "b";
    }
    return Readable.from(rows());
  });
  expect([(await app.get()).text, app.lines]).toEqual(["ab", []]);
});

test("an uncalled entry can be returned", async () => {
  const app = await start(fastifyServer, async () => Errors.UserLocked);
  expect(await app.get()).toMatchObject({ status: 403, json: { code: 20102 } });
});

describe.each([
  ["alone", undefined],
  ["under handle", true],
])("a hijacked reply, %s,", (_where, contract) => {
  const route = (handler) => start(fastifyServer, { "GET /": { handler, contract } });

  test.each([
    ["throws", ({ res }) => res.hijack() && taken()],
    ["rejects", async ({ res }) => res.hijack() && taken()],
  ])("gets the envelope if its route %s before it has sent anything", async (_how, handler) => {
    const app = await route(handler);
    expect([(await app.get()).json.code, app.lines.length]).toEqual([20103, 1]);
  });

  test("is cut off if its route fails in mid-body", async () => {
    const app = await route(async ({ res, raw }) => {
      res.hijack();
      raw.write("a");
      await settle();
      throw withToken();
    });
    await expect(app.get()).rejects.toThrow("aborted");
    expect([app.alerts.length, JSON.stringify(app.lines).includes(secret)]).toEqual([1, false]);
  });
});

test("the app's own lines for a hijacked reply keep their bindings and redaction", async () => {
  const app = await custom(async (root) => {
    await root.register(errpack, { packer });
    root.get("/", async (_request, reply) => {
      reply
        .hijack()
        .log.child({ job: 7 }, { redact: ["token"] })
        .warn({ token: secret });
      reply.log.error({ err: new Error("own") }, "own line");
      reply.raw.end("done");
    });
  });
  expect((await app.get()).text).toBe("done");
  expect(app.lines).toMatchObject([{ job: 7, token: "[Redacted]" }, { msg: "own line" }]);
});

test("a stream that fails mid-body is cut off, logged and alerted", async () => {
  const app = await start(fastifyServer, () => {
    const rows = new Readable({ read() {} });
    rows.push("a,b\n");
    setTimeout(() => rows.destroy(withToken()), 20);
    return rows;
  });
  await expect(app.get()).rejects.toThrow("aborted");
  expect(app.lines).toMatchObject([{ level: 50, err: { message: "real error" } }]);
  expect([app.alerts.length, JSON.stringify(app.lines).includes(secret)]).toEqual([1, false]);
});

test("under handle, a rejection after the reply is one line, with no secret", async () => {
  const late = async (_request, reply) => reply.send("x") && throwing(withToken)();
  const app = await custom(async (root) => {
    await root.register(errpack, { packer });
    root.get("/", handle(packer, late));
  });
  expect((await app.get()).text).toBe("x");
  expect(app.lines).toMatchObject([{ level: 50, err: { message: "real error" } }]);
  expect(JSON.stringify(app.lines)).not.toContain(secret);
});

describe("invalid input has one format", () => {
  // Fastify 5.0 passes a validator's throw on unmarked, like any bug.
  const marksThrows = Fastify().version !== "5.0.0";
  const input = z.object({ user: z.object({ role: z.enum(["a"]), age: z.number() }) });
  const user = { type: "object", required: ["age"], properties: { role: { enum: ["a"] } } };
  const jsonSchema = { type: "object", properties: { user } };
  const returning =
    ({ schema }) =>
    (data) => {
      const { error, data: value } = schema.safeParse(data);
      return error ? { error } : { value };
    };
  test.each(
    [
      ["Ajv", { schema: { body: jsonSchema } }],
      ["fastify-type-provider-zod", { schema: { body: input }, validatorCompiler }],
      ["a Zod compiler that returns", { schema: { body: input }, validatorCompiler: returning }],
      [
        "a Zod compiler that throws",
        {
          schema: { body: input },
          validatorCompiler:
            ({ schema }) =>
            (data) => ({ value: schema.parse(data) }),
        },
      ],
    ].filter(([name]) => marksThrows || !name.endsWith("throws")),
  )("under %s", async (_, options) => {
    const app = await startWith((root) => root.post("/", options, taken));
    const issue = (path) => [{ path, msg: expect.any(String), code: expect.any(String) }];
    const missing = await app.post("/", { user: { role: "a" } });
    expect([missing.status, missing.json.code, missing.json.issues]).toEqual([
      400,
      4004,
      issue("user.age"),
    ]);
    const wrong = await app.post("/", { user: { role: secret, age: 1 } });
    expect(wrong.json.issues).toEqual(issue("user.role"));
    expect(wrong.text + JSON.stringify(app.lines)).not.toContain(secret);
  });

  test("a validator that breaks, or a response that fails its Zod schema, is a 500", async () => {
    const app = await startWith((root) => {
      const broken = () => throwing(() => new TypeError("bug"));
      root.post("/", { schema: { body: {} }, validatorCompiler: broken }, taken);
      root.get("/", { schema: { response: { 200: input } }, serializerCompiler }, async () => ({}));
    });
    for (const res of [await app.post("/", {}), await app.get()]) {
      expect([res.status, res.json.issues]).toEqual([500, undefined]);
    }
  });
});

test.each([
  ["an unknown media type", 415, "x", { "content-type": `text/${secret}` }],
  ["an empty JSON body", 400, "", {}],
  ["a poisoned prototype", 400, '{"__proto__":{}}', {}],
])("%s gives %i", async (_, status, body, headers) => {
  const app = await start(fastifyServer, { "POST /": taken });
  const res = await app.post("/", body, headers);
  expect(res.status).toBe(status);
  expect(res.text + JSON.stringify(app.lines)).not.toContain(secret);
});

test("works over HTTP/2", async () => {
  const app = Fastify({ http2: true, ...serverOptions({ packer }) });
  await app.register(errpack, { packer });
  const session = connectHttp2(await app.get("/", taken).listen({ port: 0, host: "127.0.0.1" }));
  expect(JSON.parse(await text(session.request({ ":path": "/" }))).code).toBe(20103);
  session.destroy();
  await app.close();
});

test("works under inject, onError included", async () => {
  const onError = vi.fn();
  const app = Fastify();
  await app.register(errpack, { packer: createPacker(shape, { onError }) });
  expect((await app.get("/", taken).inject("/")).json().code).toBe(20103);
  await vi.waitFor(() => expect(onError).toHaveBeenCalledOnce());
});
