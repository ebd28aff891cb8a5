import { createReadStream } from "node:fs";
import { Readable } from "node:stream";
import {
  ClassSerializerInterceptor,
  Controller,
  ForbiddenException,
  Get,
  Header,
  HttpCode,
  Injectable,
  Module,
  Post,
  Res,
  Scope,
  Sse,
  StreamableFile,
  UseInterceptors,
} from "@nestjs/common";
import { APP_INTERCEPTOR, ExternalContextCreator } from "@nestjs/core";
import { RouteSchema } from "@nestjs/platform-fastify";
import { Test } from "@nestjs/testing";
import { Exclude } from "class-transformer";
import { createPacker, ep } from "errpack";
import { Endpoint, ErrpackModule, Input, ok, Responds, SkipEnvelope } from "errpack/nest";
import { map } from "rxjs";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { clientOf, Errors, secret, settle, throwing } from "../support/servers.ts";
import { allPlatforms, anyData, controllerOf, isOldNest, platforms, startNest } from "./apps.ts";

const getUser = createPacker(anyData).route({ data: z.object({ name: z.string() }) });
const ada = { name: "Ada", password: secret };

class Account {
  name = "Ada";
  @Exclude() password = secret;
}

async function* failingLater(waits = true) {
  yield Buffer.from("part");
  if (waits) await settle();
  throw new Error("disk");
}

