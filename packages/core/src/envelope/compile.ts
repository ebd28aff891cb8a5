import type { $ZodType } from "zod/v4/core";
import { defOf } from "../zod/definition.ts";
import { tryParse } from "../zod/run.ts";
import { admits, rolesIn, unwrap } from "../zod/unwrap.ts";
import { zod4InPlaceOf } from "../zod/version.ts";
import type { Role } from "./marks.ts";
import {
  describePath,
  type Holds,
  isRequired,
  type ListNode,
  type Node,
  type ObjectNode,
  type Place,
  type Plan,
  type RoleNode,
} from "./plan.ts";

type Path = Place["path"];
type JsonType = Parameters<typeof admits>[1];

/** What one compilation has seen so far. */
interface Walk {
  readonly ancestors: $ZodType[];
  readonly roles: RoleNode[];
  flat?: ObjectNode;
  needsParse: boolean;
}

const requestRoles = new Set(["requestId", "path", "timestamp", "ok"]);
const neutralRoles = new Set(["default", "ignore", "data", ...requestRoles]);

const textOrNumber: JsonType[] = ["string", "number"];
const valueTypes: Partial<Record<Role["kind"], readonly JsonType[]>> = {
  code: textOrNumber,
  status: textOrNumber,
  timestamp: textOrNumber,
  "issue.code": textOrNumber,
  ok: ["boolean"],
  msg: ["string"],
  name: ["string"],
  title: ["string"],
  statusText: ["string"],
  reference: ["string"],
  requestId: ["string"],
  path: ["string"],
  "issue.msg": ["string"],
  "issue.source": ["string"],
  "issue.line": ["string"],
};

/** Compiles a shape into its plan. Throws, naming the field, if a role is in the wrong place. */
export function compile(schema: $ZodType): Plan {
  if (typeof schema !== "object" || !schema?._zod) {
    throw new TypeError(
      `errpack: createPacker takes ${zod4InPlaceOf(schema, "z.object({ ... })")}.`,
    );
  }
  const walk: Walk = { ancestors: [], roles: [], needsParse: false };
  const root = visit(schema, [], walk);
  const [data, second] = walk.roles.filter(({ role }) => role.kind === "data");
  if (second) refuse(second.path, "is a second ep.data. Keep one, and nest the rest inside it");
  markErrorOnly(walk.roles);
  return { root, data, flat: walk.flat, roles: walk.roles, needsParse: walk.needsParse };
}

function visit(schema: $ZodType, path: Path, walk: Walk, implied?: Role): Node {
  const { role = implied, ...wrappers } = unwrap(schema);
  if (typeof role === "string") {
    refuse(path, `has the tag ${JSON.stringify(role)}. Use "err.code", "err.msg" or "-"`);
  }
  const kinds = role ? new Set([role.kind]) : rolesIn(schema);
  const place: Place = { schema, path, holds: holdsOf(kinds), ...wrappers };

  if (role?.kind === "default" && !tryParse(place.marked, role.value)) {
    refuse(path, "has a default that its own schema refuses. Change one of them");
  }
  if (role?.kind === "default" || role?.kind === "ignore") {
    return { kind: "plain", ignored: role.kind === "ignore", ...place };
  }
  if (role && role.kind !== "issues") return visitRole(place, role, walk);

  const opens = kinds.size > 0 || (isRequired(place) && defOf(place.core).type === "object");
  // A recursive shape ends where it meets itself, as a field with no role.
  if (!opens || walk.ancestors.includes(place.core) || walk.ancestors.length > 32) {
    return { kind: "plain", ignored: false, ...place, holds: holdsOf(new Set()) };
  }
  walk.ancestors.push(place.core);
  const node = role ? visitIssues(place, walk) : visitContainer(place, walk);
  walk.ancestors.pop();
  walk.needsParse ||= place.checked;
  return node;
}

function visitRole(place: Place, role: Role, walk: Walk): RoleNode {
  const types = valueTypes[role.kind];
  if (types && !types.some((type) => admits(place.schema, type))) {
    const fix = types.map((type) => `z.${type}()`).join(" or ");
    const name = role.kind === "issue.line" ? "issues" : role.kind;
    refuse(place.path, `is a ${defOf(place.core).type}, which ep.${name} cannot fill. Use ${fix}`);
  }
  const node: RoleNode = { kind: "role", role, errorOnly: false, ...place };
  walk.roles.push(node);
  return node;
}

