import { builtin } from "../../catalog/builtin.ts";
import type { Issue } from "../../catalog/err-pack.ts";
import { fallbackError } from "../../contract/fallbacks.ts";
import { limits } from "../../limits.ts";
import { peek } from "../../unknown-values.ts";
import { translateKey } from "../normalise/public-issues.ts";
import { generalMessage, type SeenMembers, withoutValue } from "./echo.ts";
import { zodWorder } from "./zod-language.ts";

/** An issue as a Standard Schema reports it. Validators add members of their own. */
export interface RawIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

// One more than is sent, so that the packer can tell that it cut some.
const kept = limits.issues + 1;

/** The first members of a list, as many as could become issues. Anything else has none. */
export function bounded(list: unknown): unknown[] {
  // No `slice`: ArkType's list is an Array subclass that cannot be constructed like one.
  const length = Array.isArray(list) ? Math.min(list.length, kept) : 0;
  return Array.from({ length }, (_, index) => (list as unknown[])[index]);
}

/** A `flatMap` that stops once it has as many results as could become issues. */
export function firstIssues<Item, Result>(
  list: Iterable<Item>,
  read: (item: Item) => Result[],
): Result[] {
  const results: Result[] = [];
  for (const item of list) if (results.push(...read(item)) >= kept) break;
  return results;
}

/** Any validator's issues in the one format. `input` is read only to keep it out of them. */
export function toIssues(
  found: Iterable<RawIssue>,
  input: unknown,
  source: string | undefined,
  members: SeenMembers = new Map(),
): Issue[] {
  return firstIssues(found, (raw) => {
    const path = Array.from(raw.path ?? [], keyOf);
    const value = path.reduce(peek, input);
    const name = [peek(raw, "code"), peek(raw, "type")].find((each) => typeof each === "string");
    const word = zodWorder(raw, value);
    const own = word ? "" : messageOf(raw, path, value, members);

    const build = (at: Issue["path"], fields: object): Issue => {
      const msg = word ? (word(fields) ?? generalMessage) : own;
      const issue = { path: at, msg, code: name ?? "invalid", ...(source && { source }) };
      const translate = word && ((language: string) => word(fields, language));
      // Not enumerable, so that a copy of the issue cannot repeat the value.
      Object.defineProperty(issue, "raw", { value: raw });
      return Object.defineProperty(issue, translateKey, { value: translate });
    };
    // Zod reports unknown keys on their object. Ajv and the rest name each key.
    const keys = bounded(name === "unrecognized_keys" && peek(raw, "keys"));
    if (keys.length === 0) return [build(path, raw)];
    return keys.map((key) => build([...path, String(key)], { ...raw, keys: [key] }));
  });
}

/** What a Standard Schema's `validate` gives. */
export type Validated<Output = unknown> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly RawIssue[] };

/** The error for invalid input, which each packer turns into its `invalid` fallback. */
export function invalidInput(issues: readonly Issue[]): Error {
  return fallbackError(builtin.InputBody, { issues }, "invalid");
}

/** The validator's message without the value. Where the input lacks that, the issue may hold it. */
function messageOf(
  raw: RawIssue,
  path: Issue["path"],
  found: unknown,
  members: SeenMembers,
): string {
  const value = found ?? valueIn(raw);
  // A long path may have been cut, and then leads to no value.
  const length = path.reduce((sum: number, key) => sum + String(key).length + 1, 0);
  if (value === undefined && length >= limits.issueTextLength) return generalMessage;
  return withoutValue(String(raw.message), value, members);
}

/** The rejected value, where an issue holds it as Joi's, Yup's and class-validator's do. */
export function valueIn(issue: unknown): unknown {
  return peek(issue, "value") ?? peek(peek(issue, "context"), "value");
}

function keyOf(step: NonNullable<RawIssue["path"]>[number]): string | number {
  const key: unknown = typeof step === "object" ? step?.key : step;
  return typeof key === "number" ? key : typeof key === "object" ? "?" : String(key);
}