describe.each(allPlatforms)("$name", (platform) => {
  const startWith = (run, decorators = [], rest = {}) =>
    startNest(platform, { controllers: [controllerOf(run, ...decorators)] }, rest);
  const answer = async (...args) => (await startWith(...args)).get();

  test.each([
    [403, new ForbiddenException()],
    [500, new Error(secret)],
  ])(
    "an @Sse() method that fails after a wait gives its %i in the envelope",
    async (status, thrown) => {
      @Controller()
      class Mixed {
        @Get("data") data() {
          return 1;
        }
        @Sse() async events() {
          await settle();
          throw thrown;
        }
      }
      const app = await startNest(platform, { controllers: [Mixed] });
      const res = await app.get();
      expect([res.status, typeof res.json.code, app.alerts.length]).toEqual([status, "number", 1]);
      expect((await app.get("/data")).json.data).toBe(1);
    },
  );

  describe.each(["the app", "the app, for each request", "the controller", "the method"])(
    "with a serialiser on %s",
    (place) => {
      const start = (run) => {
        const controller = controllerOf(
          run,
          ...(place === "the method" ? [UseInterceptors(ClassSerializerInterceptor)] : []),
        );
        if (place === "the controller") UseInterceptors(ClassSerializerInterceptor)(controller);
        const scope = place === "the app" ? Scope.DEFAULT : Scope.REQUEST;
        const providers = place.startsWith("the app")
          ? [{ provide: APP_INTERCEPTOR, useClass: ClassSerializerInterceptor, scope }]
          : [];
        return startNest(platform, { controllers: [controller], providers });
      };

      test("it sees the bare data, also that of ok, which is then wrapped once", async () => {
        const results = [new Account(), ok(new Account(), { msg: "Found" })];
        const app = await start(() => results.shift());
        const bodies = [(await app.get()).json, (await app.get()).json];
        expect(bodies.map(({ msg, data }) => [msg, data])).toEqual([
          ["success", { name: "Ada" }],
          ["Found", { name: "Ada" }],
        ]);
      });
    },
  );

  test("ok gives a success its message, fields, status and headers", async () => {
    const list = createPacker(anyData).route({
      data: z.array(z.int()),
      fields: { total: z.int() },
    });
    const headers = { "x-page": "1", "set-cookie": ["a=1", "b=2"] };
    const res = await answer(
      () => ok([1], { msg: "Some", fields: { total: 9 }, status: 206, headers }),
      [Responds(list)],
    );
    expect(res).toMatchObject({ status: 206, headers, json: { msg: "Some", total: 9, data: [1] } });
    const found = await (
      await startWith(() => ok(1, { status: 200, headers: new Headers({ a: "b" }) }), [Post()])
    ).post("/", {});
    expect(found).toMatchObject({ status: 200, headers: { a: "b" } });
    expect(() => ok(1, { status: 404 })).toThrow("from 200 to 299");
  });

  test("wrapSuccesses: false wraps only contracts and ok, and every failure", async () => {
    @Controller()
    class Moving {
      @Get("old")
      @UseInterceptors({
        intercept: (_, next) => next.handle().pipe(map((result) => ({ result }))),
      })
      old() {
        return 1;
      }
      @Get("contract") @Responds(getUser) moved() {
        return ada;
      }
      @Get("ok") asked() {
        return ok(1);
      }
      @Get("fails") fails() {
        throw Errors.Taken();
      }
    }
    const app = await startNest(
      platform,
      { controllers: [Moving] },
      { adapter: { wrapSuccesses: false, requestId: false } },
    );
    const replies = await Promise.all(
      ["old", "contract", "ok", "fails"].map((path) => app.get(`/${path}`)),
    );
    expect(replies.map(({ json }) => json)).toEqual([
      { result: 1 },
      { code: 2000, msg: "success", data: { name: "Ada" } },
      { code: 2000, msg: "success", data: 1 },
      { code: 20103, msg: "Taken" },
    ]);
  });

  test.each([
    ["application/hal+json", "application/hal+json"],
    ["text/plain", "application/json"],
  ])("a contract filters under %s", async (given, sent) => {
    const res = await answer(() => ada, [Header("Content-Type", given), Responds(getUser)]);
    expect([res.headers["content-type"].split(";")[0], res.json.data]).toEqual([
      sent,
      { name: "Ada" },
    ]);
  });

  test("under a status of the app's own, a contract filters its data and leaves any other body", async () => {
    const bodies = [ada, { reason: "Locked" }];
    @Controller()
    class Own {
      @Get() @Responds(getUser) find(@Res({ passthrough: true }) res) {
        res.status(409);
        return bodies.shift();
      }
    }
    const app = await startNest(platform, { controllers: [Own] });
    expect([(await app.get()).text, (await app.get()).text]).toEqual([
      '{"name":"Ada"}',
      '{"reason":"Locked"}',
    ]);
  });

  test("@HttpCode(200) holds against a route's successStatus, in either order", async () => {
    const decorators = [HttpCode(200), Responds(getUser.route({ successStatus: 201 }))];
    for (const order of [decorators, decorators.toReversed()]) {
      expect((await answer(() => ada, order)).status).toBe(200);
    }
  });

  test("a packer's media type is sent as it is written", async () => {
    const res = await answer(() => 1, [], { options: { contentType: "application/vnd.api+json" } });
    expect([res.headers["content-type"], res.json.data]).toEqual(["application/vnd.api+json", 1]);
  });

  test.each([
    [
      "an async generator",
      async function* () {
        yield "ab";
      },
    ],
    ["a Node stream", () => Readable.from([Buffer.from("ab")])],
    ["a web stream", () => new Blob(["ab"]).stream()],
    ["a Response", () => new Response("ab", { status: 403 })],
    ["a Blob", () => new Blob(["ab"])],
  ])("%s is streamed where Nest streams it, and else is a 500", async (_, run) => {
    const [res, usual] = [await answer(run), await answer(run, [], { stock: true })];
    const expected =
      usual.text === "ab" ? [usual.status, "ab"] : [500, expect.stringContaining("5900")];
    expect([res.status, res.text]).toEqual(expected);
  });

  test("items that a contract would have filtered are not streamed", async () => {
    const res = await answer(
      async function* () {
        yield ada;
      },
      [Responds(getUser)],
    );
    expect([res.status, res.json.code]).toEqual([500, 5900]);
  });

  describe.each([
    ["wrapped", []],
    ["under SkipEnvelope", [SkipEnvelope()]],
  ])("a StreamableFile, %s", (_, decorators) => {
    test("that cannot be read is a 500", async () => {
      const app = await startWith(
        () => new StreamableFile(createReadStream("no-such-file"), { disposition: "attachment" }),
        decorators,
      );
      const res = await app.get();
      expect([res.status, res.json.code, res.headers["content-disposition"]]).toEqual([
        500,
        5900,
        undefined,
      ]);
      expect(app.alerts).toHaveLength(1);
    });

    test("that fails in mid-body is cut off and reported", async () => {
      const app = await startWith(
        () => new StreamableFile(Readable.from(failingLater())),
        decorators,
      );
      await expect(app.get()).rejects.toThrow("aborted");
      await settle();
      expect(app.lines).toMatchObject([{ err: { message: "disk" } }]);
    });
  });

  test.skipIf(isOldNest).each([
    ["a generator", failingLater],
    ["a generator under SkipEnvelope", failingLater, [SkipEnvelope()]],
    ["a Node stream", () => Readable.from(failingLater())],
    [
      "a Node stream, at its second piece,",
      () => Readable.from(failingLater(false), { objectMode: false }),
    ],
    ["a web stream", () => ReadableStream.from(failingLater())],
    ["a Response", () => new Response(ReadableStream.from(failingLater()))],
  ])("%s that fails in mid-body is cut off and reported", async (_, run, decorators) => {
    const app = await startWith(run, decorators);
    await expect(app.get()).rejects.toThrow("aborted");
    await settle();
    expect([app.lines, app.alerts.length]).toMatchObject([[{ err: { message: "disk" } }], 1]);
  });

  test.skipIf(isOldNest)("a web stream that fails at once is one 500", async () => {
    const app = await startWith(() => new ReadableStream({ pull: throwing(new Error(secret)) }));
    const { status } = await app.get();
    await settle();
    expect([status, app.lines.length]).toEqual([500, 1]);
  });

  const mapping = (change) =>
    UseInterceptors({ intercept: (_, next) => next.handle().pipe(map(change)) });

  test("a promise that an interceptor maps to, or that ok is given, is waited for", async () => {
    const strip = ({ name }) => ({ name });
    const replies = [
      await answer(() => ada, [mapping(async (user) => strip(user))]),
      await answer(() => ok(Promise.resolve(ada)), [mapping(strip)]),
      await answer(() => ok(Promise.resolve(ada)), [Responds(getUser)]),
    ];
    expect(replies.map(({ json }) => json.data)).toEqual(Array(3).fill({ name: "Ada" }));
    const refused = await answer(
      () => ada,
      [mapping(() => Promise.reject(new ForbiddenException()))],
    );
    expect(refused.status).toBe(403);
  });

  test("an interceptor's ok adds to the method's", async () => {
    const res = await answer(
      () => ok(1, { status: 202 }),
      [mapping((data) => ok(data, { msg: "Queued" }))],
    );
    expect(res).toMatchObject({ status: 202, json: { msg: "Queued", data: 1 } });
  });

  test("under SkipEnvelope a contract still filters", async () => {
    const res = await answer(() => ada, [Responds(getUser), SkipEnvelope()]);
    expect(res.json).toEqual({ name: "Ada" });
  });

  test.each(["application/json-patch+json", "application/json-seq"])(
    "%s is not plain JSON",
    async (type) => {
      const res = await answer(() => "[]", [Header("Content-Type", type)]);
      expect([res.headers["content-type"].split(";")[0], res.text]).toEqual([type, "[]"]);
    },
  );

  test("each app that one testing module makes is served", async () => {
    const module = await Test.createTestingModule({
      imports: [ErrpackModule.forRoot({ packer: createPacker(anyData) })],
      controllers: [controllerOf(() => ada, Responds(getUser))],
    }).compile();
    for (const _ of ["first", "second"]) {
      const app = module.createNestApplication(platform.adapter());
      await app.listen(0, "127.0.0.1");
      expect((await clientOf(app.getHttpServer()).get()).json.data).toEqual({ name: "Ada" });
      await app.close();
    }
  });

  test.skipIf(platform.isFastify)(
    "a StreamableFile keeps an error handler of the app's",
    async () => {
      const own = (_error, res) => Object.assign(res, { statusCode: 404 }).send("No file");
      const res = await answer(() =>
        new StreamableFile(createReadStream("no-such-file")).setErrorHandler(own),
      );
      expect([res.status, res.text]).toEqual([404, "No file"]);
    },
  );

  test("an endpoint checks its input, also for a method that takes none or replies itself", async () => {
    const route = (path) =>
      getUser.route({ method: "GET", path, query: z.object({ page: z.int() }) });
    @Controller()
    class Pages {
      @Endpoint(route("/none")) none() {
        return ada;
      }
      @Endpoint(route("/自己")) own(@Input() { query }, @Res() res) {
        res.send(`page ${query.page + 1}`);
      }
    }
    const app = await startNest(platform, { controllers: [Pages] });
    const paths = ["/none?page=1", "/none", "/自己?page=1", "/自己?page=x"].map(encodeURI);
    expect(await Promise.all(paths.map((path) => app.get(path)))).toMatchObject([
      { json: { data: { name: "Ada" } } },
      { status: 400 },
      { text: "page 2" },
      { status: 400, json: { issues: [{ path: "page" }] } },
    ]);
  });

  test("apps that share a controller each answer in their own way", async () => {
    const metadata = { controllers: [controllerOf(() => ({ a: 1 }))] };
    const packer = createPacker(
      z.object({ result: ep.data(z.unknown()).optional(), error: ep.code() }),
    );
    const apps = [
      await startNest(platform, metadata),
      await startNest(platform, metadata, { adapter: { packer } }),
      await startNest(platform, metadata, { stock: true }),
    ];
    const keys = await Promise.all(
      apps.map(async (app) => Object.keys((await app.get()).json).join()),
    );
    expect(keys).toEqual(["code,msg,id,data", "result,error", "a"]);
  });
});

