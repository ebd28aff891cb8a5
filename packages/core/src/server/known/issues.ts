import type { Issue } from "../../catalog/err-pack.ts";
import { parsePath } from "../../envelope/issue-path.ts";
import { limits } from "../../limits.ts";
import { peek } from "../../unknown-values.ts";
import { type RawIssue, toIssues } from "../input/to-issues.ts";
import { fieldPath } from "./field-path.ts";
import type { Recognition } from "./recognition.ts";

/** The recognition of input that failed validation. A validator's own message may quote it. */
export function invalid(issues: readonly Issue[], status = 400): Recognition {
  return { status, issues, quotesInput: true };
}

/** A list up to one more than is sent, so that the packer can tell that it cut some. */
export function bounded(list: unknown): unknown[] {
  // No `slice`: ArkType's list is an Array subclass that cannot be constructed like one.
  return Array.isArray(list)
    ? Array.from({ length: Math.min(list.length, limits.issues + 1) }, (_, index) => list[index])
    : [];
}

/** What Ajv, Joi, Yup or a Standard Schema found in one part of a request. */
export function issuesIn(request: unknown, source: string | undefined, found: unknown): Issue[] {
  const list = bounded(found).flatMap(toRawIssues);
  return toIssues(list, peek(request, source ?? "body"), source, (issue) => issue);
}

/** The part of a request that has a value at a path, for validators that do not say. */
export function sourceOf(request: unknown, ...path: unknown[]): string | undefined {
  const valueIn = (source: string): unknown =>
    path.reduce((owner, key) => peek(owner, String(key)), peek(request, source));
  return ["body", "query", "params"].find((source) => valueIn(source) !== undefined);
}

/** The keys of a JSON Pointer. */
export function pointerPath(pointer: string): Issue["path"] {
  return parsePath(pointer, "pointer")?.path ?? [];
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
