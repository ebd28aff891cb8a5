import type { Issue } from "../../catalog/err-pack.ts";
import { limits } from "../../limits.ts";
import { peek } from "../../unknown-values.ts";
import { withoutValue } from "../input/echo.ts";
import { fieldPath } from "../known/field-path.ts";

/** The faults that one of the app's own errors lists, if each has a field and a message. */
export function ownIssues({
  issues,
  errors,
  details,
}: Record<string, unknown>): Issue[] | undefined {
  for (const list of [issues, errors, details]) {
    if (!Array.isArray(list) || list.length === 0) continue;
    const read = Array.from(list.slice(0, limits.issues + 1), toIssue);
    if (read.every((issue) => issue !== undefined)) return read;
  }
  return undefined;
}

function toIssue(found: unknown): Issue | undefined {
  const {
    field,
    param = field,
    path = param,
    message,
    msg = message,
    code,
    source,
  } = Object(found);
  const value =
    peek(found, "value") ?? peek(found, "input") ?? peek(peek(found, "context"), "value");
  const keys = typeof path === "string" ? fieldPath(path) : path;
  if (!Array.isArray(keys) || typeof msg !== "string") return undefined;
  return { path: keys, msg: withoutValue(msg, value), code: code ?? "invalid", source };
}
