// An adapter's `map`, `trust`, `onError` and `debug`, with packers from errpack/contract.
import { once } from "node:events";
import { Get } from "@nestjs/common";
import { RouteConfig } from "@nestjs/platform-fastify";
import { codeMsgData as writingPacker } from "errpack";
import { builtin, codeMsgData, defineErrors, ErrPack } from "errpack/contract";
import * as forExpress from "errpack/express";
import * as forFastify from "errpack/fastify";
import * as forHono from "errpack/hono";
import { Endpoint, ErrpackModule, Responds } from "errpack/nest";
import { errorResponses } from "errpack/openapi";
import * as forWeb from "errpack/web";
import Fastify from "fastify";
import { Hono } from "hono";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { allPlatforms, controllerOf, isOldNest, startNest } from "../nest/apps.ts";
import { endpointHosts, serve } from "../support/endpoint-hosts.ts";
import { listenTo } from "../support/fetch-servers.ts";
import { nestServers } from "../support/nest-servers.ts";
import { allServers, capture, clientOf, expressServers, throwing } from "../support/servers.ts";

class AppError extends Error {
  status = 409;
}

const mapTo = (msg) => (thrown) =>
  thrown instanceof RangeError ? new ErrPack({ status: 422, code: 7, msg }) : undefined;

/** An adapter's options, and the statuses that its `onError` has seen. */
function adapterOf(name, packer = codeMsgData()) {
  const alerts = [];
  const onError = ({ status }) => alerts.push(status);
  const { logger } = capture();
  const options = { packer, logger, map: [mapTo(name)], trust: [AppError], debug: true, onError };
  return { options, alerts };
}

const failures = {
  map: new RangeError("x"),
  trust: new AppError("Taken"),
  debug: new Error("why"),
};
const applied = ["422 adapter", "409 Taken", "500 why"];
const summary = ({ status, json }) => `${status} ${json.msg}`;

async function repliesOf(app, prefix) {
  const replies = [];
  for (const kind in failures) replies.push(summary(await app.get(`${prefix}/${kind}`)));
  return replies;
}

const routesAt = (prefix, route) =>
  Object.entries(failures).map(([kind, failure]) => ({
    method: "get",
    path: `${prefix}/${kind}`,
    handler: throwing(() => failure),
    ...route,
  }));

describe.each([...allServers, ...nestServers])("$name", (server) => {
  test("they serve a scope's packer, a route and a 404, after a packer's own", async () => {
    const onError = vi.fn();
    const own = codeMsgData({ map: [mapTo("own")], debug: false, onError });
    const routes = [
      ...routesAt("/scope", { packer: codeMsgData() }),
      ...routesAt("/route", { contract: codeMsgData().route({ data: z.int() }) }),
      ...routesAt("/own", { contract: own.route() }),
    ];
    const { options, alerts } = adapterOf("adapter");
    const app = clientOf(await server.listen({ routes, adapter: options }));
    expect(await repliesOf(app, "/scope")).toEqual(applied);
    expect(await repliesOf(app, "/route")).toEqual(applied);
    expect(await repliesOf(app, "/own")).toEqual(["422 own", "409 Taken", "500 unknown error"]);
    await app.get("/nope");
    expect(alerts).toEqual([422, 409, 500, 422, 409, 500, 404]);
    expect(onError).toHaveBeenCalledTimes(3);
  });

  test("another adapter of the same packer has none of them", async () => {
    const { options, alerts } = adapterOf("adapter");
    const { packer, logger } = options;
    const routes = routesAt("", { contract: packer.route() });
    const first = clientOf(await server.listen({ routes, adapter: options }));
    const second = clientOf(await server.listen({ routes, adapter: { packer, logger } }));
    expect(await repliesOf(first, "")).toEqual(applied);
    expect(await repliesOf(second, "")).toEqual(Array(3).fill("500 unknown error"));
    expect(alerts).toHaveLength(3);
  });
});