const [onExpress, onFastify] = platforms;

test("forRoot twice wraps once, and with two packers fails at start-up", async () => {
  const packer = createPacker(anyData);
  const startWith = (second) => {
    @Module({ imports: [ErrpackModule.forRoot({ packer: second })] })
    class Feature {}
    return startNest(
      onExpress,
      { imports: [Feature], controllers: [controllerOf(() => 1)] },
      { adapter: { packer } },
    );
  };
  expect((await (await startWith(packer)).get()).json.data).toBe(1);
  // NestJS 10 takes the two modules for one, and never makes the second.
  if (!isOldNest) await expect(startWith(createPacker(anyData))).rejects.toThrow("imported twice");
});

test("a handler of ExternalContextCreator is untouched, beside a global interceptor too", async () => {
  @Injectable()
  class Jobs {
    run({ id }) {
      return id ?? throwing(() => new RangeError("No id"))();
    }
  }
  const providers = [Jobs, { provide: APP_INTERCEPTOR, useClass: ClassSerializerInterceptor }];
  const { app, lines } = await startNest(onExpress, {
    providers,
    controllers: [controllerOf(() => ada, Responds(getUser))],
  });
  const jobs = app.get(Jobs);
  const run = app.get(ExternalContextCreator).create(jobs, jobs.run, "run");
  const job = Object.freeze({ id: 7 });
  expect(await run(job)).toBe(7);
  await expect(run({})).rejects.toThrow("No id");
  expect(lines).toEqual([]);
});

