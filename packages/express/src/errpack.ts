import {
  type AdapterOptions,
  type AnyLogger,
  loggerRule,
  resolveSettings,
  type SendOptions,
  type Settings,
} from "@errpack/core/internal-adapter";
import type { ErrorRequestHandler, RequestHandler, Response } from "express";
import { makeCheapToExtend } from "./hidden-classes.ts";
import { notFoundHandler } from "./not-found.ts";
import { assignId, sendData, sendPacked, sendThrown } from "./send.ts";

declare global {
  namespace Express {
    interface Response {
      /** Sends an error as the envelope. `null` and `undefined` are a success. */
      pack(err: unknown, options?: SendOptions): this;
      /** Sends a success. Keys that `ep.data` does not declare are dropped. */
      ok(data?: unknown, options?: SendOptions): this;
    }
  }
}

/** The options of `errpack`. */
export interface ErrpackOptions extends AdapterOptions {
  /** Where failures are logged. Else the packer's logger, else `req.log`, else pino on stdout. */
  readonly logger?: AnyLogger;
}

/** What `errpack` gives to `app.use`. */
export interface Handlers {
  /** Goes first: gives the request its id, and adds `res.pack` and `res.ok`. */
  readonly middleware: RequestHandler;
  /** Goes last: answers anything thrown, and unknown routes. */
  readonly errorHandler: [RequestHandler, ErrorRequestHandler];
}

/** Checks the options of this adapter. */
export function settingsOf(options: ErrpackOptions, taker: string): Settings {
  return resolveSettings(options, taker, { logger: loggerRule });
}

/**
 * Makes an Express app answer in a packer's shape.
 * @example
 * const { middleware, errorHandler } = errpack({ packer });
 * app.use(middleware); // before the routes
 * app.use(errorHandler); // after them
 */
export function errpack(options: ErrpackOptions): Handlers {
  const settings = settingsOf(options, "errpack");

  function pack(this: Response, err: unknown, given?: SendOptions): Response {
    sendPacked(settings, this, err, given);
    return this;
  }
  function ok(this: Response, data?: unknown, given?: SendOptions): Response {
    sendData(settings, this, data, given);
    return this;
  }

  const middleware: RequestHandler = (req, res, next) => {
    makeCheapToExtend(req);
    makeCheapToExtend(res);
    assignId(settings, res);
    res.pack = pack;
    res.ok = ok;
    next();
  };
  // Express knows an error handler by its four parameters.
  const onThrown: ErrorRequestHandler = (thrown, _req, res, _next) => {
    sendThrown(settings, res, thrown);
  };
  return { middleware, errorHandler: [notFoundHandler(settings), onThrown] };
}
