import type { $ZodType } from "zod/v4/core";
import { defOf, requireZod } from "../zod/definition.ts";
import { admits, unwrap } from "../zod/unwrap.ts";
import { factsOf, rolesIn } from "./marks.ts";
import {
  type BaseNode,
  type Holds,
  isRequired,
  type ListNode,
  type Node,
  type ObjectNode,
  type PlainNode,
  type Plan,
  type RoleNode,
} from "./plan.ts";
import { type Role, type RoleKind, roleTraits } from "./roles.ts";

type Path = BaseNode["path"];

/** What one compilation has seen so far. */
interface Walk {
  readonly ancestors: readonly $ZodType[];
  readonly nodes: Node[];
}

/** Compiles a shape into its plan. A server checks that the plan can be filled. */
export function compile(schema: $ZodType): Plan {
  requireZod(schema, "createPacker takes", "z.object({ ... })");
  const nodes: Node[] = [];
  const root = visit(schema, [], { ancestors: [], nodes });
  const roles = nodes.filter((node) => node.kind === "role");
  const data = roles.find(({ role }) => role.kind === "data");
  const flat = nodes.find(
    (node): node is ObjectNode => node.kind === "object" && !!node.spreadData,
  );
  markErrorOnly(roles);
  return { root, data, flat, roles, nodes };
}

function visit(schema: $ZodType, path: Path, walk: Walk, implied?: Role): Node {
  const node = nodeOf(schema, path, walk, implied);
  walk.nodes.push(node);
  return node;
}

function nodeOf(schema: $ZodType, path: Path, walk: Walk, implied?: Role): Node {
  const { role = implied, ...facts } = factsOf(schema);
  const kinds = typeof role === "object" ? [role.kind] : [...rolesIn(schema)];
  const base: BaseNode = { schema, path, holds: holdsOf(kinds), ...facts };
  const plain: PlainNode = { ...base, kind: "plain", ignored: false };
  if (typeof role === "string") return { ...plain, misplaced: true };
  if (role?.kind === "default" || role?.kind === "ignore")
    return { ...plain, ignored: role.kind === "ignore" };
  if (role && role.kind !== "issues")
    return { ...base, kind: "role", role, traits: roleTraits[role.kind], errorOnly: false };

  const isContainer = kinds.length > 0 || (isRequired(base) && defOf(base.core).type === "object");
  // A recursive shape is followed once: where it comes back, it is a field with no role.
  if (!isContainer || walk.ancestors.includes(base.core) || walk.ancestors.length > 32)
    return { ...plain, holds: holdsOf([]) };
  const inner = { ...walk, ancestors: [...walk.ancestors, base.core] };
  return (
    (role ? visitIssues(base, inner) : visitContainer(base, inner)) ?? { ...plain, misplaced: true }
  );
}

function visitContainer(base: BaseNode, walk: Walk): Node | undefined {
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
      return { ...base, kind: "object", fields, spread, spreadData };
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
      return { ...base, kind: "union", members: def.options.map((o) => visit(o, path, walk)) };
    case "template_literal": {
      const parts = def.parts.map((part) =>
        typeof part === "object" && part !== null ? visit(part, path, walk) : String(part ?? ""),
      );
      return { ...base, kind: "text", parts };
    }
    default:
      return undefined;
  }
}

function visitCatchall(schema: $ZodType | undefined, path: Path, walk: Walk): RoleNode[] {
  if (!schema || rolesIn(schema).size === 0) return [];
  const node = visit(schema, [...path, "*"], walk);
  return (node.kind === "union" ? node.members : [node]).filter((each) => each.kind === "role");
}

function visitIssues(base: BaseNode, walk: Walk): Node | undefined {
  const { path } = base;
  const def = defOf(base.core);
  const visitItem = (schema: $ZodType, kind: "issue.line" | "issue.msg"): Node => {
    const bare = rolesIn(schema).size === 0 && admits(schema, "string");
    return visit(schema, [...path, 0], walk, bare ? { kind } : undefined);
  };
  if (def.type === "array") {
    return listOf(base, visitItem(def.element, "issue.line"), true);
  }
  if (def.type !== "record") return undefined;
  const value = defOf(unwrap(def.valueType).core);
  const joined = value.type !== "array";
  const key = visit(def.keyType, path, walk, { kind: "issue.path", style: "dot" });
  const item = visitItem(joined ? def.valueType : value.element, "issue.msg");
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

function holdsOf(kinds: readonly RoleKind[]): Holds {
  const subjects = new Set(kinds.map((kind) => roleTraits[kind].about));
  return {
    error: subjects.has("error") || subjects.has("issue"),
    issues: subjects.has("issue"),
    data: subjects.has("data"),
    request: subjects.has("request"),
  };
}
