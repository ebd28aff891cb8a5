import type { Packer } from "@errpack/core/contract";
import type { SendOptions } from "@errpack/core/internal-adapter";
import type { $ZodType, output } from "zod/v4/core";
import { WebExchange } from "./exchange.ts";
import { callOf, type HandleOptions, remember, responderFor } from "./handler.ts";

/** The options of `report`. Those of `handle` count only for a request that no such handler serves. */
export interface ReportOptions extends HandleOptions, SendOptions {}

type Incoming = Request | { readonly request: Request };

/**
 * Logs and alerts an error as any failure of this request, and gives its body. Nothing is sent.
 * Outside `handle` and `endpoint` it needs the option `packer`.
 * @example results.push({ error: report(request, error) });
 */
export function report<Shape extends $ZodType>(
  request: Incoming,
  error: unknown,
  options: ReportOptions & { readonly packer: Packer<Shape> },
): output<Shape>;
export function report(request: Incoming, error: unknown, options?: ReportOptions): unknown;
export function report(request: Incoming, error: unknown, options: ReportOptions = {}): unknown {
  const { packer, fields: _, ...own } = options;
  const known = callOf(request);
  const { responder, exchange } =
    known && !(known.isFromReport && packer)
      ? known
      : remember({
          responder: responderFor(packer as Packer, own, "report, outside handle and endpoint,"),
          exchange: new WebExchange([request], own.waitUntil),
          isFromReport: true,
        });
  const { idHeader, chooseId } = responder;
  if (idHeader)
    exchange.id = chooseId(exchange.requestHeader(idHeader), known?.exchange.frameworkId);
  return responder.report(exchange, error, options);
}
