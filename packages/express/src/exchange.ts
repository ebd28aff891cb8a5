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

const streaming = new WeakSet<object>();

/** Whether a response has been given a stream, which may not have sent a byte yet. */
export const isStreaming = (response: object): boolean => streaming.has(response);

/** A response in the shape of its request's scope, whose failures go to `req.log`. */
export class ScopedExchange extends ExpressExchange {
  declare readonly request: Request & { log?: unknown };
  declare protected readonly response: Response;

  constructor(res: Response, isUnknownRoute = false) {
    super(res, scopedPacker(res.req, isUnknownRoute));
  }

  streamOf(body: StreamBody): Readable {
    streaming.add(this.response);
    return nodeStreamOf(Readable, body, this.response);
  }

  passOn(thrown: unknown): void {
    const next: NextFunction = Reflect.get(this.response, routeNextKey) ?? this.request.next;
    passFailure(this.response, thrown, next);
  }

  logger(): AnyLogger {
    const { log } = this.request;
    return isLogger(log) ? log : defaultLogger;
  }
}
