import { builtin } from "../../../catalog/builtin.ts";
import { isStatus } from "../../../catalog/status.ts";
import type { Recogniser, Recognition } from "../recognition.ts";

const hints: Readonly<Record<string, Recognition["hint"]>> = {
  FST_ERR_BAD_URL: builtin.BadURL,
  FST_ERR_CTP_EMPTY_JSON_BODY: builtin.InputBody,
  FST_ERR_CTP_INVALID_JSON_BODY: builtin.InputBody,
};

/** An error of @fastify/error: Fastify's own, a plugin's or the app's. */
export const fastifyError: Recogniser = (error) => {
  const { statusCode: status, code, headers } = error;
  if (!/^Fastify\w*Error$/.test(error.name) || !isStatus(status, 400)) return undefined;
  if (status >= 500) return { status, headers };
  if (!String(code).startsWith("FST_")) return { status, headers, msg: error.message };
  // Fastify and its plugins put the URL, a header or a field name into their messages.
  return { status, headers, hint: hints[String(code)], quotesInput: true };
};
