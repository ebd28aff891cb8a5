import type { Compiled } from "./contract/contract.ts";
import type { Packer, Rendered } from "./contract/packer-types.ts";
import type { PackContext } from "./envelope/context.ts";
import { contextOf, toWebResponse } from "./hosts/web/response.ts";
import { type Answer, answerThrown, orSuccess } from "./server/answer.ts";
import { isHeaderValue } from "./server/headers.ts";
import { fastCopierOf } from "./server/payload/fast-pass.ts";
import { callOnError, log } from "./server/report/report.ts";
import type { Level } from "./server/report/reported.ts";
import { requestIdHeader } from "./server/request-id.ts";
import { passOver, payloadOf, wrapPayload } from "./server/success-body.ts";
import { peek } from "./unknown-values.ts";

const noContext: PackContext = {};

/** The methods of a packer that write a body. A client needs none of them. */
export function packMethods(compiled: Compiled): Omit<Packer, "schema" | "route"> {
  const { logger, onError } = compiled.options;
  const answer = (err: unknown, ctx?: PackContext): Answer =>
    answerThrown(compiled, orSuccess(compiled, err), ctx ?? noContext);
  const packAndLog = (level: Level) => (err: unknown, ctx?: PackContext) => {
    const packed = answer(err, ctx);
    log(logger, packed, { level });
    return JSON.parse(packed.body);
  };

  return {
    pack: (err, ctx) => JSON.parse(answer(err, ctx).body),
    packWithInfo: packAndLog("info"),
    packWithWarn: packAndLog("warn"),
    packWithError: packAndLog("error"),
    ok(data, ctx) {
      const copy = passOver(fastCopierOf, compiled, data);
      const payload = copy ?? payloadOf(compiled, data);
      return wrapPayload(compiled, payload, ctx ?? noContext, { msg: ctx?.msg }).value as never;
    },
    render: (err, ctx) => toRendered(answer(err, ctx)),
    toResponse(err, request) {
      const packed = answerThrown(compiled, err, contextOf(request));
      log(logger, packed, { method: request?.method });
      // At once: a serverless host may stop before any timer fires.
      if (onError && !packed.success) callOnError(onError, packed, logger);
      return toWebResponse(toRendered(packed));
    },
  };
}

/** The same methods under `errpack-client`, where each says why it cannot write. */
export function refusingMethods(): ReturnType<typeof packMethods> {
  const refuse = (): never => {
    const fix = "Remove that condition from the bundle that writes responses";
    throw new TypeError(`errpack: the errpack-client build only decodes. ${fix}.`);
  };
  return {
    pack: refuse,
    packWithInfo: refuse,
    packWithWarn: refuse,
    packWithError: refuse,
    ok: refuse,
    render: refuse,
    toResponse: refuse,
  };
}

function toRendered({ status, headers, body, ctx }: Answer): Rendered {
  const id = peek(ctx, "requestId");
  if (isHeaderValue(id)) headers[requestIdHeader] = id;
  return { status, headers, body };
}
