// Prints the seconds of processor time that 1,000 routes take to declare, with nothing warmed up.
import { type CatalogEntry, codeMsgData, defineErrors } from "errpack";
import * as z from "zod";

const size = Number(process.argv[2]);
const extending = process.argv[3] === "extend";

const specs = Array.from({ length: size }, (_, code) => [
  `E${code}`,
  { code: 10_000 + code, status: 404, msg: "No {id}" },
]);
const errors = defineErrors(Object.fromEntries(specs));
const entries: CatalogEntry[] = Object.values(errors);
const packer = codeMsgData({ errors });
const total = z.number().optional();
// An app has these schemas with or without errpack, so they are made before the clock starts.
const schemas = Array.from({ length: 1000 }, (_, index) =>
  z.object({ id: z.int(), [`field${index}`]: z.string(), tags: z.array(z.string()) }),
);

const before = process.cpuUsage();
for (const [index, data] of schemas.entries()) {
  packer.route({
    data,
    errors: [0, 1, 2].map((offset) => entries[(index * 3 + offset) % size] as CatalogEntry),
    extend: extending ? (shape) => shape.extend({ total }) : undefined,
  });
}
const { user, system } = process.cpuUsage(before);
console.log((user + system) / 1e6);