function visitContainer(place: Place, walk: Walk): Node {
  const { path } = place;
  const def = defOf(place.core);
  switch (def.type) {
    case "object": {
      const fields = Object.entries(def.shape).map(
        ([key, field]) => [key, visit(field, [...path, key], walk)] as const,
      );
      const spreads = visitCatchall(def.catchall, path, walk);
      const [spread, spreadData] = ["details", "data"].map((kind) =>
        spreads.find(({ role }) => role.kind === kind),
      );
      const node: ObjectNode = { ...place, kind: "object", fields, spread, spreadData };
      if (spreadData) walk.flat = node;
      return node;
    }
    case "array": {
      const item = visit(def.element, [...path, 0], walk);
      if (item.holds.data) refuse(path, "is an array of ep.data. Write ep.data(z.array(...))");
      // The array of a recursive shape has nothing to hold.
      if (item.kind === "plain")
        return { ...place, kind: "plain", ignored: false, holds: item.holds };
      return listOf(place, item, false);
    }
    case "tuple": {
      const members = def.items.map((item, index) => visit(item, [...path, index], walk));
      return { ...place, kind: "tuple", members };
    }
    case "union":
      // An exclusive union also refuses a body that two members accept.
      walk.needsParse ||= def.inclusive === false && !("discriminator" in def);
      return { ...place, kind: "union", members: def.options.map((o) => visit(o, path, walk)) };
    case "template_literal": {
      const parts = def.parts.map((part) =>
        typeof part === "object" && part !== null ? visit(part, path, walk) : String(part ?? ""),
      );
      return { ...place, kind: "text", parts };
    }
    default: {
      const fix = def.type === "intersection" ? "Join objects with .extend()" : "Use an object";
      return refuse(path, `has roles inside a ${def.type}, where they cannot be filled. ${fix}`);
    }
  }
}

function visitCatchall(schema: $ZodType | undefined, path: Path, walk: Walk): RoleNode[] {
  if (!schema || rolesIn(schema).size === 0) return [];
  const node = visit(schema, [...path, "*"], walk);
  return (node.kind === "union" ? node.members : [node]).map((member) =>
    member.kind === "role" && (member.role.kind === "details" || member.role.kind === "data")
      ? member
      : refuse(path, "has a role in its catchall. Only ep.details() and ep.data() can spread"),
  );
}

function visitIssues(place: Place, walk: Walk): Node {
  const { path } = place;
  const def = defOf(place.core);
  const visitItem = (schema: $ZodType, kind: "issue.line" | "issue.msg"): Node => {
    const bare = rolesIn(schema).size === 0 && admits(schema, "string");
    const item = visit(schema, [...path, 0], walk, bare ? { kind } : undefined);
    if (item.holds.issues) return item;
    return refuse(path, "has elements with no ep.issue role. Add ep.issue.msg(), or use strings");
  };
  if (def.type === "array") {
    return listOf(place, visitItem(def.element, "issue.line"), true);
  }
  if (def.type !== "record") {
    refuse(path, `is a ${def.type}, which ep.issues cannot fill. Use an array or a record`);
  }
  const { core, checked } = unwrap(def.valueType);
  const value = defOf(core);
  const joined = value.type !== "array";
  const key = visit(def.keyType, path, walk, { kind: "issue.path", style: "dot" });
  const item = visitItem(joined ? def.valueType : value.element, "issue.msg");
  walk.needsParse ||= checked;
  return { ...place, kind: "issueMap", key, item, joined };
}

function listOf(place: Place, item: Node, issuesOnly: boolean): ListNode {
  const leaves = leavesOf(item);
  const perIssue = issuesOnly || leaves.some(({ kind, holds }) => kind === "role" && holds.issues);
  for (const leaf of leaves) {
    if (perIssue && leaf.kind === "list" && !leaf.issuesOnly) leaf.perIssue = false;
  }
  return { ...place, kind: "list", item, issuesOnly, perIssue };
}

/** The fields in a node, down to its arrays and records. */
function leavesOf(node: Node): Node[] {
  if (node.kind === "object") return node.fields.flatMap(([, field]) => leavesOf(field));
  if (node.kind === "text") return node.parts.filter((part) => typeof part !== "string");
  return node.kind === "union" || node.kind === "tuple" ? node.members.flatMap(leavesOf) : [node];
}

/** A shape that has a place for success, but needs no code in it, keeps its error fields empty. */
function markErrorOnly(roles: readonly RoleNode[]): void {
  const mayBeEmpty = (node: RoleNode): boolean => node.optional || node.nullable;
  const hasSuccess = roles.some(({ role }) => role.kind === "ok" || role.kind === "data");
  const needsCode = roles.some((node) => node.role.kind === "code" && !mayBeEmpty(node));
  if (!hasSuccess || needsCode) return;
  for (const node of roles) {
    node.errorOnly = mayBeEmpty(node) && node.holds.error && node.role.kind !== "from";
  }
}

function holdsOf(kinds: ReadonlySet<string>): Holds {
  const list = [...kinds];
  return {
    error: list.some((kind) => !neutralRoles.has(kind)),
    issues: list.some((kind) => kind.startsWith("issue")),
    data: kinds.has("data"),
    request: list.some((kind) => requestRoles.has(kind)),
  };
}

function refuse(path: Path, fault: string): never {
  throw new TypeError(`errpack: ${describePath(path)} ${fault}.`);
}
