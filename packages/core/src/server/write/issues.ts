import type { Issue } from "../../catalog/err-pack.ts";
import type { IssueMapNode, ListNode, Node } from "../../envelope/plan.ts";
import { maxLength } from "../../zod/definition.ts";
import { note } from "../notes.ts";
import type { FieldWriter, Fill } from "./fill.ts";
import { quote } from "./json.ts";
import { blankOf } from "./leaf.ts";

/** Writes an array with one element per issue. */
export function issueListWriter(node: ListNode, writeItem: FieldWriter): FieldWriter {
  const room = maxLength(node.core);
  const none = node.issuesOnly ? noIssues(node) : undefined;
  return (fill, given) => {
    const own = Array.isArray(given) ? given[0] : given;
    if (fill.issues.length === 0)
      return none ? none(fill, given) : `[${writeItem(fill, own) ?? ""}]`;
    if (fill.issues.length > room) note(fill.notes, `cut the issues to ${room}`);
    const items = eachIssue(fill, fill.issues.slice(0, room), () => writeItem(fill, own));
    return `[${items.filter((json) => json !== undefined)}]`;
  };
}

/** Writes a record of issues by path. */
export function issueMapWriter(
  node: IssueMapNode,
  writeKey: FieldWriter,
  writeItem: FieldWriter,
): FieldWriter {
  const none = noIssues(node);
  return (fill, given) => {
    if (fill.issues.length === 0) return none(fill, given);
    const groups = new Map<string, string[]>();
    eachIssue(fill, fill.issues, () => {
      const written = writeKey(fill, undefined) ?? '""';
      // The client chose this key, and other clients may copy it into their objects.
      const key = written === '"__proto__"' ? '"[__proto__]"' : written;
      groups.set(key, [...(groups.get(key) ?? []), writeItem(fill, undefined) ?? "null"]);
    });
    const members = [...groups].map(
      ([key, items]) => `${key}:${node.joined ? join(items) : `[${items}]`}`,
    );
    return `{${members}}`;
  };
}

/** Several texts become one. Of several objects, the first stands for them all. */
function join(items: readonly string[]): string | undefined {
  if (!items[0]?.startsWith('"')) return items[0];
  return quote(items.map((json) => JSON.parse(json)).join("; "));
}

function noIssues(node: Node): FieldWriter {
  const blank = blankOf(node);
  return (fill, given) => {
    if (!node.optional && !node.nullable) fill.lacking = true;
    return blank(fill, given);
  };
}

function eachIssue<Result>(fill: Fill, issues: readonly Issue[], write: () => Result): Result[] {
  const { issue: outer, lacking } = fill;
  try {
    return issues.map((issue) => {
      fill.issue = issue;
      return write();
    });
  } finally {
    // An issue with no path or code is still an issue.
    fill.issue = outer;
    fill.lacking = lacking;
  }
}
