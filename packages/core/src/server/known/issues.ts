import type { Issue } from "../../catalog/err-pack.ts";
import { parsePath } from "../../envelope/issue-path.ts";
import { limits } from "../../limits.ts";
import { memo } from "../../memo.ts";
import { peek } from "../../unknown-values.ts";
import type { SeenMembers } from "../input/echo.ts";
import { bounded, firstIssues, type RawIssue, toIssues } from "../input/to-issues.ts";
import type { Recognition } from "./recognition.ts";

export { bounded, firstIssues };

/** The recognition of input that failed validation. A validator's own message may quote it. */
export function invalid(issues: readonly Issue[], status = 400): Recognition {
  return { status, issues, quotesInput: true };
}

// Recognisers convert issues one by one, and those of one request share what has been read of it.
const seenIn = memo((_request: object): SeenMembers => new Map());

/** What Ajv, Joi, Yup or a Standard Schema found in one part of a request. */
export function issuesIn(request: unknown, source: string | undefined, found: unknown): Issue[] {
  const list = firstIssues(bounded(found), toRawIssues);
  return toIssues(list, peek(request, source ?? "body"), source, seenIn(Object(request)));
}

/** The part of a request that has a value at a path, for validators that do not say. */
export function partHolding(request: unknown, ...path: unknown[]): string | undefined {
  const valueIn = (source: string): unknown =>
    path.reduce((owner, key) => peek(owner, String(key)), peek(request, source));
  return ["body", "query", "params"].find((source) => valueIn(source) !== undefined);
}

/** The start of a path's text. The client chooses its keys, and no more than this is ever sent. */
export const startOf = (path: string): string => path.slice(0, 2 * limits.issueTextLength + 2);

/** The keys of a JSON Pointer. */
export function pointerPath(pointer: string): Issue["path"] {
  return parsePath(startOf(pointer), "pointer")?.path ?? [];
}

/** The keys of a path that is written as `items[0].qty` or `items.0.qty`. */
export function fieldPath(written: string): Issue["path"] {
  const dotted = startOf(written)
    .replace(/\[(\d+)\]/g, ".$1")
    .replace(/^\./, "");
  return parsePath(dotted, "dot")?.path ?? [];
}

function toRawIssues(found: unknown): RawIssue[] {
  const { instancePath, keyword, params, message = "Invalid value", path } = Object(found);
  if (typeof path === "string") return [{ ...Object(found), message, path: fieldPath(path) }];
  if (typeof instancePath !== "string") return [found as RawIssue];
  // Ajv reports a missing or unknown key on the object that should or should not have it.
  const key = params?.missingProperty ?? params?.additionalProperty ?? params?.unevaluatedProperty;
  // TypeBox does so too, for all such keys at once.
  const keys =
    key === undefined ? bounded(params?.requiredProperties ?? params?.additionalProperties) : [key];
  const owner = pointerPath(instancePath);
  const paths = keys.length > 0 ? keys.map((each) => [...owner, each]) : [owner];
  return paths.map((at) => ({ ...params, code: keyword, message, path: at }));
}
