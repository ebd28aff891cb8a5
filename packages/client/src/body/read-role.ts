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
  const found = value === null ? undefined : interpret(node, value);
  if (!found) return {};
  // These can hold anything, or are a zero, so they are no sign of the envelope.
  const isVague = node.traits.sign === "weak" || found.issue?.path?.length === 0;
  return node.holds.error && !isVague ? { ...found, speaksOfError: true } : found;
}

function interpret({ role, schema, path }: RoleNode, value: unknown): Reading | undefined {
  const type = typeof value;
  const fits =
    (type === "string" || type === "number" || type === "boolean") && admits(schema, type);
  const text = fits && typeof value === "string" && value !== "" ? value : undefined;
  const some = (test: unknown, reading: Reading): Reading | undefined =>
    test ? reading : undefined;
  switch (role.kind) {
    case "code":
      return fits && isCode(value) ? { code: value } : undefined;
    case "status":
      return some(fits && isStatus(Number(value)), { status: Number(value) });
    case "ok":
      return typeof value === "boolean" ? { ok: value } : undefined;
    case "msg":
      // Read as an issue's, an untranslated message yields to a translated one.
      return some(text, role.untranslated ? { issue: { msg: text } } : { msg: text });
    case "name":
    case "title":
    case "reference":
    case "requestId":
      return some(text, { [role.kind]: text });
    case "statusText":
      return some(text, text === "OK" ? { status: 200 } : {});
    case "details":
      return { details: value };
    case "meta":
      return { meta: { [role.key]: value } };
    case "issue.msg":
      return some(text, { issue: { msg: text } });
    case "issue.source":
      return some(text, { issue: { source: text } });
    case "issue.code":
      return some(fits && value !== "", { issue: { code: String(value) } });
    case "issue.line":
      return text === undefined ? undefined : { issue: parseLine(text) };
    case "issue.path": {
      const place = parsePath(value, role.style);
      return place && { issue: role.source ? { ...place, source: role.source } : place };
    }
    case "from":
      if (!tryParse(schema, value)) return undefined;
      return role.read ? callRead(role.read, value) : { computed: { [path.join()]: value } };
    case "path":
    case "timestamp":
    case "data":
    case "issues":
    case "default":
    case "ignore":
      return undefined;
    default:
      return role satisfies never;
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
