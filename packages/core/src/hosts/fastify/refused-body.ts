import { isEndpoint } from "../../contract/api.ts";
import type { Compiled } from "../../server/compiled.ts";
import { readInput, wrongMediaType } from "../../server/input/read-input.ts";
import { catchAsync, peek } from "../../unknown-values.ts";
import { nodeInput, type ParsedRequest } from "../node/input.ts";

/**
 * Fastify refuses an empty body, and one that it has no parser for, before any handler. On an
 * endpoint, this gives the error that every other host has for them.
 */
export function asInputFailure(
  thrown: unknown,
  compiled: Compiled,
  request: ParsedRequest,
): unknown {
  // NestJS passes on a copy, with the original as its cause.
  const code = peek(thrown, "code") ?? peek(peek(thrown, "cause"), "code");
  const isEmpty = code === "FST_ERR_CTP_EMPTY_JSON_BODY";
  if (!isEmpty && code !== "FST_ERR_CTP_INVALID_MEDIA_TYPE") return thrown;
  if (!isEndpoint(compiled) || !compiled.route.input.body) return thrown;
  const { route } = compiled;
  if (!isEmpty && route.bodyType === "json") return wrongMediaType(route);
  try {
    // An error handler cannot wait, so under an async schema Fastify's own refusal stands.
    catchAsync(readInput(route, { ...nodeInput(request), ...(isEmpty && { body: undefined }) }));
    return thrown;
  } catch (failure) {
    return failure;
  }
}
