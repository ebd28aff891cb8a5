import { Readable } from "node:stream";
import {
  type AnyLogger,
  ExpressExchange,
  isLogger,
  nodeStreamOf,
  type StreamBody,
} from "@errpack/core/internal-adapter";
import type { NextFunction, Request, Response } from "express";
import { defaultLogger } from "./default-logger.ts";
import { scopedPacker } from "./use-packer.ts";
import { passFailure, routeNextKey } from "./wrap.ts";

/** A response in the shape of its request's scope, whose failures go to `req.log`. */
export class ScopedExchange extends ExpressExchange {
  declare readonly request: Request & { log?: unknown };

  readonly #res: Response;

  constructor(res: Response, isUnknownRoute = false) {
    super(res, scopedPacker(res.req, isUnknownRoute));
    this.#res = res;
  }

  streamOf(body: StreamBody): Readable {
    return nodeStreamOf(Readable, body, this.#res);
  }

  passOn(thrown: unknown): void {
    const next: NextFunction = Reflect.get(this.#res, routeNextKey) ?? this.request.next;
    passFailure(this.#res, thrown, next);
  }

  logger(): AnyLogger {
    const { log } = this.request;
    return isLogger(log) ? log : defaultLogger;
  }
}