test("on Express, json replacer, json escape and the ETag apply", async () => {
  const before = (nest) =>
    nest
      .set("json escape", true)
      .set("json replacer", (key, value) => (key === "password" ? undefined : value));
  const results = [{ ...ada, name: "<a>" }, Errors.Taken({ msg: "<b>" })];
  const controllers = [controllerOf(() => results[0])];
  const app = await startNest(
    onExpress,
    { controllers },
    { before, adapter: { requestId: false } },
  );
  const res = await app.get();
  expect(res.text).toContain('"data":{"name":"\\u003ca\\u003e"}');
  expect((await app.get("/", { "if-none-match": res.headers.etag })).status).toBe(304);
  results.shift();
  expect((await app.get()).text).toContain("\\u003cb\\u003e");
});

describe("on Fastify", () => {
  const startWith = (hook, run, result = () => ada, ...decorators) => {
    const before = (nest) => nest.getHttpAdapter().getInstance().addHook(hook, run);
    return startNest(onFastify, { controllers: [controllerOf(result, ...decorators)] }, { before });
  };

  test("a preSerialization hook filters the data", async () => {
    const app = await startWith("preSerialization", async (_request, _reply, { name }) => ({
      name,
    }));
    expect((await app.get()).json.data).toEqual({ name: "Ada" });
  });

  test.skipIf(!RouteSchema)("a response schema filters the data", async () => {
    const response = { 200: { type: "object", properties: { name: { type: "string" } } } };
    const app = await startWith("onSend", async () => {}, undefined, RouteSchema({ response }));
    expect((await app.get()).json.data).toEqual({ name: "Ada" });
  });

  test.each([
    ["a success", () => ada, 500, 1],
    ["a failure", throwing(() => Errors.Taken()), 500, 2],
  ])(
    "an onSend hook that always fails on %s never has its text sent",
    async (_, result, status, lines) => {
      const app = await startWith("onSend", () => Promise.reject(new Error(secret)), result);
      const res = await app.get();
      expect([res.status, res.json.code, res.text.includes(secret)]).toEqual([status, 5900, false]);
      await vi.waitFor(() => expect(app.lines).toHaveLength(lines));
    },
  );
});

