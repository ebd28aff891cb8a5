import assert from "node:assert/strict";
import { once } from "node:events";
import { connect } from "node:net";
import { eventsPerStream } from "./api.ts";
import { type Child, startChild } from "./child.ts";
import { race, report } from "./stats.ts";

const kinds = { errpack: "errpack", "a hand-written stream": "hand", oRPC: "peer" };
const paces = { burst: "as fast as they come", paced: "one in each turn of the loop" };

/** Reads one stream to its end, and gives the server's processor time per event. */
async function load(child: Child, pace: string): Promise<number> {
  const before = await child.usage();
  const socket = connect(child.port, "127.0.0.1").resume();
  socket.write(`GET /events/${pace} HTTP/1.1\r\nHost: x\r\nConnection: close\r\n\r\n`);
  await once(socket, "close");
  return ((await child.usage()).cpuMicroseconds - before.cpuMicroseconds) / eventsPerStream;
}

/** The cost of one server-sent event. A million divided by it is the events per second of one core. */
export async function benchEvents(rounds: number): Promise<void> {
  for (const framework of ["Express", "Fastify", "Hono"]) {
    const started = Object.entries(kinds).map(
      async ([name, kind]) =>
        [name, await startChild("server.mjs", ["events", kind, framework])] as const,
    );
    const children = await Promise.all(started);
    for (const [pace, words] of Object.entries(paces)) {
      for (const [, { port }] of children) {
        const text = await (await fetch(`http://127.0.0.1:${port}/events/${pace}`)).text();
        assert.equal(text.split("Ada Lovelace").length - 1, eventsPerStream, text.slice(0, 200));
      }
      const contenders = children.map(([name, child]) => [name, () => load(child, pace)]);
      report(
        `${framework}, an event, ${words}`,
        await race(Object.fromEntries(contenders), rounds),
      );
    }
    for (const [, child] of children) child.stop();
  }
}
