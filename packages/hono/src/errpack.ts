import type { Packer as WritingPacker } from "@errpack/core";
import type { Packer } from "@errpack/core/contract";
import {
  type AdapterOptions,
  type AnyLogger,
  bodyLimitRule,
  createResponder,
  type SendOkOptions,
  type SendOptions,
  watchJson,
  withHeader,
} from "@errpack/core/internal-adapter";
import type { Context, Next } from "hono";
import { earlyReplyOf } from "./exceptions.ts";
import { answerKey, HonoExchange } from "./exchange.ts";
import { watchStatus } from "./workarounds/chosen-status.ts";
import { draftOf, replaceResponse } from "./workarounds/draft.ts";
import { asError, originalOf } from "./workarounds/only-errors.ts";
import { enterScope, hasEnded, responderOfNotFound, scopeOfRoute } from "./workarounds/sub-apps.ts";

/** The options of `errpack`. */
export interface ErrpackOptions<Given = WritingPacker> extends AdapterOptions<Given> {
  /** Where failures are logged. Else the packer's logger, else `c.var.logger`, else the console. */
  readonly logger?: AnyLogger;
  /** The most bytes in the body of a mounted endpoint. By default 1 MiB, or 32 MiB if multipart. */
  readonly bodyLimit?: number;
}

/** What `errpack` gives to a Hono app. */
export interface Handlers {
  /** For `app.use`, first: gives the request its id, and adds `c.pack`, `c.ok` and `c.report`. */
  readonly middleware: (c: Context, next: Next) => Promise<void>;
  /** For `app.onError`: answers anything thrown. */
  readonly errorHandler: (error: unknown, c: Context) => Response;
  /** For `app.notFound`: answers unknown routes, and `c.notFound()`. */
  readonly notFound: (c: Context) => Response;
}

/**
 * Makes a Hono app answer in a packer's shape.
 * @example
 * const { middleware, errorHandler, notFound } = errpack({ packer });
 * app.use(middleware).onError(errorHandler).notFound(notFound);
 */
export function errpack(options: ErrpackOptions<Packer>): Handlers {
  const responder = createResponder(options, "errpack", { bodyLimit: bodyLimitRule });
  const { idHeader } = responder;
  const { bodyLimit } = options;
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
    const scope = enterScope(c, responder, bodyLimit);
    if (!scope.outer) equip(c);
    watchJson(c.req.raw);
    try {
      await next();
    } catch (thrown) {
      // As an `Error` it would go to this sub-app's `onError`, even from a route of the parent.
      throw scope.outer && hasEnded(c, scope) ? thrown : asError(thrown);
    }
    // Ours has the id, and on Node a look at a response's headers is costly.
    if (!idHeader || !c.finalized || c.res === Reflect.get(c, answerKey)) return;
    // One that the handler made without the context has none of the context's headers.
    if (c.res.headers.has(idHeader)) return;
    const response = withHeader(c.res, idHeader, idOf(c, idHeader));
    if (response !== c.res) replaceResponse(c, response);
  }

  function errorHandler(error: unknown, c: Context): Response {
    const early = earlyReplyOf(error);
    if (early) return c.newResponse(early.body, early);
    return responder.fail(new HonoExchange(c), originalOf(error, c));
  }

  function notFound(c: Context): Response {
    // Hono never calls a sub-app's `notFound`, so the sub-app's middleware stands for it.
    const nearest = responderOfNotFound(c) ?? responder;
    if (!nearest.notFound) return c.text("404 Not Found", 404);
    return nearest.unknownRoute(new HonoExchange(c));
  }

  return { middleware, errorHandler, notFound };
}

/** Adds `c.pack`, `c.ok` and `c.report` to one request's context. */
function equip(c: Context): void {
  Object.assign(c, {
    pack: (err: unknown, options?: SendOptions) =>
      scopeOfRoute(c).responder.pack(new HonoExchange(c), err, options),
    ok: (data?: unknown, options?: SendOkOptions) =>
      scopeOfRoute(c).responder.ok(new HonoExchange(c), data, options),
    report: (error: unknown, options?: SendOptions) =>
      scopeOfRoute(c).responder.report(new HonoExchange(c), error, options),
  });
  watchStatus(c);
  watchJson(c.req);
}
