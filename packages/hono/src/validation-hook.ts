import { builtin, fallbackError, issuesIn, peek } from "@errpack/core/internal-adapter";

/** Hono's names for the parts of a request, where errpack has another. */
const sources: Readonly<Record<string, string>> = {
  json: "body",
  form: "body",
  param: "params",
  header: "headers",
  cookie: "cookies",
};

/**
 * The hook for @hono/zod-validator and @hono/standard-validator. Input that fails is answered as by
 * `parseInput`, with issues that name each field and never echo its value.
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
  const source = sources[target] ?? target;
  const issues = issuesIn({ [source]: data }, source, peek(error, "issues") ?? error);
  throw fallbackError(builtin.InputBody, { issues }, "invalid");
}
