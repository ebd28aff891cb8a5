import { builtin } from "../../../catalog/builtin.ts";
import { isStatus } from "../../../catalog/status.ts";
import { isPhrase } from "../phrase.ts";
import type { Recogniser } from "../recognition.ts";
import { isUpstream } from "../upstream.ts";

const parserType = /^(entity|encoding|charset|request|stream|parameters|querystring)\.[a-zA-Z.]+$/;

/** An error of http-errors, which body-parser, csurf and @fastify/sensible also raise. */
export const httpErrors: Recogniser = (error) => {
  const { status, expose, message, headers } = error;
  if (typeof expose !== "boolean" || !isStatus(status, 400)) return undefined;
  if (status !== error.statusCode) return undefined;
  if (isUpstream(error)) return { status };
  // body-parser marks its errors safe, though they quote the body, a header or the decompressor.
  const fromParser = parserType.test(String(error.type));
  const hint = error.type === "entity.parse.failed" ? builtin.InputBody : undefined;
  if (fromParser || "errno" in error)
    return { status, hint, quotesInput: fromParser && status < 500 };
  if (!expose) return { status, headers };
  return { status, headers, msg: message, isPhrase: isPhrase(message, status) };
};
