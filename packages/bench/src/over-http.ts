import assert from "node:assert/strict";
import { connect } from "node:net";
import { type Child, startChild } from "./child.ts";
import { race, report } from "./stats.ts";

const connections = 64;
const turnMilliseconds = 100;

const urlOf = (route: string, id: number): string =>
  `${route}/${id}${route === "/endpoint" ? "?limit=20&name=Ada" : ""}`;

/** A contender's reply, with all that must be the same for every contender. */
async function sample({ port }: Child, route: string): Promise<string> {
  const reply = await fetch(`http://127.0.0.1:${port}${urlOf(route, 7)}`, {
    headers: { "x-request-id": "r-7" },
  });
  const headers = [...reply.headers].filter(([name]) => name !== "date");
  const body = await reply.text();
  // Contenders that all miss their route would agree too.
  assert.match(body, /^\{.*("id":|User 7 not found)/);
  // oRPC names no charset.
  return JSON.stringify([reply.status, headers, body]).replace("; charset=utf-8", "");
}

/** The length of a whole reply, from its first chunk. */
function lengthOf(chunk: Buffer): number {
  const bodyStart = chunk.indexOf("\r\n\r\n") + 4;
  const length = /content-length: (\d+)/i.exec(chunk.toString("latin1", 0, bodyStart))?.[1];
  assert(length, "a reply has no Content-Length");
  return bodyStart + Number(length);
}

/** Keeps a server busy for one turn, and gives its processor's and its collector's time per request. */
async function load(child: Child, route: string): Promise<[cpu: number, collector: number]> {
  const before = await child.usage();
  const deadline = performance.now() + turnMilliseconds;
  let sent = 0;
  const client = (): Promise<void> =>
    new Promise((resolve, reject) => {
      const send = (): void => {
        if (performance.now() > deadline) socket.end();
        else
          socket.write(
            `GET ${urlOf(route, ++sent)} HTTP/1.1\r\nHost: x\r\nX-Request-Id: r-${sent}\r\n\r\n`,
          );
      };
      let unread = 0;
      const read = (chunk: Buffer): void => {
        if (unread === 0) unread = lengthOf(chunk);
        unread -= chunk.length;
        if (unread === 0) send();
      };
      const socket = connect(child.port, "127.0.0.1", send).on("data", read);
      socket.on("close", () => resolve()).on("error", reject);
    });
  // A client that sleeps must be woken by the server, at a cost that varies widely in a VM.
  const stayAwake = (): unknown => performance.now() < deadline && setImmediate(stayAwake);
  stayAwake();
  await Promise.all(Array.from({ length: connections }, client));
  const after = await child.usage();
  return [
    (after.cpuMicroseconds - before.cpuMicroseconds) / sent,
    (after.collectorMicroseconds - before.collectorMicroseconds) / sent,
  ];
}

async function compare(
  title: string,
  [framework, style, route]: readonly [string, string, string],
  kinds: Readonly<Record<string, string>>,
  rounds: number,
): Promise<void> {
  const started = Object.entries({ errpack: "errpack", ...kinds }).map(
    async ([name, kind]) =>
      [name, await startChild("server.mjs", [framework, kind, style])] as const,
  );
  const children = await Promise.all(started);
  const samples = await Promise.all(children.map(([, child]) => sample(child, route)));
  assert.equal(new Set(samples).size, 1, samples.join("\n"));
  for (const [, child] of children) for (let n = 0; n < 10; n++) await load(child, route);
  const pauses = children.map((): number[] => []);
  const contenders = children.map(([name, child], index) => [
    name,
    async () => {
      const [cpu, collector] = await load(child, route);
      pauses[index]?.push(collector);
      return cpu;
    },
  ]);
  const costs = await race(Object.fromEntries(contenders), rounds);
  const mean = (all: number[] = []): number => all.reduce((a, b) => a + b) / all.length;
  report(title, costs, Object.fromEntries(children.map(([name], at) => [name, mean(pauses[at])])));
  for (const [, child] of children) child.stop();
}

/** The rows that go over a socket. `only` keeps those whose title it matches. */
export async function benchOverHttp(rounds: number, only: RegExp): Promise<void> {
  const hand = { "a hand-written reply": "hand" };
  const ofFastify = { ...hand, "@fastify/error": "peer", "a thrown plain object": "floor" };
  const without = { "no errpack": "hand" };
  const tuned = { "the same, tuned for V8": "tuned" };
  const schema = { "a response schema": "hand" };
  const rows = [
    ["Fastify, success", ["fastify", "async", "/ok"], without],
    ["Fastify, a route's success, 1 row", ["fastify", "async", "/rows1"], schema],
    ["Fastify, a route's success, 20 rows", ["fastify", "async", "/rows20"], schema],
    ["Fastify, a route's success, 1,000 rows", ["fastify", "async", "/rows1000"], schema],
    [
      "Fastify, an endpoint with input, 20 rows",
      ["fastify-endpoint", "async", "/endpoint"],
      { "fastify-type-provider-zod": "peer", "oRPC's OpenAPI handler": "orpc" },
    ],
    ["Fastify, 4xx thrown", ["fastify", "async", "/users"], ofFastify],
    [
      "Fastify, 4xx thrown, pino on",
      ["fastify", "pino", "/users"],
      { ...hand, "@fastify/error": "peer" },
    ],
    ["Express, success", ["express", "sync", "/ok"], { ...without, ...tuned }],
    [
      "Express, 4xx thrown",
      ["express", "sync", "/users"],
      { ...hand, ...tuned, "http-errors": "peer" },
    ],
    [
      "NestJS, 4xx thrown",
      ["nest", "sync", "/users"],
      { "`HttpException` and a filter": "peer", ...tuned },
    ],
    ["Hono, 4xx thrown", ["hono", "sync", "/users"], { "`HTTPException` and a handler": "peer" }],
  ] as const;
  for (const [title, setup, kinds] of rows) {
    if (only.test(title)) await compare(title, setup, kinds, rounds);
  }
}
