import { hostname } from "node:os";
import type { AnyLogger } from "@errpack/core/internal-adapter";

const writerAt =
  (level: number) =>
  (fields: object, msg: string): void => {
    const origin = { level, time: Date.now(), pid: process.pid, hostname: hostname() };
    console.log("%s", JSON.stringify({ ...origin, ...fields, msg }));
  };

/** The logger of last resort, so that a 500 is never silent: lines in pino's format, on stdout. */
export const defaultLogger: AnyLogger = {
  info: writerAt(30),
  warn: writerAt(40),
  error: writerAt(50),
};
