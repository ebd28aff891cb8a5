import { builtin, fallbackError, issuesIn, peek } from "@errpack/core/internal-adapter";

/** Hono's names for the parts of a request, where errpack has another. */
const sources: Readonly<Record<string, string>> = {
  json: "body",
  form: "body",
  param: "params",
  header: "headers",
  cookie: "cookies",
};

/** errpack's name for a part of a request. */
export const sourceOfTarget = (target: string): string => sources[target] ?? target;

/**
 * The hook for @hono/zod-validator, @hono/standard-validator and @hono/zod-openapi.
 * Input that fails is answered as by `parseInput`: issues name each field, and never its value.
 * @example app.post("/users", zValidator("json", NewUser, validationHook), addUser);
 */
export function validationHook(result: {
  readonly success: boolean;
  readonly data?: unknown;
  readonly error?: unknown;
  readonly target?: string;
}): void {
  const { success, data, error, target = "json" } = result;
  if (success) return;
  const source = sourceOfTarget(target);
  const issues = issuesIn({ [source]: data }, source, peek(error, "issues") ?? error);
  throw fallbackError(builtin.InputBody, { issues }, "invalid");
}
