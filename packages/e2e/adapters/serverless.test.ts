import { AsyncLocalStorage } from "node:async_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import compression from "compression";
import { createPacker } from "errpack";
import * as forExpress from "errpack/express";
import * as forFastify from "errpack/fastify";
import Fastify from "fastify";
import serverless from "serverless-http";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { underAwsLambda, underInject, underServerlessHttp } from "../differential/transports.ts";
import { capture, expressServers, observed, shape } from "../support/servers.ts";

const storage = new AsyncLocalStorage();
const ownDeadline = () => sleep(1000, undefined, { signal: AbortSignal.timeout(1) });

const onExpress = (express) => (packer) => {
  const { middleware, errorHandler } = forExpress.errpack({ packer });
  return express().use(middleware).get("/", forExpress.wrap(ownDeadline)).use(errorHandler);
};
const onFastify = (packer) =>
  Fastify().register(forFastify.errpack, { packer }).get("/", ownDeadline);

test.each([
  ...expressServers.map(({ name, express }) => [
    name,
    underServerlessHttp.name,
    onExpress(express),
    underServerlessHttp,
  ]),
  ...[underServerlessHttp, underAwsLambda, underInject].map((each) => [
    "Fastify",
    each.name,
    onFastify,
    each,
  ]),
])(
  "%s under %s: the handler's own abort is a 500, reported in time and in context",
  async (_, __, build, transport) => {
    const { lines, logger } = capture();
    const contexts = [];
    const onError = () => new Promise(() => contexts.push(storage.getStore()));
    const send = await transport.open(build(createPacker(shape, { logger, onError })));
    const res = await storage.run("this request", () =>
      send({ method: "GET", path: "/", headers: {} }),
    );
    expect([res.status, lines.map(({ level }) => level), contexts]).toEqual([
      500,
      [50],
      ["this request"],
    ]);
  },
);

describe.each(expressServers)(
  "$name on Lambda, under middleware that delays the end",
  ({ express }) => {
    const invoke = async (reply) => {
      const { packer, lines, alerts } = observed();
      const { middleware, errorHandler } = forExpress.errpack({ packer });
      const route = (_req, res) => {
        reply(res.type("text"));
        throw new Error("row 2");
      };
      const app = express()
        .use(compression({ threshold: 0 }), middleware)
        .get("/", route)
        .use(errorHandler);
      const request = { method: "GET", path: "/", headers: { "accept-encoding": "gzip" } };
      const [outcome] = await Promise.allSettled([underServerlessHttp.open(app)(request)]);
      expect([lines, alerts]).toMatchObject([[{ err: { message: "row 2" } }], [{ status: 500 }]]);
      return outcome;
    };

    test("a failure in mid-body is reported, and fails the invocation", async () => {
      expect(await invoke((res) => res.write("row 1"))).toMatchObject({
        reason: { message: "reply failed" },
      });
    });

    test("a failure after a whole reply is reported, and the reply is kept", async () => {
      expect(await invoke((res) => res.send("whole"))).toMatchObject({ value: { status: 200 } });
    });
  },
);

test.each(expressServers)(
  "$name under serverless-http: an endpoint reads its body",
  async ({ express }) => {
    const packer = createPacker(shape);
    const { middleware, errorHandler } = forExpress.errpack({ packer });
    const app = express().use(middleware);
    const bodies = [];
    const body = z.object({ name: z.string().optional() }).optional();
    forExpress.mount(app, packer.route({ method: "POST", path: "/", body }), (input) => {
      bodies.push(input.body);
    });
    const call = serverless(app.use(errorHandler));
    const headers = { "content-type": "application/json" };
    await call({ httpMethod: "POST", path: "/", headers, body: '{"name":"Ada"}' }, {});
    await call({ httpMethod: "POST", path: "/", headers: {} }, {});
    expect(bodies).toEqual([{ name: "Ada" }, undefined]);
  },
);
