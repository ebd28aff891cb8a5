// The ecosystem's generators make clients from our document, which compile and call a live server.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { builtin, codeMsgData, defineErrors } from "errpack";
import { errpack, mount } from "errpack/hono";
import { openapiDocument } from "errpack/openapi";
import { buildSync } from "esbuild";
import { Hono } from "hono";
import ts from "typescript";
import { afterAll, describe, expect, test } from "vitest";
import * as z from "zod";
import { listenTo } from "../support/fetch-servers.ts";
import { installCopyOf } from "../support/pinned.ts";
import { typeErrorsIn } from "../support/typescript.ts";

const errors = defineErrors({
  NoItem: { code: 30101, status: 404, msg: "No item", details: z.object({ nearest: z.int() }) },
});
const packer = codeMsgData({ details: true, issues: true });
const Item = z
  .object({
    name: z.string().min(1),
    size: z.enum(["s", "m"]).optional().default("m"),
    note: z.string().nullish(),
    get parts() {
      return z.array(Item);
    },
  })
  .meta({ id: "Item" });
const one = { path: "/items/:id", params: z.object({ id: z.int() }) };
const api = {
  items: {
    get: packer.route({ method: "GET", ...one, data: Item, errors }),
    delete: packer.route({ method: "DELETE", ...one, successStatus: 204 }),
    list: packer.route({
      method: "GET",
      path: "/items",
      query: z.object({ ids: z.array(z.int()), sold: z.boolean(), page: z.int().default(1) }),
      headers: z.object({ "x-shop": z.int() }),
      data: z.array(z.int()),
      fields: { total: z.int() },
    }),
    add: packer.route({
      method: "POST",
      path: "/items",
      body: Item,
      data: Item,
      successStatus: 201,
    }),
  },
  photos: {
    add: packer.route({
      method: "POST",
      path: "/photos",
      bodyType: "multipart",
      body: z.object({ photo: z.file(), copies: z.int() }),
      data: z.int(),
    }),
  },
  report: packer.route({ method: "GET", path: "/report", file: "text/csv" }),
  chat: packer.route({ method: "GET", path: "/chat", events: z.object({ text: z.string() }) }),
};

const app = new Hono();
const { middleware, errorHandler } = errpack({
  packer,
  logger: { info() {}, warn() {}, error() {} },
});
app.use(middleware).onError(errorHandler);
mount(app, api.items.get, ({ params }) => {
  if (params.id === 404) throw errors.NoItem({ details: { nearest: 7 } });
  return { name: "Tea", parts: [] };
});
mount(app, api.items.delete, () => {});
mount(app, api.items.list, ({ query, headers }, c) =>
  c.ok(query.ids, { fields: { total: headers["x-shop"] } }),
);
mount(app, api.items.add, ({ body }) => body);
mount(app, api.photos.add, ({ body }) => body.photo.size * body.copies);
mount(app, api.report, () => "a,b");
mount(app, api.chat, async function* () {
  yield* [{ text: "a" }, { text: "b" }];
});
const server = await listenTo(app.fetch);
const baseUrl = `http://127.0.0.1:${server.address().port}`;

const versions = ["3.1.0", "3.0.3"];
const folder = installCopyOf(join(import.meta.dirname, "generators"), "--legacy-peer-deps");
afterAll(() => {
  server.close().closeAllConnections();
  rmSync(folder, { recursive: true });
});
const callsOf = (version) => join(folder, version, "calls.ts");
for (const openapi of versions) {
  const document = openapiDocument(api, { openapi, info: { title: "Shop", version: "1" } });
  mkdirSync(join(folder, openapi));
  writeFileSync(join(folder, openapi, "openapi.json"), JSON.stringify(document));
  cpSync(join(folder, "calls.ts.txt"), callsOf(openapi));
}
execFileSync(process.execPath, ["generate.mjs", baseUrl, ...versions], { cwd: folder });

test("the generated clients compile, and type each call", () => {
  const options = { module: ts.ModuleKind.Preserve, allowImportingTsExtensions: true };
  expect(typeErrorsIn(versions.map(callsOf), options)).toEqual([]);
});

describe.each(versions)("from OpenAPI %s", async (version) => {
  const outfile = join(folder, version, "bundle.mjs");
  buildSync({ entryPoints: [callsOf(version)], bundle: true, format: "esm", outfile });
  const calls = await import(outfile);

  test.each(["openapiFetch", "byOrval", "heyApi"])("%s calls the server", async (client) => {
    const { code } = builtin.InputBody;
    expect(await calls[client](baseUrl)).toEqual(["Tea", 7, [[1, 2], 3], "m", code, 204, 6, "a,b"]);
  });

  test("heyApi reads events", async () => {
    expect(await calls.heyApiEvents(baseUrl)).toEqual(["a", "b"]);
  });
});
