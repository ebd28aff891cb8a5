import { openAsBlob } from "node:fs";
import { Readable } from "node:stream";
import { handle, unknownRoute } from "errpack/web";
import { createRequestHandler, data, redirect, replace } from "react-router";
import { beforeEach, describe, test, vi } from "vitest";
import { throwing } from "../support/servers.ts";
import { compare, crash, rows } from "./compare.ts";
import { calledDirectly, fetchOverHttp1 } from "./transports.ts";

const sendRows = (failsAt?) => () => new Response(Readable.toWeb(rows(failsAt)));

/** Functions from a `Request` to each kind of reply, by path. */
const routesOf = (upstream) => ({
  "/json": async (request) =>
    request.method === "POST"
      ? request.json().then((body) => Response.json(body, { status: 201 }))
      : Response.json({ a: 1 }),
  "/text": () => new Response("text"),
  "/empty": () => new Response(null, { status: 204 }),
  "/redirect": () => Response.redirect("http://api.test/json", 303),
  "/stream": sendRows(),
  "/stream-fails-later": sendRows(1),
  "/static/package.json": async () => new Response(await openAsBlob("package.json")),
  "/upload": async (request) => Response.json((await request.formData()).get("file").size),
  "/proxy/a": () => fetch(upstream),
  "/limited": () => Response.json("slow down", { status: 429, headers: { "set-cookie": "a=1" } }),
  "/crash": crash,
  "/reject": () => Promise.reject("text"),
});

// A bare function has no routers and no draft of a reply, and its body is the server's to send.
const lacked = /^\/(late|nested|scoped|cached|stream-fails-first|throws-after)/;
// Broken JSON is a 500 on these hosts, and a 400 with errpack.
const options = { lacks: ({ path, body }) => lacked.test(path) || body === "{" };

function bareApp({ packer, upstream }) {
  const routes = routesOf(upstream);
  const unknown = packer ? unknownRoute(packer) : () => new Response(null, { status: 404 });
  return (request) => {
    const run = routes[new URL(request.url).pathname];
    return run ? (packer ? handle(packer, run) : run)(request) : unknown(request);
  };
}

const routerRoutes = {
  "/thrown/redirect": throwing(() => redirect("/login", { headers: { "set-cookie": "a=" } })),
  "/thrown/replace": throwing(() => replace("/login")),
  "/thrown/data": throwing(() => data({ reason: "gone" }, 410)),
  "/thrown/response": throwing(() => new Response("no", { status: 403 })),
  "/returned/redirect": () => redirect("/login", 303),
  "/returned/data": () => data({ reason: "gone" }, { status: 410, headers: { a: "1" } }),
};

/** React Router's own server, with a resource route for each function. */
function routerApp({ packer, upstream }) {
  const all = Object.entries({ ...routesOf(upstream), ...routerRoutes }).map(([path, run]) => {
    const loader = ({ request }) => run(request);
    return [path, packer ? handle(packer, loader) : loader];
  });
  all.push(["*", packer ? unknownRoute(packer) : () => new Response(null, { status: 404 })]);
  const routes = Object.fromEntries(
    all.map(([path, loader]) => [path, { id: path, path, module: { loader, action: loader } }]),
  );
  const routeDiscovery = { mode: "initial" };
  const build = {
    routes,
    routeDiscovery,
    entry: { module: {} },
    future: {},
    ssr: true,
    prerender: [],
  };
  const serve = createRequestHandler(
    { ...build, allowedActionOrigins: ["app.test"] },
    "production",
  );
  return (request) => serve(request);
}

beforeEach(() => {
  const silenced = vi.spyOn(console, "error").mockImplementation(() => {});
  return () => silenced.mockRestore();
});

describe.each([fetchOverHttp1, calledDirectly])(
  "web is no worse with errpack, under $name",
  (transport) => {
    test("bare functions", () => compare(Object.assign(bareApp, options), transport));

    test("React Router's loaders and actions", () => {
      const requests = Object.keys(routerRoutes).map((path) => ({ path }));
      return compare(Object.assign(routerApp, options), transport, requests);
    });
  },
);
