// Prints the seconds of processor time that 1,000 endpoints take to declare and mount, with nothing
// warmed up: `route-start.mjs FRAMEWORK`. With `plain` after it, the same routes without errpack.
import { type CatalogEntry, codeMsgData, defineErrors } from "errpack";
import * as forExpress from "errpack/express";
import * as forFastify from "errpack/fastify";
import express from "express";
import Fastify from "fastify";
import * as z from "zod";

const [framework, isPlain] = process.argv.slice(2);

const specs = Array.from({ length: 10_000 }, (_, code) => [
  `E${code}`,
  { code: 10_000 + code, status: 404, msg: "No {id}" },
]);
const errors = defineErrors(Object.fromEntries(specs));
const entries: CatalogEntry[] = Object.values(errors);
const packer = codeMsgData({ errors });
// An app has these schemas with or without errpack, so they are made before the clock starts.
const schemas = Array.from({ length: 1000 }, (_, index) => ({
  params: z.object({ id: z.int() }),
  query: z.object({ dry: z.boolean().optional() }),
  body: z.object({ [`field${index}`]: z.string() }),
  data: z.object({ id: z.int(), [`field${index}`]: z.string(), tags: z.array(z.string()) }),
}));
const onExpress = express();
const onFastify = Fastify();
await onFastify.register(forFastify.errpack, { packer });
const handler = (): never => {
  throw new Error("No request is sent");
};

const before = process.cpuUsage();
for (const [index, parts] of schemas.entries()) {
  const path = `/things${index}/:id`;
  if (isPlain) {
    if (framework === "express") onExpress.put(path, handler);
    else onFastify.put(path, handler);
    continue;
  }
  const endpoint = packer.route({
    method: "PUT",
    path,
    ...parts,
    errors: entries.slice(index * 3, index * 3 + 3),
  });
  if (framework === "express") forExpress.mount(onExpress, endpoint, handler);
  else forFastify.mount(onFastify, endpoint, handler);
}
await onFastify.ready();
const { user, system } = process.cpuUsage(before);
console.log((user + system) / 1e6);
