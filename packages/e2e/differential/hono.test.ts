import { join, relative } from "node:path";
import { Readable } from "node:stream";
import { serveStatic } from "@hono/node-server/serve-static";
import { errpack, handle } from "errpack/hono";
import { beforeEach, describe, test, vi } from "vitest";
import { honos } from "../support/hono.ts";
import { throwing } from "../support/servers.ts";
import { cachePolicies, compare, crash, rows } from "./compare.ts";
import { calledDirectly, fetchOverHttp1 } from "./transports.ts";

const honoRequests = [
  ...[
    "/html",
    "/bytes",
    "/events",
    "/piped",
    "/assigned",
    "/early",
    "/passed-on",
    "/foreign/a",
  ].map((path) => ({ path })),
  { path: "/json", method: "OPTIONS" },
  { path: "/json", headers: { "if-none-match": "*" } },
  { path: "/json?pretty" },
  ...["/own-error", "/missing", "/exception", "/after-next", "/no-reply"].map((path) => ({
    path,
    fails: true,
  })),
];

function usePlugins(app, hono, own) {
  app.use(hono.logger((line) => own.push(line.replace(/ \d+m?s$/, ""))));
  app.use(hono.cors({ origin: (origin) => origin }), hono.secureHeaders(), hono.poweredBy());
  app.use(hono.contextStorage(), hono.languageDetector({ supportedLanguages: ["en"] }));
  app.use(hono.compress({ threshold: 0 }), hono.prettyJSON()).use("/json", hono.etag());
}

/** An error that is no `HTTPException`, but that Hono answers as one. */
class Gone extends Error {
  getResponse = () => new Response("gone", { status: 410 });
}

/** The app, with errpack's middleware `first`, `after` the plugins, or with all `under handle`. */
function honoApp(hono, order) {
  const { Hono, HTTPException } = hono;
  function build({ packer, upstream, own }) {
    const app = new Hono();
    const { middleware, errorHandler, notFound } = packer ? errpack({ packer }) : {};
    if (packer && order !== "after") app.use(middleware);
    if (order === "under handle") app.options("*", (c) => c.body(null, 204));
    else usePlugins(app, hono, own);
    if (packer && order === "after") app.use(middleware);
    if (packer) app.onError(errorHandler).notFound(notFound);
    const route = (run) => (packer && order === "under handle" ? handle(packer, run) : run);
    const get = (path, run) => app.get(path, route(run));
    const sendRows = (failsAt?) => (c) =>
      c.body(Readable.toWeb(rows(failsAt)), { headers: { "content-type": "text/plain" } });

    get("/json", (c) => c.json({ a: 1 }));
    const echo = route((c) => c.json(c.req.valid("json"), 201));
    app.post(
      "/json",
      hono.validator("json", (value) => value),
      echo,
    );
    app.post(
      "/upload",
      route(async (c) => c.json({ size: (await c.req.parseBody()).file.size })),
    );
    get("/text", (c) => c.text("text"));
    get("/html", (c) => c.html(hono.html`<p>${"<"}</p>`));
    get("/bytes", (c) => c.body(new Uint8Array([1, 2]), 206));
    get("/empty", (c) => c.body(null, 204));
    get("/redirect", (c) => c.redirect("/json"));
    get("/stream", sendRows());
    get("/stream-fails-later", sendRows(1));
    get("/events", (c) => hono.streamSSE(c, (stream) => stream.writeSSE({ data: "1" })));
    get("/piped", (c) => hono.stream(c, (stream) => stream.pipe(Readable.toWeb(rows()))));
    get("/assigned", async (c) => void Object.assign(c, { res: c.text("assigned", 202) }));
    get("/passed-on", (_c, next) => next()).get("/passed-on", (c) => c.text("second"));
    get("/proxy/*", () => hono.proxy(upstream));
    get("/foreign/*", (c) => new Hono().get("*", (inner) => inner.text("inner")).fetch(c.req.raw));
    get("/limited", (c) => c.text("slow down", 429));
    const early = () => new HTTPException(302, { res: Response.redirect("http://api.test/", 302) });
    get("/early", throwing(early));

    get("/crash", crash);
    get("/reject", () => Promise.resolve().then(crash));
    get(
      "/exception",
      throwing(() => new HTTPException(503)),
    );
    get(
      "/own-error",
      throwing(() => new Gone()),
    );
    get("/missing", (c) => c.notFound());
    // Without middleware in front of it, Hono takes this mistake for a 404.
    app.get(
      "/no-reply",
      async (_c, next) => void (await next()),
      async () => {},
    );
    app.get(
      "/after-next",
      (_c, next) => next().then(crash),
      (c) => c.text("made"),
    );
    get("/cached/:index", (c) => {
      c.header("cache-control", cachePolicies[c.req.param("index")]);
      throw new HTTPException(404);
    });

    const root = relative(".", join(import.meta.dirname, ".."));
    app.use("/static/*", serveStatic({ root, rewriteRequestPath: (path) => path.slice(7) }));
    const deep = new Hono().get("/json", (c) => c.json([])).get("/crash", crash);
    app.route("/nested", new Hono().route("/deep", deep));
    const ownHandler = (_error, c) => c.text("mine", 409);
    app.route("/scoped", new Hono().get("/own", crash).onError(ownHandler));
    get("/late-route", (c) => c.text("late"));
    return app.fetch;
  }
  // A handler's reply is sent once it has returned, and from then on its body is the server's.
  return Object.assign(build, { lacks: ({ path }) => /fails-first|after-reply/.test(path) });
}

beforeEach(() => {
  const silenced = vi.spyOn(console, "error").mockImplementation(() => {});
  return () => silenced.mockRestore();
});

describe.each(honos)("%s is no worse with errpack", (_, hono) => {
  describe.each([fetchOverHttp1, calledDirectly])("under $name", (transport) => {
    test.each(["first", "after", "under handle"])("middleware: %s", (order) =>
      compare(honoApp(hono, order), transport, honoRequests),
    );
  });
});
