import {
  type Answer,
  type AnyLogger,
  abandon,
  isLogger,
  NodeExchange,
  setHeaders,
  writeRaw,
} from "@errpack/core/internal-adapter";
import type { Request, Response } from "express";
import { defaultLogger } from "./default-logger.ts";
import { scopedPacker } from "./use-packer.ts";

/** An Express request and its response, as the responder sees them. */
export class ExpressExchange extends NodeExchange {
  declare readonly request: Request & { id?: unknown; log?: unknown };
  readonly packer: unknown;
  readonly #res: Response;

  constructor(res: Response, isUnknownRoute = false) {
    super(res.req, res);
    this.packer = scopedPacker(res.req, isUnknownRoute);
    this.#res = res;
  }

  get frameworkId(): unknown {
    return this.request.id;
  }

  logger(): AnyLogger {
    const { log } = this.request;
    return isLogger(log) ? log : defaultLogger;
  }

  serialiser(): ((data: unknown) => string) | undefined {
    const replacer = this.#res.app?.get("json replacer");
    return replacer && ((data: unknown) => JSON.stringify(data, replacer));
  }

  override deliver(given: Answer, explicit: boolean): void {
    const res = this.#res;
    const answer = res.app?.get("json escape") ? { ...given, body: escapeHtml(given.body) } : given;
    if (res.headersSent) abandon(res, answer);
    else if (answer.success) {
      // Through Express, for its ETag and 304. A Buffer is sent as it is.
      setHeaders(res, answer);
      res.status(answer.status).send(Buffer.from(answer.body));
    } else writeRaw(res, answer, explicit);
  }
}

function escapeHtml(json: string): string {
  return json.replace(/[<>&]/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`);
}
