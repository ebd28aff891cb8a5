import type { Packer as WritingPacker } from "@errpack/core";
import type { Packer } from "@errpack/core/contract";
import {
  type AdapterOptions,
  type AnyLogger,
  createResponder,
  loggerRule,
  peek,
  type Responder,
  type SendOkOptions,
  type SendOptions,
  watchJson,
  withHeader,
} from "@errpack/core/internal-adapter";
import type { Context, Next } from "hono";
import { answerKey, HonoExchange } from "./exchange.ts";
import { draftOf, replaceResponse } from "./workarounds/draft.ts";
import { asError, originalOf } from "./workarounds/only-errors.ts";

/** The options of `errpack`. */
export interface ErrpackOptions<Given = WritingPacker> extends AdapterOptions<Given> {
  /** Where failures are logged. Else the packer's logger, else `c.var.logger`, else the console. */
  readonly logger?: AnyLogger;
}

/** What `errpack` gives to a Hono app. */
export interface Handlers {
  /** For `app.use`, first: gives the request its id, and adds `c.pack` and `c.ok`. */
  readonly middleware: (c: Context, next: Next) => Promise<void>;
  /** For `app.onError`: answers anything thrown. */
  readonly errorHandler: (error: unknown, c: Context) => Response;
  /** For `app.notFound`: answers unknown routes, and `c.notFound()`. */
  readonly notFound: (c: Context) => Response;
}

const responderKey = Symbol("errpack.responder");

/**
 * Makes a Hono app answer in a packer's shape.
 * @example
 * const { middleware, errorHandler, notFound } = errpack({ packer });
 * app.use(middleware).onError(errorHandler).notFound(notFound);
 */
export function errpack(options: ErrpackOptions<Packer>): Handlers {
  const responder = createResponder(options, "errpack", { logger: loggerRule });
  const { idHeader } = responder;
  const idOf = (c: Context, header: string): string =>
    responder.chooseId(c.req.header(header), c.get("requestId"));

  function giveId(c: Context, header: string): void {
    // The app's own middleware, such as hono/request-id, or a parent app's may have come first.
    const known: unknown = c.get("requestId");
    if (known !== undefined && draftOf(c).headers.has(header)) return;
    const id = idOf(c, header);
    if (known === undefined) c.set("requestId", id);
    c.header(header, id);
  }

  async function middleware(c: Context, next: Next): Promise<void> {
    if (idHeader) giveId(c, idHeader);
    Object.assign(c, {
      [responderKey]: responder,
      pack: (err: unknown, given?: SendOptions) => responder.pack(new HonoExchange(c), err, given),
      ok: (data?: unknown, given?: SendOkOptions) => responder.ok(new HonoExchange(c), data, given),
    });
    watchJson(c.req);
    watchJson(c.req.raw);
    try {
      await next();
    } catch (thrown) {
      throw asError(thrown);
    }
    // Ours has the id, and on Node a look at a response's headers is costly.
    if (!idHeader || !c.finalized || c.res === Reflect.get(c, answerKey)) return;
    // One that the handler made without the context has none of the context's headers.
    if (c.res.headers.has(idHeader)) return;
    const response = withHeader(c.res, idHeader, idOf(c, idHeader));
    if (response !== c.res) replaceResponse(c, response);
  }

  function errorHandler(error: unknown, c: Context): Response {
    if (!isEarlyReply(error)) return responder.fail(new HonoExchange(c), originalOf(error));
    const response = error.getResponse();
    return c.newResponse(response.body, response);
  }

  function notFound(c: Context): Response {
    // Hono never calls a sub-app's `notFound`, so the sub-app's middleware stands for it.
    const nearest: Responder = Reflect.get(c, responderKey) ?? responder;
    if (!nearest.notFound) return c.text("404 Not Found", 404);
    return nearest.unknownRoute(new HonoExchange(c));
  }

  return { middleware, errorHandler, notFound };
}

/** Whether an `HTTPException` only ends the request early, as with a 302 or a 304. */
function isEarlyReply(error: unknown): error is { getResponse(): Response } {
  return typeof peek(error, "getResponse") === "function" && Number(peek(error, "status")) < 400;
}
