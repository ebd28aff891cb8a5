import type { Issue, Occurrence } from "../../catalog/err-pack.ts";
import { clip, limits } from "../../limits.ts";
import { peek } from "../../unknown-values.ts";
import { type Notes, note } from "../notes.ts";

/** The key of a function that gives an issue's message in another language, where it has one. */
export const translateKey: unique symbol = Symbol.for("errpack.translate");

const none: readonly Issue[] = Object.freeze([]);

/** An error's issues as they are sent: within the limits, and in the response's language. */
export function publicIssues(
  { issues }: Occurrence,
  language: string | undefined,
  notes: Notes,
): readonly Issue[] {
  if (!Array.isArray(issues)) return none;
  if (issues.length > limits.issues) note(notes, `cut the issues to ${limits.issues}`);

  const text = (value: unknown): string | undefined => {
    if (typeof value !== "string") return undefined;
    if (value.length > limits.issueTextLength) note(notes, "cut the text of an issue");
    return clip(value, limits.issueTextLength);
  };
  return Array.from(issues.slice(0, limits.issues), (issue: unknown): Issue => {
    const translate = language === undefined ? undefined : peek(issue, translateKey);
    const translated = typeof translate === "function" ? translate(language) : undefined;
    return {
      path: boundPath(peek(issue, "path"), notes),
      msg: text(translated ?? peek(issue, "msg")) ?? "",
      code: text(peek(issue, "code")),
      source: text(peek(issue, "source")),
    };
  });
}

// The keys of a record are the client's own text, so their total length is bounded too.
function boundPath(path: unknown, notes: Notes): Issue["path"] {
  const keys: unknown[] = Array.isArray(path) ? path : typeof path === "string" ? [path] : [];
  const kept: (string | number)[] = [];
  let room: number = limits.issueTextLength;
  for (const key of keys.slice(0, limits.issuePathDepth)) {
    if (room <= 0) break;
    const step = typeof key === "number" ? key : typeof key === "string" ? key : "?";
    kept.push(typeof step === "string" ? clip(step, room) : step);
    room -= String(step).length;
  }
  if (room < 0 || kept.length < keys.length) note(notes, "cut the path of an issue");
  return kept;
}
