import { limits } from "../../limits.ts";
import { peek } from "../../unknown-values.ts";

/** The lines of an error's stack, without the first ones, which repeat the message as it was. */
export function framesOf(error: unknown): string[] {
  const [stack, message] = [peek(error, "stack"), peek(error, "message")];
  if (typeof stack !== "string") return [];
  const start = typeof message === "string" && stack.includes(message) ? message : "";
  const from = stack.indexOf(start) + start.length;
  const lines = stack.slice(from, from + limits.logTextLength).split("\n");
  return lines.filter((line) => /^\s+at /.test(line));
}
