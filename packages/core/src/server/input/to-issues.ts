import type { Issue } from "../../catalog/err-pack.ts";
import { limits } from "../../limits.ts";
import { peek } from "../../unknown-values.ts";
import { translateKey } from "../normalise/public-issues.ts";
import { withoutValue } from "./echo.ts";
import { zodWorder } from "./zod-language.ts";

/** An issue as a Standard Schema reports it. Validators add members of their own. */
export interface RawIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

// One more than is sent, so that the packer can tell that it cut some.
const kept = limits.issues + 1;

/** Any validator's issues in the one format. `input` is read only to keep it out of them. */
export function toIssues<Found>(
  found: readonly Found[],
  input: unknown,
  source: string | undefined,
  read: (issue: Found) => RawIssue,
): Issue[] {
  const issues: Issue[] = [];
  // No `map`: ArkType's list is an Array subclass that cannot be constructed like one.
  for (const issue of found) {
    if (issues.length >= kept) break;
    issues.push(...convert(read(issue), input, source));
  }
  return issues;
}

function convert(raw: RawIssue, input: unknown, source: string | undefined): Issue[] {
  const path = Array.from(raw.path ?? [], keyOf);
  const value = path.reduce(peek, input);
  const message = String(raw.message);
  const name = [peek(raw, "code"), peek(raw, "type")].find((each) => typeof each === "string");
  const word = zodWorder(raw, value);

  const build = (at: Issue["path"], fields: object): Issue => {
    const msg = word?.(fields) ?? withoutValue(message, value);
    const issue = { path: at, msg, code: name ?? "invalid", ...(source && { source }) };
    const translate = word && ((language: string) => word(fields, language));
    return Object.defineProperty(issue, translateKey, { value: translate });
  };
  // Zod reports unknown keys on their object. Ajv and the rest name each key.
  const keys = name === "unrecognized_keys" ? peek(raw, "keys") : undefined;
  if (!Array.isArray(keys)) return [build(path, raw)];
  return keys.slice(0, kept).map((key) => build([...path, key], { ...raw, keys: [key] }));
}

function keyOf(step: NonNullable<RawIssue["path"]>[number]): string | number {
  const key: unknown = typeof step === "object" ? step?.key : step;
  return typeof key === "number" ? key : typeof key === "object" ? "?" : String(key);
}
