import assert from "node:assert/strict";
import fastifyError from "@fastify/error";
import Boom from "@hapi/boom";
import { type CatalogEntry, createPacker, defineErrors, ep } from "errpack";
import createError from "http-errors";
import * as z from "zod";
import { Errors, envelope, packer, shape } from "./api.ts";
import { race, report } from "./stats.ts";

/** Writes the body for call number `n`. */
type Work = (n: number) => string;

/** Times pieces of work, once they have been seen to write the same bodies. */
export async function compare(
  title: string,
  works: Record<string, Work>,
  rounds: number,
): Promise<void> {
  for (const n of [1, 2]) {
    assert.equal(new Set(Object.values(works).map((work) => work(n))).size, 1, title);
  }
  const contenders = Object.entries(works).map(([name, work]) => [name, () => time(work)]);
  report(title, await race(Object.fromEntries(contenders), rounds));
}

function time(work: Work): number {
  const start = performance.now();
  let calls = 0;
  let bytes = 0;
  do {
    // Counting bytes flattens the string, as sending it would.
    for (const end = calls + 50; calls < end; calls++) bytes += Buffer.byteLength(work(calls));
  } while (performance.now() - start < 25);
  assert(bytes > 0);
  return ((performance.now() - start) * 1000) / calls;
}

function tenFramesDeep<Made>(make: (n: number) => Made, n: number, depth = 10): Made {
  return depth === 0 ? make(n) : tenFramesDeep(make, n, depth - 1);
}

function errorWorks(entry: typeof Errors.UserLost): Record<string, Work> {
  const { code, status } = entry;
  const byHand =
    (make: (n: number) => Error): Work =>
    (n) =>
      JSON.stringify(envelope(code, tenFramesDeep(make, n).message, `r-${n}`));
  const Stacked = fastifyError("E", "User %s not found", status);
  const Stackless = fastifyError("E", "User %s not found", status, Error, false);
  const ours = (id: number): Error => entry({ params: { id } });
  return {
    errpack: (n) => packer.render(tenFramesDeep(ours, n), { requestId: `r-${n}` }).body,
    "http-errors": byHand((n) => createError(status, `User ${n} not found`)),
    Boom: byHand((n) => new Boom.Boom(`User ${n} not found`, { statusCode: status })),
    "@fastify/error": byHand((n) => new Stacked(n)),
    "@fastify/error, stack capture off": byHand((n) => new Stackless(n)),
  };
}

function dataWorks(): Record<string, Work> {
  const row = z.object({ id: z.number(), name: z.string(), tags: z.array(z.string()) });
  const schema = shape.extend({ data: ep.data(z.array(row)).optional() });
  const listing = createPacker(schema);
  const data = Array.from({ length: 1000 }, (_, id) => ({
    id,
    name: `User ${id}`,
    tags: ["a"],
    hash: "x",
  }));
  return {
    errpack: (n) => JSON.stringify(listing.ok(data, { requestId: `r-${n}` })),
    "`parse` and `JSON.stringify`": (n) =>
      JSON.stringify(schema.parse({ ...envelope(2000, "success", `r-${n}`), data })),
  };
}

function catalogWork(size: number): Work {
  const specs = Array.from({ length: size }, (_, code) => [
    `E${code}`,
    { code, status: 404, msg: "No {id}" },
  ]);
  const errors = defineErrors(Object.fromEntries(specs.reverse()));
  const own = createPacker(shape, { errors });
  const last = Array.from({ length: 10 }, (_, code) => errors[`E${code}`] as CatalogEntry);
  return (n) =>
    own.render(last[n % 10]?.({ params: { id: n } } as never), { requestId: `r-${n}` }).body;
}

/** The rows that need no server. */
export async function benchInProcess(rounds: number): Promise<void> {
  await compare("Create and render a 4xx", errorWorks(Errors.UserNotFound), rounds);
  await compare("Create and render a 5xx", errorWorks(Errors.UserLost), rounds);
  await compare("`ok` with 1,000 rows", dataWorks(), rounds);
  const catalogs = { errpack: catalogWork(10_000), "a catalog of 10": catalogWork(10) };
  await compare("A catalog of 10,000", catalogs, rounds);
}