test.each(endpointHosts)("$name: they serve streams, and one call's packer", async (host) => {
  const packer = codeMsgData();
  const get = (path, more) => packer.route({ method: "GET", path, ...more });
  async function* late({ params }) {
    yield 1;
    throw failures[params.kind];
  }
  const routes = [
    {
      endpoint: get("/early/:kind", { events: z.int() }),
      handler: ({ params }) => ({
        [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(failures[params.kind]) }),
      }),
    },
    { endpoint: get("/late/:kind", { events: z.int() }), handler: late },
    {
      endpoint: get("/batch"),
      handler: (_, { report }) =>
        Object.values(failures).map((each) => report(each, { packer: codeMsgData() }).msg),
    },
  ];
  const { options, alerts } = adapterOf("adapter", packer);
  const app = await serve(host, packer, routes, options);
  expect(await repliesOf(app, "/early")).toEqual(applied);
  expect((await app.get("/late/map")).text).toContain('"msg":"adapter"');
  expect((await app.get("/batch")).json.data).toEqual(["adapter", "Taken", "why"]);
  expect(alerts).toEqual([422, 409, 500, 422, 422, 409, 500]);
});

test.each(allPlatforms)("$name: they serve a method's route", async (platform) => {
  const controllers = Object.entries(failures).map(([kind, failure]) =>
    controllerOf(() => Promise.reject(failure), Get(kind), Responds(codeMsgData().route())),
  );
  const { options } = adapterOf("adapter");
  const app = await startNest(platform, { controllers }, { adapter: options });
  expect(await repliesOf(app, "")).toEqual(applied);
});

test.skipIf(isOldNest)("NestJS refuses a second import whose rules it would lose", async () => {
  const { options } = adapterOf("adapter");
  const startWith = (other) => {
    const imports = [ErrpackModule.forRoot({ ...options, ...other })];
    return startNest(allPlatforms[0], { imports }, { adapter: options });
  };
  await startWith({ trust: [AppError] });
  for (const other of [{ trust: [] }, { map: [mapTo("")] }, { onError() {} }, { debug: false }])
    await expect(startWith(other)).rejects.toThrow("imported twice");
});

describe("a request that passes through a sub-app with an adapter of its own", () => {
  const [outer, inner] = ["outer", "inner"].map((name) => adapterOf(name).options);
  const expectOwnRules = async (app) => {
    const paths = ["/before", "/inside", "/after"];
    const replies = await Promise.all(paths.map((path) => app.get(path)));
    expect(replies.map(({ json }) => json.msg)).toEqual(["outer", "inner", "outer"]);
  };

  describe.each(expressServers)("$name", ({ express }) => {
    const pack = (_req, res) => res.pack(failures.map);
    const serveAround = async (inside) => {
      const [parent, child] = [outer, { ...inner, notFound: false }].map(forExpress.errpack);
      const app = express()
        .use(parent.middleware)
        .get("/before", pack)
        .use(...inside(child))
        .get("/after", pack);
      const server = app.listen(0, "127.0.0.1");
      await once(server, "listening");
      return clientOf(server);
    };

    test.each([express, express.Router])("gets the rules of its route's app (%#)", async (make) => {
      const app = await serveAround((child) => [
        make().use(child.middleware).get("/inside", pack).use(child.errorHandler),
      ]);
      await expectOwnRules(app);
    });

    test("keeps the sub-app's rules until its error handler, in whichever router", async () => {
      const app = await serveAround((child) => [
        express.Router().use(child.middleware),
        express.Router().get("/inside", pack),
        child.errorHandler,
      ]);
      await expectOwnRules(app);
    });
  });

  test("Fastify gives it the rules of its route's app", async () => {
    const pack = (_request, reply) => reply.pack(failures.map);
    const app = await Fastify().register(forFastify.errpack, outer);
    await app.get("/before", pack).register(async (sub) => {
      await sub.register(forFastify.errpack, { ...inner, notFound: false });
      sub.get("/inside", pack);
    });
    await app.get("/after", pack).listen({ port: 0, host: "127.0.0.1" });
    await expectOwnRules(clientOf(app.server));
  });

  test("Hono gives it the rules of its route's app", async () => {
    const pack = (c) => c.pack(failures.map);
    const [app, sub] = [outer, inner]
      .map(forHono.errpack)
      .map(({ middleware, errorHandler }) => new Hono().use(middleware).onError(errorHandler));
    app.get("/before", pack).route("/", sub.get("/inside", pack)).get("/after", pack);
    await expectOwnRules(clientOf(await listenTo(app.fetch)));
  });
});

test.each([...allServers.filter((each) => !each.returnsResponse), ...nestServers])(
  "$name: onError hears of a request that Node refuses",
  async (server) => {
    const { options, alerts } = adapterOf("adapter");
    const app = clientOf(await server.listen({ routes: [], adapter: options }));
    await app.bytes("GET / HTTP/1.1\r\nbad header\r\n\r\n");
    expect(alerts).toEqual([400]);
  },
);

