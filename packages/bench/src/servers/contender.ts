import { randomUUID } from "node:crypto";
import type { IncomingHttpHeaders } from "node:http";
import { devNull } from "node:os";
import { createPacker } from "errpack";
import { destination, pino } from "pino";
import { Errors, shape } from "../api.ts";

/** Which contender this process is, and how its routes are written. */
export const [kind, style] = process.argv.slice(3);

/** Where the rows that log write their lines. */
export const stream = destination({ dest: devNull, sync: true });

/** Silent, but for the rows that log. */
export const logger = pino({ level: style === "pino" ? "info" : "silent" }, stream);

/** The benchmark's packer, with that logger. */
export const packer = createPacker(shape, { logger });

/** The code of every contender's 404. */
export const { code } = Errors.UserNotFound;

/** A request id, by hand. */
export const idOf = (headers: IncomingHttpHeaders): string =>
  `${headers["x-request-id"] ?? randomUUID()}`;
