import { fork } from "node:child_process";
import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { PerformanceObserver } from "node:perf_hooks";

/** What a server process has used. */
export interface Usage {
  readonly cpuMicroseconds: number;
  readonly collectorMicroseconds: number;
  readonly heapBytes: number;
}

/** A server in a process of its own, on a loopback port. */
export interface Child {
  readonly port: number;
  usage(options?: { collectGarbage: boolean }): Promise<Usage>;
  stop(): void;
}

/** Starts one of the server scripts. */
export async function startChild(script: string, args: readonly string[]): Promise<Child> {
  const child = fork(new URL(script, import.meta.url), args, { execArgv: ["--expose-gc"] });
  child.on("exit", (code) => code && process.exit(code));
  const [port] = await once(child, "message");
  return {
    port,
    async usage(options) {
      child.send(options?.collectGarbage ?? false);
      return (await once(child, "message"))[0];
    },
    stop: () => child.disconnect(),
  };
}

/** The script's side of `startChild`. */
export async function serve(server: Server): Promise<void> {
  if (!server.listening) await once(server, "listening");
  let collectorMicroseconds = 0;
  new PerformanceObserver((pauses) => {
    for (const { duration } of pauses.getEntries()) collectorMicroseconds += duration * 1000;
  }).observe({ entryTypes: ["gc"] });
  process.on("disconnect", () => process.exit());
  process.on("message", (collectGarbage) => {
    if (collectGarbage) globalThis.gc?.();
    const { user, system } = process.cpuUsage();
    const usage: Usage = {
      cpuMicroseconds: user + system,
      collectorMicroseconds,
      heapBytes: process.memoryUsage().heapUsed,
    };
    process.send?.(usage);
  });
  process.send?.((server.address() as AddressInfo).port);
}
