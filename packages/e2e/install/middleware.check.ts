// Real failures of popular middleware, through the stock app and through errpack with no option.
import { once } from "node:events";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { createPacker } from "errpack";
import * as forExpress from "errpack/express";
import * as forFastify from "errpack/fastify";
import { afterAll, describe, expect, test } from "vitest";
import { installCopyOf } from "../support/pinned.ts";
import { root } from "../support/project.ts";
import { capture, clientOf, shape } from "../support/servers.ts";

const folder = installCopyOf(join(import.meta.dirname, "middleware"), "--legacy-peer-deps");
afterAll(() => rmSync(folder, { recursive: true }));
const { express, Fastify, onExpress, onFastify, sent } = await import(join(folder, "index.mjs"));
const page = readFileSync(join(root, "docs/reference/other-errors.md"), "utf8");

async function startExpress({ setUp, parsesBody }, packer) {
  const adapter = packer && forExpress.errpack({ packer });
  const app = express().set("env", "test");
  if (!parsesBody) app.use(express.json());
  if (adapter) app.use(adapter.middleware);
  await setUp(app);
  if (adapter) app.use(adapter.errorHandler);
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  return clientOf(server);
}

async function startFastify({ setUp }, packer) {
  const app = Fastify(packer && forFastify.serverOptions({ packer }));
  if (packer) await app.register(forFastify.errpack, { packer });
  await setUp(app);
  await app.listen({ port: 0, host: "127.0.0.1" });
  return clientOf(app.server);
}

const distinct = (statuses) => [...new Set(statuses)].sort().join(", ");
const headersOf = ({ headers }) => [headers.get("www-authenticate"), headers.get("allow")];

describe.each([
  ["Express", startExpress, onExpress],
  ["Fastify", startFastify, onFastify],
])("%s", (_, start, cases) => {
  test.each(Object.entries(cases))("%s", async (name, each) => {
    const { probes } = each;
    const { lines, logger } = capture();
    const stockApp = await start(each);
    const app = await start(each, createPacker(shape, { logger }));
    const stockStatuses = [];

    for (const [path, init, status, fields] of probes) {
      const stock = await fetch(stockApp.url + path, init);
      const response = await fetch(app.url + path, init);
      const body = shape.strict().parse(await response.json());
      const paths = body.issues?.map((issue) => issue.path);
      expect.soft([path, response.status, paths]).toEqual([path, status, fields]);
      expect([status, 500]).toContain(stock.status);
      expect(headersOf(response)).toEqual(headersOf(stock));
      expect.soft(JSON.stringify(body)).not.toContain(sent);
      stockStatuses.push(stock.status);
    }
    expect(lines).toHaveLength(probes.length);

    const row = page.split("\n").find((line) => line.startsWith(`| \`${name}\``));
    const cells = row?.split("|").map((cell) => cell.trim());
    const statuses = probes.map(([, , status]) => status);
    expect(cells?.slice(3, 5)).toEqual([distinct(stockStatuses), distinct(statuses)]);
  });
});
