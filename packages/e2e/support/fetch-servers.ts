// The shared suite's servers whose handlers return a `Response`.
import { once } from "node:events";
import { serve } from "@hono/node-server";
import * as forHono from "errpack/hono";
import * as forWeb from "errpack/web";
import { Hono } from "hono";
import { bodyLimit as limitOf4 } from "hono/body-limit";
import { Hono as Hono5 } from "hono5";
import { bodyLimit as limitOf5 } from "hono5/body-limit";

/** Serves a `Request` to `Response` function on loopback. */
export async function listenTo(fetch, options) {
  const server = serve({ fetch, port: 0, hostname: "127.0.0.1", ...options });
  await once(server, "listening");
  return server;
}

const bodyOf = async (request) => (request.method === "POST" ? await request.json() : undefined);

const onHono = (name, App, bodyLimit) => ({
  name,
  returnsResponse: true,
  async listen({ routes, adapter, before }) {
    const { middleware, errorHandler, notFound } = forHono.errpack(adapter);
    const app = new App().use(middleware).onError(errorHandler).notFound(notFound);
    await before?.(app);
    for (const { method, path, handler, packer, contract = packer } of routes) {
      const run = async (c) => {
        const header = (name, value) => c.header(name, value, { append: true }) ?? res;
        const status = (code) => c.status(code) ?? res;
        const res = { ok: c.ok, pack: c.pack, send: c.text, header, status };
        return handler({ req: { body: await bodyOf(c.req) }, res, header });
      };
      const last = contract ? forHono.handle(contract, run) : run;
      app[method](path, bodyLimit({ maxSize: 1000 }), last);
    }
    return listenTo(app.fetch);
  },
});

export const honoServer = onHono("Hono", Hono, limitOf4);

export const webServer = {
  name: "web",
  returnsResponse: true,
  /** It has no router and no body limit, and no response exists until the handler returns. */
  isBare: true,
  async listen({ routes, adapter: { packer: usual, ...options } }) {
    const unknown = forWeb.unknownRoute(usual, options);
    const table = routes.map(({ method, path, handler, packer = usual, contract = packer }) => {
      const run = async (request) => {
        const init = {};
        const res = {
          ok: (data, given) => forWeb.ok(data, { ...init, ...given }),
          pack: (error) => error ?? undefined,
          send: (text) => new Response(text, init),
          status: (status) => Object.assign(init, { status }) && res,
          header: (name, value) => Object.assign(init, { headers: { [name]: value } }) && res,
        };
        return handler({ req: { body: await bodyOf(request) }, res, header: res.header });
      };
      const pattern = new RegExp(`^${method} ${path.replace(/:\w+/g, "[^/]+")}$`, "i");
      return { pattern, answer: forWeb.handle(contract, run, options) };
    });
    return listenTo((request) => {
      const key = `${request.method.replace("HEAD", "GET")} ${new URL(request.url).pathname}`;
      return (table.find(({ pattern }) => pattern.test(key))?.answer ?? unknown)(request);
    });
  },
};

export const fetchServers = [honoServer, onHono("Hono 5", Hono5, limitOf5), webServer];
