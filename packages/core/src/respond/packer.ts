import type { $ZodType, input, output } from "zod/v4/core";
import type { PackContext } from "../context.ts";
import { peek } from "../errors/cause-chain.ts";
import { callOnError, log } from "../report/report.ts";
import type { DataInput, Fields, SuccessBody } from "../shape/shape-types.ts";
import { type Answer, answerData, answerThrown, orSuccess } from "./answer.ts";
import { compiledKey, compilePacker } from "./compiled.ts";
import { isHeaderValue, type ResponseHeaders } from "./headers.ts";
import type { Logger, PackerOptions } from "./options.ts";
import { requestIdHeader } from "./request-id.ts";
import { contextOf, toWebResponse } from "./web.ts";

/** A response, ready to send. */
export interface Rendered {
  readonly status: number;
  /** By lower-case name. Only `set-cookie` is ever a list. */
  readonly headers: ResponseHeaders;
  readonly body: string;
}

/** The context of a shape: its `fields` are typed by the schema. */
type ContextOf<Shape> = PackContext<Fields<input<Shape>>>;

/** Turns errors and data into bodies of one shape. Immutable, and safe to share. */
export interface Packer<Shape extends $ZodType = $ZodType> {
  /** The shape, as it was given. */
  readonly schema: Shape;
  /** The body for anything thrown. `null` and `undefined` pack as a success. */
  pack(err: unknown, ctx?: ContextOf<Shape>): output<Shape>;
  /** Packs, and logs at info. */
  packWithInfo(err: unknown, ctx?: ContextOf<Shape>): output<Shape>;
  /** Packs, and logs at warn. */
  packWithWarn(err: unknown, ctx?: ContextOf<Shape>): output<Shape>;
  /** Packs, and logs at error. */
  packWithError(err: unknown, ctx?: ContextOf<Shape>): output<Shape>;
  /** The success body. Keys that `ep.data` does not declare are dropped; a misfit throws. */
  ok<Data extends DataInput<Shape>>(data: Data, ctx?: ContextOf<Shape>): SuccessBody<Shape, Data>;
  /** The status, headers and body text for anything thrown. Never throws, and logs nothing. */
  render(err: unknown, ctx?: ContextOf<Shape>): Rendered;
  /** A web `Response` for a caught value, where even `null` is a 500. Logs, and calls `onError`. */
  toResponse(err: unknown, request?: Request): Response;
}

const noContext: PackContext = Object.freeze({});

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
  const compiled = compilePacker(schema, options);
  const { logger, onError } = compiled.options;
  const answer = (err: unknown, ctx?: PackContext): Answer =>
    answerThrown(compiled, orSuccess(compiled, err), ctx ?? noContext);
  const packAndLog = (level: keyof Logger) => (err: unknown, ctx?: PackContext) => {
    const packed = answer(err, ctx);
    log(logger, packed, { level });
    return JSON.parse(packed.body);
  };

  const packer: Packer<Shape> = {
    schema,
    pack: (err, ctx) => JSON.parse(answer(err, ctx).body),
    packWithInfo: packAndLog("info"),
    packWithWarn: packAndLog("warn"),
    packWithError: packAndLog("error"),
    ok: (data, ctx) => answerData(compiled, data, ctx ?? noContext).value as never,
    render: (err, ctx) => toRendered(answer(err, ctx)),
    toResponse(err, request) {
      const packed = answerThrown(compiled, err, contextOf(request));
      log(logger, packed, { method: request?.method });
      // A timer, so that the response is on its way before the hook starts.
      if (onError && !packed.success) setTimeout(callOnError, 0, onError, packed, logger);
      return toWebResponse(toRendered(packed));
    },
  };
  return Object.freeze(Object.defineProperty(packer, compiledKey, { value: compiled }));
}

function toRendered({ status, headers, body, ctx }: Answer): Rendered {
  const id = peek(ctx, "requestId");
  if (isHeaderValue(id)) headers[requestIdHeader] = id;
  return { status, headers, body };
}
