import { builtin } from "../../errors/builtin.ts";
import { isStatus } from "../../errors/status.ts";
import type { Recogniser } from "../recognition.ts";

/** An error of @fastify/error: Fastify's own, a plugin's or the app's. */
export const fastifyError: Recogniser = (error) => {
  const { statusCode: status, code, headers } = error;
  if (!/^Fastify\w*Error$/.test(error.name) || !isStatus(status, 400)) return undefined;
  if (status >= 500) return { status, headers };
  if (!String(code).startsWith("FST_")) return { status, headers, msg: error.message };
  // Fastify and its plugins put the URL, a header or a field name into their messages.
  const hint = code === "FST_ERR_BAD_URL" ? builtin.BadURL : undefined;
  return { status, headers, hint, quotesInput: true };
};
