import type { Packer as WritingPacker } from "@errpack/core";
import type { Packer } from "@errpack/core/contract";
import {
  type AdapterOptions,
  type AnyLogger,
  createResponder,
  type DataInput,
  makeCheapToExtend,
  type PlainOkOptions,
  type Reporting,
  type Responder,
  type RouteOkOptions,
  replace404Page,
  type SendOkOptions,
  type SendOptions,
} from "@errpack/core/internal-adapter";
import type { ErrorRequestHandler, RequestHandler, Response } from "express";
import type { $ZodType } from "zod/v4/core";
import { isStreaming, ScopedExchange } from "./exchange.ts";
import { answeredByKey } from "./wrap.ts";

declare global {
  namespace Express {
    interface Response extends Reporting {
      /** Sends an error as the envelope. `null` and `undefined` are a success. */
      pack(err: unknown, options?: SendOptions): this;
      /** Sends a route's success. Keys that its schema does not declare are dropped. */
      ok<Shape extends $ZodType>(data: DataInput<Shape>, options: RouteOkOptions<Shape>): this;
      /** Sends a success. Keys that `ep.data` does not declare are dropped. */
      ok(data?: unknown, options?: PlainOkOptions): this;
    }
  }
}

/** The options of `errpack`. */
export interface ErrpackOptions<Given = WritingPacker> extends AdapterOptions<Given> {
  /** Where failures are logged. Else the packer's logger, else `req.log`, else JSON on stdout. */
  readonly logger?: AnyLogger;
}

/** What `errpack` gives to `app.use`. */
export interface Handlers {
  /** Goes first: gives the request its id, and adds `res.pack`, `res.ok` and `res.report`. */
  readonly middleware: RequestHandler;
  /** Goes last: answers anything thrown, and unknown routes. */
  readonly errorHandler: [RequestHandler, ErrorRequestHandler];
}

/** An adapter whose middleware a request has passed, and the one that it passed before. */
interface Adapter {
  readonly responder: Responder;
  readonly outer?: Adapter;
}

const adapterKey = Symbol.for("errpack.adapter");

/**
 * Makes an Express app answer in a packer's shape.
 * @example
 * const { middleware, errorHandler } = errpack({ packer });
 * app.use(middleware); // before the routes
 * app.use(errorHandler); // after them
 */
export function errpack(options: ErrpackOptions<Packer>): Handlers {
  const responder = createResponder(options, "errpack");
  const { idHeader } = responder;
  const outermost: Adapter = { responder };

  const middleware: RequestHandler = (req, res, next) => {
    makeCheapToExtend(req);
    makeCheapToExtend(res);
    if (idHeader && !res.headersSent && !res.hasHeader(idHeader)) {
      res.setHeader(idHeader, responder.chooseId(req.headers[idHeader], Reflect.get(req, "id")));
    }
    const outer: Adapter | undefined = Reflect.get(res, adapterKey);
    Reflect.set(res, adapterKey, outer ? { responder, outer } : outermost);
    // An app may have a `report` of its own.
    res.report ??= report;
    res.pack = pack;
    res.ok = ok;
    next();
  };

  const onUnknownRoute: RequestHandler = (req, res, next) => {
    if (!responder.notFound) leave(res, responder);
    // A handler may send its reply and still call `next()`.
    if (!responder.notFound || res.headersSent || isStreaming(res)) return next();
    const send = (): void => responder.unknownRoute(new ScopedExchange(res, true));
    if (req.method !== "OPTIONS") return send();
    replace404Page(res, send);
    next();
  };

  // Express knows an error handler by its four parameters.
  const onThrown: ErrorRequestHandler = (thrown, _req, res, _next) => {
    Reflect.set(res, answeredByKey, onThrown);
    responder.fail(new ScopedExchange(res), thrown);
  };
  return { middleware, errorHandler: [onUnknownRoute, onThrown] };
}

/** Gives a request that no route of a sub-app has served back to the adapter of its parent. */
function leave(res: Response, responder: Responder): void {
  let adapter: Adapter | undefined = Reflect.get(res, adapterKey);
  while (adapter && adapter.responder !== responder) adapter = adapter.outer;
  if (adapter?.outer) Reflect.set(res, adapterKey, adapter.outer);
}

function responderOf(res: Response): Responder {
  return (Reflect.get(res, adapterKey) as Adapter).responder;
}

function pack(this: Response, err: unknown, given?: SendOptions): Response {
  responderOf(this).pack(new ScopedExchange(this), err, given);
  return this;
}

function ok(this: Response, data?: unknown, given?: SendOkOptions): Response {
  responderOf(this).ok(new ScopedExchange(this), data, given);
  return this;
}

function report(this: Response, error: unknown, given?: SendOptions): never {
  return responderOf(this).report(new ScopedExchange(this), error, given) as never;
}
