import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { answerOk, compiledOf } from "@errpack/core/internal-adapter";
import * as z from "zod";
import { envelope, Row, rowsOf, withData } from "./api.ts";
import { compare } from "./in-process.ts";
import { apiWithErrpack, apiWithOrpc, timeTypeCheck } from "./route-types.ts";

const checked = z.object({
  id: z.int().positive(),
  name: z.string().min(1),
  email: z.email(),
  role: z.enum(["admin", "member"]),
  joined: z.iso.datetime(),
  bio: z.string().optional(),
  tags: z.array(z.string()),
});

/** A route's success as an adapter writes it, against the same checks by hand. */
export async function benchSuccesses(rounds: number): Promise<void> {
  const cases = [
    ["1 row", Row, 1],
    ["20 rows", Row, 20],
    ["1,000 rows", Row, 1000],
    ["20 rows with formats", checked, 20],
  ] as const;
  for (const [title, row, length] of cases) {
    const [schema, data] = [z.array(row), rowsOf(length)];
    const route = compiledOf(withData.route({ data: schema }), "the benchmark");
    const works = {
      errpack: (n: number) => answerOk(route, data, { requestId: `r-${n}` }).body,
      "`parse` and `JSON.stringify`": (n: number) =>
        JSON.stringify(
          Object.assign(envelope(2000, "success", `r-${n}`), { data: schema.parse(data) }),
        ),
    };
    await compare(`A route's success, ${title}`, works, rounds);
  }
}

/** What many routes cost at start-up and in the type checker, in fresh processes. */
export function reportRoutes(): void {
  const script = fileURLToPath(new URL("route-start.mjs", import.meta.url));
  const start =
    (...args: string[]) =>
    (): number =>
      Number(execFileSync(process.execPath, [script, ...args]));
  const rows = {
    "Declare and mount 1,000 endpoints on Express": start("express"),
    "The same routes on Express, without errpack": start("express", "plain"),
    "Declare and mount 1,000 endpoints on Fastify": start("fastify"),
    "The same routes on Fastify, without errpack": start("fastify", "plain"),
    "Type-check 200 endpoints, with their handlers and calls": () => timeTypeCheck(apiWithErrpack),
    "The same API in oRPC": () => timeTypeCheck(apiWithOrpc),
  };
  console.log("\n| Work | Seconds | Range |\n|---|--:|--:|");
  for (const [work, run] of Object.entries(rows)) {
    const [low, middle, high] = [run(), run(), run()]
      .sort((a, b) => a - b)
      .map((s) => s.toFixed(2));
    console.log(`| ${work} | ${middle} | ${low} to ${high} |`);
  }
}
