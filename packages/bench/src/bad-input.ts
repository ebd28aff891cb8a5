import assert from "node:assert/strict";
import { parseInput } from "errpack";
import { errpack } from "errpack/fastify";
import Fastify from "fastify";
import * as z from "zod";
import * as z3 from "zod/v3";
import { packer } from "./api.ts";
import { median } from "./stats.ts";

// Fastify's default limit. That of Express and NestJS is a tenth of it.
const limit = 1024 * 1024;

const manyKeys = (size: number): object =>
  Object.fromEntries(Array.from({ length: size / 13 }, (_, n) => [`k${n}`, 1]));
const manyItems = (size: number): number[] => Array.from({ length: size / 20 }, () => 1);
const longKey = (size: number): object => ({ ["a.".repeat(size / 2 - 500)]: manyItems(2020) });

type Schema = Parameters<typeof parseInput>[0];

const cases: [title: string, schema: Schema, body: (size: number) => unknown][] = [
  ["unknown keys", z.strictObject({}), manyKeys],
  ["unknown keys, own message", z.strictObject({}, { error: "No extra keys" }), manyKeys],
  ["unknown keys, Zod 3", z3.object({}).strict(), manyKeys],
  ["an object for text, Zod 3", z3.string(), manyKeys],
  ["wrong items", z.array(z.string({ error: "Text, please" })), manyItems],
  ["one long key", z.record(z.string(), z.array(z.string())), longKey],
  ["white space", z3.string().email().max(9), (size) => " ".repeat(size - 2)],
];

/** Prints one row, in the columns of the other benchmarks. These take too long for `race`. */
async function compare(
  title: string,
  other: string,
  works: (() => unknown)[],
  rounds: number,
): Promise<void> {
  const [ours, theirs] = [[], []] as [number[], number[]];
  for (let round = 0; round <= rounds; round++) {
    for (const [index, work] of works.entries()) {
      const start = performance.now();
      await work();
      // The first round warms up.
      if (round > 0) (index === 0 ? ours : theirs).push((performance.now() - start) * 1000);
    }
  }
  const ratios = theirs.map((cost, round) => cost / (ours[round] as number));
  const [ratio, low, high] = [median(ratios), Math.min(...ratios), Math.max(...ratios)].map((n) =>
    n.toFixed(2),
  );
  const [a, b] = [ours, theirs].map((each) => median(each).toFixed(0));
  console.log(`| ${title} | ${other} | ${a} | ${b} | ${ratio} | ${low} to ${high} |`);
}

function refuse(schema: Schema, text: string): string {
  try {
    parseInput(schema, JSON.parse(text), "body");
  } catch (error) {
    return packer.render(error).body;
  }
  return assert.fail("The body is valid");
}

/** A call that posts a body which Ajv refuses, to Fastify with or without errpack. */
async function fastifyRefusal(payload: string, withErrpack: boolean): Promise<() => Promise<void>> {
  const app = Fastify({
    bodyLimit: payload.length,
    ajv: { customOptions: { allErrors: true, removeAdditional: false } },
  });
  if (withErrpack) await app.register(errpack, { packer });
  const body = {
    type: "object",
    additionalProperties: { type: "array", items: { type: "object" } },
  };
  app.post("/", { schema: { body } }, () => null);
  const headers = { "content-type": "application/json" };
  return async () => {
    const { statusCode } = await app.inject({ method: "POST", url: "/", headers, payload });
    assert.equal(statusCode, 400);
  };
}

/** The largest and most repetitive bodies, at the default limit and at ten times that. */
export async function benchBadInput(rounds: number): Promise<void> {
  for (const times of [1, 10]) {
    const turns = Math.ceil(rounds / times);
    for (const [title, schema, body] of cases) {
      const text = JSON.stringify(body(times * limit));
      const works = [
        () => refuse(schema, text),
        () => schema["~standard"].validate(JSON.parse(text)),
      ];
      await compare(`Refuse ${times} MB: ${title}`, "`JSON.parse` and the validator", works, turns);
    }
    const text = JSON.stringify(manyKeys(times * limit));
    const works = [await fastifyRefusal(text, true), await fastifyRefusal(text, false)];
    await compare(`Refuse ${times} MB: Fastify and Ajv`, "stock Fastify", works, turns);
  }
}
