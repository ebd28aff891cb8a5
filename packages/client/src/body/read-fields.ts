import type { Issue } from "@errpack/core/contract";
import {
  admits,
  type Code,
  defOf,
  type GroupNode,
  type IssueMapNode,
  isPresent,
  isRecord,
  type ListNode,
  limits,
  type Node,
  type ObjectNode,
  type TextNode,
  tryParse,
} from "@errpack/core/internal-plan";
import { readRole } from "./read-role.ts";
import type { Reading } from "./reading.ts";

/** Reads a field: the reverse of its writer. Whatever does not fit is passed over. */
export function readField(node: Node, value: unknown): Reading {
  const reading = readByKind(node, value);
  if (!isErrorPart(node)) return reading;
  const isEmpty = !value || (typeof value === "object" && Object.keys(value).length === 0);
  return { ...reading, hasErrorPart: !isEmpty };
}

/** Whether a container is filled for every error, and empty on success. */
function isErrorPart(node: Node): boolean {
  const mayBeEmpty = node.optional || node.nullable;
  const isContainer =
    node.kind === "list" ? !node.issuesOnly : node.kind === "object" && mayBeEmpty;
  return isContainer && node.holds.error && !isPresent(node, true);
}

function readByKind(node: Node, value: unknown): Reading {
  switch (node.kind) {
    case "plain":
      return {};
    case "role":
      return readRole(node, value);
    case "object":
      return isRecord(value) ? readObject(node, value) : absent(node);
    case "list":
      return Array.isArray(value) ? readList(node, value) : {};
    case "issueMap":
      return isRecord(value) ? readIssueMap(node, value) : {};
    case "tuple":
      if (!Array.isArray(value)) return absent(node);
      return merge(node.members.map((member, index) => readField(member, value[index])));
    case "union":
      return readUnion(node, value);
    case "text":
      return typeof value === "string" ? readText(node, value) : {};
  }
}

/** Joins the readings of several fields. The first to say something wins. */
function merge(readings: readonly Reading[]): Reading {
  const lastFirst = [...readings].reverse();
  const merged: Reading = Object.assign({}, ...lastFirst);
  for (const key of ["issue", "meta", "computed"] as const) {
    if (merged[key]) merged[key] = Object.assign({}, ...lastFirst.map((reading) => reading[key]));
  }
  if (readings.some(({ hasErrorPart }) => hasErrorPart)) merged.hasErrorPart = true;
  return merged;
}

function absent(node: Node): Reading {
  return node.optional || node.nullable || !node.holds.error ? {} : { incomplete: true };
}

function readObject(node: ObjectNode, value: Record<string, unknown>): Reading {
  const own = (key: string): unknown => (Object.hasOwn(value, key) ? value[key] : undefined);
  const readings = node.fields.map(([key, field]) => readField(field, own(key)));
  if (node.spread || node.spreadData) {
    const fixed = ["__proto__", ...node.fields.map(([key]) => key)];
    const rest = Object.entries(value).filter(([key]) => !fixed.includes(key));
    if (node.spread && rest.length > 0) readings.push({ details: Object.fromEntries(rest) });
    if (node.spreadData) readings.push({ data: Object.fromEntries(rest) });
  }
  return merge(readings);
}

function readItems({ item }: ListNode | IssueMapNode, values: readonly unknown[]): Reading[] {
  return values.slice(0, limits.issues).map((value) => readField(item, value));
}

function readList(node: ListNode, values: readonly unknown[]): Reading {
  const readings = readItems(node, values);
  if (!node.perIssue) {
    return node.item.kind === "union" ? merge(readings) : (readings[0] ?? {});
  }
  // An error with no issues is written as one element that names no field.
  const [first = {}] = readings;
  if (!node.issuesOnly && readings.length === 1 && !first.issue?.path?.length) return first;
  return withIssues(first, readings);
}

function readIssueMap(node: IssueMapNode, map: Record<string, unknown>): Reading {
  const readings = Object.entries(map)
    .slice(0, limits.issues)
    .flatMap(([key, value]) => {
      const items = node.joined ? [value] : Array.isArray(value) ? value : [];
      // The key's default stands for the input as a whole.
      const place = key === node.key.getDefault?.() ? {} : readField(node.key, key);
      return readItems(node, items)
        .filter(({ issue }) => issue)
        .map((item) => merge([item, place]));
    });
  return withIssues({}, readings.slice(0, limits.issues));
}

function withIssues({ issue: _, ...rest }: Reading, readings: readonly Reading[]): Reading {
  // Where the elements are peer errors, each keeps its own code.
  const arePeers = readings.some(({ code }) => code !== rest.code);
  const issues = readings.flatMap(({ issue, code, msg = "" }): Issue[] =>
    issue
      ? [{ path: [], msg, ...(arePeers && code !== undefined && { code: String(code) }), ...issue }]
      : [],
  );
  return issues.length > 0 ? { ...rest, issues, speaksOfError: true } : rest;
}

/** Reads the member that says the most, of those whose fixed values match. */
function readUnion(node: GroupNode, value: unknown): Reading {
  if (value === undefined || value === null) return absent(node);
  const weigh = ({ issues, incomplete, ...rest }: Reading): number => {
    const areSound = issues?.every(({ path, msg }) => path.length > 0 || msg !== "");
    return Object.keys(rest).length + (issues ? (areSound ? 2 : -2) : 0) - (incomplete ? 100 : 0);
  };
  const readings = node.members
    .filter((member) => matchesLiterals(member, value))
    .map((member) => readField(member, value));
  return readings.sort((a, b) => weigh(b) - weigh(a))[0] ?? {};
}

function matchesLiterals(node: Node, value: unknown): boolean {
  if (node.kind !== "object" || !isRecord(value)) return true;
  return node.fields.every(
    ([key, { core, schema }]) => defOf(core).type !== "literal" || tryParse(schema, value[key]),
  );
}

/** Cuts text at the template's fixed parts. Text that lacks the first of them is one role's. */
function readText({ parts }: TextNode, text: string): Reading {
  const readings: Reading[] = [];
  let rest = text;
  for (const [index, part] of parts.entries()) {
    if (typeof part === "string") {
      if (rest.startsWith(part)) rest = rest.slice(part.length);
      continue;
    }
    const next = parts[index + 1];
    // Only a message is likely to hold the text that follows it.
    const isFree = part.kind === "role" && part.role.kind === "msg";
    const found =
      typeof next === "string" ? (isFree ? rest.lastIndexOf(next) : rest.indexOf(next)) : -1;
    const piece = found < 0 ? rest : rest.slice(0, found);
    rest = rest.slice(piece.length);
    const value: Code = admits(part.schema, "string") ? piece : Number(piece);
    if (piece !== "") readings.push(readField(part, value));
  }
  return merge(readings);
}