test("Responds refuses a route with input, and Endpoint a route with no path", () => {
  const withInput = getUser.route({ method: "GET", path: "/", query: z.object({}) });
  expect(() => Responds(withInput)).toThrow("Use @Endpoint and @Input");
  expect(() => Endpoint(getUser)).toThrow("a method and a path");
});

test("a contract holds for a handler that a tracer has wrapped after start-up", async () => {
  const controller = controllerOf(() => ada, Responds(getUser));
  Controller({ scope: Scope.REQUEST })(controller);
  const app = await startNest(onExpress, { controllers: [controller] });
  const { run } = controller.prototype;
  controller.prototype.run = { run: (...args) => run(...args) }.run;
  for (const key of Reflect.getMetadataKeys(run)) {
    Reflect.defineMetadata(key, Reflect.getMetadata(key, run), controller.prototype.run);
  }
  expect((await app.get()).json.data).toEqual({ name: "Ada" });
});

describe("stock NestJS still needs the workarounds", () => {
  const answer = async (...args) =>
    (await startNest(onExpress, { controllers: [controllerOf(...args)] }, { stock: true })).get();

  test("on Express it adds a charset to the type of any text", async () => {
    const res = await answer(() => "{}", Header("Content-Type", "application/vnd.api+json"));
    expect(res.headers["content-type"]).toBe("application/vnd.api+json; charset=utf-8");
  });

  test("an interceptor that only passes a value on turns a refused @Sse() into a 200", async () => {
    const refuse = () => settle().then(throwing(() => new ForbiddenException()));
    const passOn = UseInterceptors({ intercept: (_, next) => next.handle() });
    expect([
      (await answer(refuse, Sse())).status,
      (await answer(refuse, Sse(), passOn)).status,
    ]).toEqual([403, 200]);
  });
});
