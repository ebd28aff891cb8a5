import { type AnyLogger, ExpressExchange, isLogger } from "@errpack/core/internal-adapter";
import type { Request, Response } from "express";
import { defaultLogger } from "./default-logger.ts";
import { scopedPacker } from "./use-packer.ts";

/** A response in the shape of its request's scope, whose failures go to `req.log`. */
export class ScopedExchange extends ExpressExchange {
  declare readonly request: Request & { log?: unknown };

  constructor(res: Response, isUnknownRoute = false) {
    super(res, scopedPacker(res.req, isUnknownRoute));
  }

  logger(): AnyLogger {
    const { log } = this.request;
    return isLogger(log) ? log : defaultLogger;
  }
}
