import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { benchBadInput } from "./bad-input.ts";
import { benchEvents } from "./events.ts";
import { benchInProcess } from "./in-process.ts";
import { benchOverHttp } from "./over-http.ts";
import { benchSuccesses, reportRoutes } from "./routes.ts";
import { reportSizes } from "./size.ts";
import { reportWeight } from "./weight.ts";

const { values } = parseArgs({
  options: { rounds: { type: "string", default: "11" }, only: { type: "string", default: "" } },
});
// The command has benchmarks of its own, in packages/cli/bench.
const rounds = Number(values.rounds);
const only = new RegExp(values.only, "i");

console.log(
  `Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}, ${rounds} rounds\n`,
);
console.log("| Work | Against | errpack, µs | Other, µs | Times as fast | Range | Collector, µs |");
console.log("|---|---|--:|--:|--:|--:|--:|");
if (only.test("in-process")) await benchInProcess(rounds);
if (only.test("in-process routes")) await benchSuccesses(rounds);
if (only.test("bad input")) await benchBadInput(rounds);
await benchOverHttp(rounds, only);
if (only.test("events")) await benchEvents(rounds);
if (only.test("routes")) reportRoutes();
if (only.test("size")) await reportSizes();
if (only.test("weight")) reportWeight(rounds);
