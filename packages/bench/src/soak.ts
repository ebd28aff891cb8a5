// 200,000 mixed failing requests per framework, over loopback. Exits with 1 if one is answered wrongly.
import assert from "node:assert/strict";
import { Agent, type IncomingMessage, request } from "node:http";
import { text } from "node:stream/consumers";
import { shape } from "./api.ts";
import { startChild } from "./child.ts";

const connections = 64;
const checkpoints = [20_000, 200_000];
const allowedGrowthMiB = 2;
const languages = ["en", "de", "zh-CN"];
const failures = [
  ["/catalog", "{}", 403],
  ["/crash", "{}", 500],
  ["/null", "{}", 500],
  ["/input", "{}", 400],
  ["/foreign", "{}", 429],
  ["/input", "{broken", 400],
  ["/%zz", "{}", 400],
  ["/no/route", "{}", 404],
] as const;

async function check(agent: Agent, port: number, n: number): Promise<void> {
  const [path, body, status] = failures[n % failures.length] as (typeof failures)[number];
  const language = languages[n % languages.length];
  const id = `r-${n}`;
  const headers = {
    "content-type": "application/json",
    "accept-language": language,
    "x-request-id": id,
  };
  const reply = await new Promise<IncomingMessage>((resolve, reject) => {
    request({ agent, host: "127.0.0.1", port, path, method: "POST", headers }, resolve)
      .on("error", reject)
      .end(body);
  });
  const { msg, request_id } = shape.parse(JSON.parse(await text(reply)));
  assert.deepEqual(
    [
      reply.statusCode,
      request_id,
      reply.headers["x-request-id"],
      msg,
      reply.headers["content-language"],
    ],
    [status, id, id, language, language],
  );
}

for (const framework of ["express4", "express", "fastify"]) {
  const child = await startChild("soak-server.mjs", [framework]);
  const agent = new Agent({ keepAlive: true, maxSockets: connections });
  const heaps: number[] = [];
  let sent = 0;
  for (const total of checkpoints) {
    const worker = async (): Promise<void> => {
      while (sent < total) await check(agent, child.port, sent++);
    };
    await Promise.all(Array.from({ length: connections }, worker));
    heaps.push((await child.usage({ collectGarbage: true })).heapBytes / 2 ** 20);
  }
  agent.destroy();
  child.stop();
  const [early = 0, late = 0] = heaps;
  console.log(
    `${framework}: ${sent} valid replies; heap ${early.toFixed(1)} MiB, then ${late.toFixed(1)} MiB`,
  );
  assert(late - early < allowedGrowthMiB, `the heap of ${framework} grew`);
}