test("outside a handler, each report of errpack/web has its own options, and all one id", () => {
  const request = new Request("http://127.0.0.1/");
  const [first, second] = ["first", "second"].map((name) =>
    forWeb.report(request, failures.map, adapterOf(name).options),
  );
  expect([first.msg, second.msg, second.request_id]).toEqual(["first", "second", first.request_id]);
});

test("toResponse raises no alert for a client that has left, as the adapters do", async () => {
  const [onError, { logger, lines }] = [vi.fn(), capture()];
  const packer = writingPacker({ logger, onError });
  const request = new Request("http://127.0.0.1/", { signal: AbortSignal.abort() });
  const { reason } = request.signal;
  const adapted = await forWeb.handle(packer, () => Promise.reject(reason))(request);
  expect(packer.toResponse(reason, request).status).toBe(adapted.status);
  expect([lines.map(({ level }) => level), onError.mock.calls]).toEqual([[30, 30], []]);
  expect(packer.toResponse(builtin.Logic(), request).status).toBe(500);
});

describe("the checks that errpack/contract leaves out", () => {
  const faulty = codeMsgData({ staus: 200 });
  const fault = 'no option "staus"';

  test("run wherever a packer is first taken", async () => {
    const endpoint = faulty.route({ method: "GET", path: "/" });
    const run = () => {};
    const fastify = await Fastify().register(forFastify.errpack, { packer: codeMsgData() });
    const takers = [
      ...[forExpress.errpack, forHono.errpack, forFastify.serverOptions].map(
        (take) => () => take({ packer: faulty }),
      ),
      ...[forExpress, forFastify, forHono, forWeb].map(
        ({ handle }) =>
          () =>
            handle(faulty, run),
      ),
      ...[forExpress.usePacker, forWeb.unknownRoute, Responds, Endpoint, errorResponses].map(
        (take) => () => take(endpoint),
      ),
      () => forExpress.mount(expressServers[0].express(), endpoint, run),
      () => forFastify.mount(fastify, endpoint, run),
      () => fastify.get("/", { config: { packer: faulty } }, run),
      () => forHono.mount(new Hono(), endpoint, run),
      () => forWeb.endpoint(endpoint, run),
    ];
    for (const take of takers) expect(take, String(take)).toThrow(fault);
    const controllers = [controllerOf(run, RouteConfig({ packer: faulty }))];
    await expect(startNest(allPlatforms[1], { controllers })).rejects.toThrow(fault);
    const adapter = { packer: faulty };
    await expect(startNest(allPlatforms[0], {}, { adapter })).rejects.toThrow(fault);
  });

  test("cover a catalog that is given beside a packer", async () => {
    const errors = defineErrors({ A: { code: 1, msg: "a" }, B: { code: 1, msg: "b" } });
    const app = await Fastify().register(forFastify.errpack, { packer: codeMsgData() });
    expect(() => app.get("/", { config: { errors } }, () => {})).toThrow("both have code 1");
    expect(() => errorResponses(codeMsgData(), errors)).toThrow("both have code 1");
  });

  test("are logged for a Fastify route that no hook saw, whose failure keeps the envelope", async () => {
    const { logger, lines } = capture();
    const app = Fastify().register(forFastify.errpack, { packer: codeMsgData(), logger });
    app.get("/", { config: { packer: faulty } }, () => Promise.reject(failures.debug));
    const res = await app.inject("/");
    expect([res.statusCode, res.json().msg]).toEqual([500, "unknown error"]);
    expect(lines.map(({ err }) => err.message)).toEqual([expect.stringContaining(fault), "why"]);
  });
});

test("a packer's own trust comes before the adapter's map", async () => {
  const { logger } = capture();
  const options = { logger, map: [() => builtin.Logic()] };
  const answer = forWeb.handle(codeMsgData({ trust: [AppError] }), () => failures.trust, options);
  expect((await answer(new Request("http://127.0.0.1/"))).status).toBe(409);
});

test("an unchecked entry with a status that no reply can have is the hidden 500", async () => {
  const { logger, lines } = capture();
  const { Odd } = defineErrors({ Odd: { status: 99, msg: "Odd" } });
  const answer = forWeb.handle(codeMsgData(), () => Odd(), { logger });
  expect((await answer(new Request("http://127.0.0.1/"))).status).toBe(500);
  expect(lines[0].notes).toEqual([expect.stringContaining("Odd has a faulty status (99)")]);
});
