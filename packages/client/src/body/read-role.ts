import {
  admits,
  isCode,
  isRequired,
  isStatus,
  parseLine,
  parsePath,
  type RoleNode,
  tryParse,
} from "@errpack/core/internal-plan";
import type { Reading } from "./reading.ts";

/** Reads a field that has a role. A value of the wrong type says nothing. */
export function readRole(node: RoleNode, value: unknown): Reading {
  const { kind } = node.role;
  if (value === undefined) {
    return isRequired(node) && node.traits.sign === "needed" ? { incomplete: true } : {};
  }
  if (kind === "data") return { data: value };
  const found = value !== null && interpret(node, value);
  if (!found) return {};
  // These can hold anything, or are a zero, so they are no sign of the envelope.
  const isVague = node.traits.sign === "weak" || found.issue?.path?.length === 0;
  return node.holds.error && !isVague ? { ...found, speaksOfError: true } : found;
}

/** The roles that tell a client nothing, or that `readRole` and the containers read. */
type Unread = "path" | "timestamp" | "data" | "issues" | "default" | "ignore";

function interpret(
  { role, schema, path }: RoleNode,
  value: unknown,
): Reading | false | "" | undefined {
  const fits = typeof value !== "object" && admits(schema, typeof value as "string");
  const text = fits && typeof value === "string" && value;
  switch (role.kind) {
    case "code":
      return fits && isCode(value) && { code: value };
    case "status":
      return fits && isStatus(Number(value)) && { status: Number(value) };
    case "ok":
      return typeof value === "boolean" && { ok: value };
    case "msg":
      // Read as an issue's, an untranslated message yields to a translated one.
      return text && (role.untranslated ? { issue: { msg: text } } : { msg: text });
    case "name":
    case "title":
    case "reference":
    case "requestId":
      return text && { [role.kind]: text };
    case "statusText":
      return text && (text === "OK" ? { status: 200 } : {});
    case "details":
      return { details: value };
    case "meta":
      return { meta: { [role.key]: value } };
    case "issue.msg":
      return text && { issue: { msg: text } };
    case "issue.source":
      return text && { issue: { source: text } };
    case "issue.code":
      return fits && value !== "" && { issue: { code: String(value) } };
    case "issue.line":
      return text && { issue: parseLine(text) };
    case "issue.path": {
      const place = parsePath(value, role.style);
      return place && { issue: role.source ? { ...place, source: role.source } : place };
    }
    case "from":
      if (!tryParse(schema, value)) return undefined;
      return role.read ? callRead(role.read, value) : { computed: { [path.join()]: value } };
    default:
      role.kind satisfies Unread;
      return undefined;
  }
}

function callRead(
  read: (value: never) => Reading | undefined,
  value: unknown,
): Reading | undefined {
  try {
    const members = Object.entries(read(value as never) ?? {});
    return Object.fromEntries(members.filter(([, member]) => member !== undefined));
  } catch {
    // The other fields may still tell enough.
    return undefined;
  }
}
