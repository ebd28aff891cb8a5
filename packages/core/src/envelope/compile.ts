import type { $ZodType } from "zod/v4/core";
import { defOf, requireZod } from "../zod/definition.ts";
import { admits, unwrap } from "../zod/unwrap.ts";
import { factsOf, rolesIn } from "./marks.ts";
import {
  type BaseNode,
  describePath,
  type Holds,
  isRequired,
  type ListNode,
  type Node,
  type ObjectNode,
  type Plan,
  type RoleNode,
} from "./plan.ts";
import { type Role, type RoleKind, roleTraits } from "./roles.ts";

type Path = BaseNode["path"];

/** What one compilation has seen so far. */
interface Walk {
  readonly ancestors: $ZodType[];
  readonly roles: RoleNode[];
  flat?: ObjectNode;
  needsParse: boolean;
}

/** Compiles a shape into its plan. Throws, naming the field, if a role is where no plan can hold it. */
export function compile(schema: $ZodType): Plan {
  requireZod(schema, "createPacker takes", "z.object({ ... })");
  const walk: Walk = { ancestors: [], roles: [], needsParse: false };
  const root = visit(schema, [], walk);
  const data = walk.roles.find(({ role }) => role.kind === "data");
  markErrorOnly(walk.roles);
  return { root, data, flat: walk.flat, roles: walk.roles, needsParse: walk.needsParse };
}

function visit(schema: $ZodType, path: Path, walk: Walk, implied?: Role): Node {
  const { role = implied, ...facts } = factsOf(schema);
  if (typeof role === "string") {
    refuse(path, `has the tag ${JSON.stringify(role)}. Use "err.code", "err.msg" or "-"`);
  }
  const kinds = role ? new Set([role.kind]) : rolesIn(schema);
  const base: BaseNode = { schema, path, holds: holdsOf(kinds), ...facts };

  if (role?.kind === "default" || role?.kind === "ignore") {
    return { kind: "plain", ignored: role.kind === "ignore", ...base };
  }
  if (role && role.kind !== "issues") return visitRole(base, role, walk);

  const isContainer = kinds.size > 0 || (isRequired(base) && defOf(base.core).type === "object");
  // A recursive shape is followed once: where it comes back, it is a field with no role.
  if (!isContainer || walk.ancestors.includes(base.core) || walk.ancestors.length > 32) {
    return { kind: "plain", ignored: false, ...base, holds: holdsOf(new Set()) };
  }
  walk.ancestors.push(base.core);
  const node = role ? visitIssues(base, walk) : visitContainer(base, walk);
  walk.ancestors.pop();
  walk.needsParse ||= base.checked;
  return node;
}

function visitRole(base: BaseNode, role: Role, walk: Walk): RoleNode {
  const traits = roleTraits[role.kind];
  const node: RoleNode = { kind: "role", role, traits, errorOnly: false, ...base };
  walk.roles.push(node);
  return node;
}

function visitContainer(base: BaseNode, walk: Walk): Node {
  const { path } = base;
  const def = defOf(base.core);
  switch (def.type) {
    case "object": {
      const fields = Object.entries(def.shape).map(
        ([key, schema]) => [key, visit(schema, [...path, key], walk)] as const,
      );
      const spreads = visitCatchall(def.catchall, path, walk);
      const [spread, spreadData] = ["details", "data"].map((kind) =>
        spreads.find(({ role }) => role.kind === kind),
      );
      const node: ObjectNode = { ...base, kind: "object", fields, spread, spreadData };
      if (spreadData) walk.flat = node;
      return node;
    }
    case "array": {
      const item = visit(def.element, [...path, 0], walk);
      // Where a recursive shape comes back, its array has no roles left to fill.
      if (item.kind === "plain")
        return { ...base, kind: "plain", ignored: false, holds: item.holds };
      return listOf(base, item, false);
    }
    case "tuple": {
      const members = def.items.map((item, index) => visit(item, [...path, index], walk));
      return { ...base, kind: "tuple", members };
    }
    case "union":
      // An exclusive union also refuses a body that two members accept.
      walk.needsParse ||= def.inclusive === false && !("discriminator" in def);
      return { ...base, kind: "union", members: def.options.map((o) => visit(o, path, walk)) };
    case "template_literal": {
      const parts = def.parts.map((part) =>
        typeof part === "object" && part !== null ? visit(part, path, walk) : String(part ?? ""),
      );
      return { ...base, kind: "text", parts };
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

function visitIssues(base: BaseNode, walk: Walk): Node {
  const { path } = base;
  const def = defOf(base.core);
  const visitItem = (schema: $ZodType, kind: "issue.line" | "issue.msg"): Node => {
    const bare = rolesIn(schema).size === 0 && admits(schema, "string");
    return visit(schema, [...path, 0], walk, bare ? { kind } : undefined);
  };
  if (def.type === "array") {
    return listOf(base, visitItem(def.element, "issue.line"), true);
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
  return { ...base, kind: "issueMap", key, item, joined };
}

function listOf(base: BaseNode, item: Node, issuesOnly: boolean): ListNode {
  const leaves = leavesOf(item);
  const perIssue = issuesOnly || leaves.some(({ kind, holds }) => kind === "role" && holds.issues);
  for (const leaf of leaves) {
    if (perIssue && leaf.kind === "list" && !leaf.issuesOnly) leaf.perIssue = false;
  }
  return { ...base, kind: "list", item, issuesOnly, perIssue };
}

/** The fields in a node, down to its arrays and records. */
function leavesOf(node: Node): Node[] {
  if (node.kind === "object") return node.fields.flatMap(([, each]) => leavesOf(each));
  if (node.kind === "text") return node.parts.filter((part) => typeof part !== "string");
  return node.kind === "union" || node.kind === "tuple" ? node.members.flatMap(leavesOf) : [node];
}

/** In a shape such as `{ ok, data?, code?, msg? }`, a success leaves the error fields empty. */
function markErrorOnly(roles: readonly RoleNode[]): void {
  const mayBeEmpty = (node: RoleNode): boolean => node.optional || node.nullable;
  const hasSuccess = roles.some(({ role }) => role.kind === "ok" || role.kind === "data");
  const needsCode = roles.some((node) => node.role.kind === "code" && !mayBeEmpty(node));
  if (!hasSuccess || needsCode) return;
  for (const node of roles) {
    node.errorOnly = mayBeEmpty(node) && node.holds.error && node.role.kind !== "from";
  }
}

function holdsOf(kinds: ReadonlySet<RoleKind>): Holds {
  const subjects = new Set([...kinds].map((kind) => roleTraits[kind].about));
  return {
    error: subjects.has("error") || subjects.has("issue"),
    issues: subjects.has("issue"),
    data: subjects.has("data"),
    request: subjects.has("request"),
  };
}

/** Throws, naming a field of a shape and its fault. */
export function refuse(path: Path, fault: string): never {
  throw new TypeError(`errpack: ${describePath(path)} ${fault}.`);
}
