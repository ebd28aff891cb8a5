import type { $ZodType } from "zod/v4/core";
import { type Contract, packerContract, requestIdHeader } from "./contract/contract.ts";
import type { PackerOptions } from "./contract/options.ts";
import { toPacker } from "./contract/packer.ts";
import type { RouteOptions } from "./contract/packer-types.ts";
import { routeContract } from "./contract/route.ts";
import type { PackContext } from "./envelope/context.ts";
import { FetchExchange } from "./hosts/web/fetch-exchange.ts";
import type { Packer } from "./packer-types.ts";
import { type Answer, answerThrown, orSuccess } from "./server/answer.ts";
import { type Compiled, compileContract } from "./server/compiled.ts";
import { isHeaderValue } from "./server/headers.ts";
import { checkPackerOptions } from "./server/options.ts";
import type { Level } from "./server/report/line.ts";
import { log, noteLostDetails } from "./server/report/report.ts";
import { createResponder, type Responder } from "./server/responder.ts";
import { checkRouteOptions } from "./server/route-checks.ts";
import { okBody } from "./server/success.ts";
import { peek } from "./unknown-values.ts";

const noContext: PackContext = {};

/**
 * Compiles a shape. Throws, naming the field and the fix, if it cannot be filled.
 * @example
 * const packer = createPacker(z.object({ code: ep.code(), msg: ep.msg() }));
 * packer.pack(builtin.InputBody()); // { code: 4004, msg: "input body error" }
 */
export function createPacker<Shape extends $ZodType>(
  schema: Shape,
  options: PackerOptions = {},
): Packer<Shape> {
  checkPackerOptions(options);
  return toWritingPacker(packerContract(schema, options));
}

/** Checks a contract, and gives its packer with the methods that write. */
export function toWritingPacker<Shape extends $ZodType>(contract: Contract): Packer<Shape> {
  let responder: Responder | undefined;
  const packer = toPacker(contract, {
    ...packMethods(compileContract(contract)),
    toResponse(err: unknown, request?: Request): Response {
      responder ??= createResponder({ packer }, "toResponse");
      return responder.fail(new FetchExchange(request), err);
    },
    route(options: RouteOptions = {}): unknown {
      checkRouteOptions(options);
      return toWritingPacker(routeContract(contract, options));
    },
  }) as Packer<Shape>;
  return packer;
}

function packMethods(compiled: Compiled): Omit<Packer, "schema" | "route" | "toResponse"> {
  const answer = (err: unknown, ctx?: PackContext): Answer =>
    answerThrown(compiled, orSuccess(compiled, err), ctx ?? noContext);
  const packAndLog = (level: Level) => (err: unknown, ctx?: PackContext) => {
    const packed = answer(err, ctx);
    noteLostDetails(compiled.plan, packed);
    log(compiled.options.logger, packed, level);
    return JSON.parse(packed.body);
  };

  return {
    pack: (err, ctx) => JSON.parse(answer(err, ctx).body),
    packWithInfo: packAndLog("info"),
    packWithWarn: packAndLog("warn"),
    packWithError: packAndLog("error"),
    ok: (data, ctx) => okBody(compiled, data, ctx ?? noContext, ctx?.msg) as never,
    render(err, ctx) {
      const { status, headers, body } = answer(err, ctx);
      const id = peek(ctx, "requestId");
      if (isHeaderValue(id)) headers[requestIdHeader] = id;
      return { status, headers, body };
    },
  };
}
