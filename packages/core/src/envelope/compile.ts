import type { $ZodType } from "zod/v4/core";
import { defOf, requireZod } from "../zod/definition.ts";
import { admits, unwrap } from "../zod/unwrap.ts";
import { factsOf, rolesIn } from "./marks.ts";
import {
  type BaseNode,
  isRequired,
  type ListNode,
  type Node,
  type ObjectNode,
  type Plan,
} from "./plan.ts";
import { type Role, type RoleKind, roleTraits } from "./roles.ts";

/** Compiles a schema inside a container: under a key, or at the container's own path. */
type Visit = (schema: $ZodType, key?: string | number, implied?: Role) => Node;

/** Compiles a shape into its plan, which a server then checks. `demand` starts the refusal of any other value. */
export function compile(shape: unknown, demand = "createPacker takes"): Plan {
  requireZod(shape, demand, "z.object({ ... })");
  const nodes: Node[] = [];
  const visitorAt =
    (owner: BaseNode["path"], ancestors: readonly $ZodType[]): Visit =>
    (schema, key, implied) => {
      const path = key === undefined ? owner : [...owner, key];
      const { core } = unwrap(schema);
      // A recursive shape is followed once: where it comes back, it is a field with no role.
      const recurs = ancestors.includes(core) || ancestors.length > 32;
      const node = nodeOf(schema, path, !recurs && visitorAt(path, [...ancestors, core]), implied);
      nodes.push(node);
      return node;
    };
  const root = visitorAt([], [])(shape);
  const roles = nodes.filter((node) => node.kind === "role");
  const data = roles.find(({ role }) => role.kind === "data");
  const flat = nodes.find(
    (node): node is ObjectNode => node.kind === "object" && !!node.spreadData,
  );
  return { root, data, flat, roles, nodes };
}

function nodeOf(
  schema: $ZodType,
  path: BaseNode["path"],
  visit: Visit | false,
  implied?: Role,
): Node {
  const { role = implied, ...facts } = factsOf(schema);
  const kinds = typeof role === "object" ? [role.kind] : [...rolesIn(schema)];
  const base: BaseNode = { schema, path, holds: holdsOf(kinds), ...facts };
  const misplaced: Node = { ...base, kind: "plain", ignored: false, misplaced: true };
  if (typeof role === "string") return misplaced;
  if (role?.kind === "default" || role?.kind === "ignore")
    return plain(base, role.kind === "ignore");
  if (role && role.kind !== "issues")
    return { ...base, kind: "role", role, traits: roleTraits[role.kind] };
  const isContainer = kinds.length > 0 || (isRequired(base) && defOf(base.core).type === "object");
  if (!isContainer || !visit) return plain(base);
  return (role ? issuesNode : containerNode)(base, visit) ?? misplaced;
}

function plain(base: BaseNode, ignored = false): Node {
  return { ...base, kind: "plain", holds: holdsOf([]), ignored };
}

function containerNode(base: BaseNode, visit: Visit): Node | undefined {
  const def = defOf(base.core);
  switch (def.type) {
    case "object": {
      const fields = Object.entries(def.shape).map(
        ([key, schema]) => [key, visit(schema, key)] as const,
      );
      const rest = def.catchall && rolesIn(def.catchall).size > 0 && visit(def.catchall, "*");
      const spreads = rest ? (rest.kind === "union" ? rest.members : [rest]) : [];
      const [spread, spreadData] = ["details", "data"].map((kind) =>
        spreads.filter((node) => node.kind === "role").find(({ role }) => role.kind === kind),
      );
      return { ...base, kind: "object", fields, spread, spreadData };
    }
    case "array": {
      const item = visit(def.element, 0);
      // Where a recursive shape comes back, its array has no roles left to fill.
      return item.kind === "plain" ? plain(base) : listNode(base, item, false);
    }
    case "tuple":
      return {
        ...base,
        kind: "tuple",
        members: def.items.map((item, index) => visit(item, index)),
      };
    case "union":
      return { ...base, kind: "union", members: def.options.map((option) => visit(option)) };
    case "template_literal": {
      const parts = def.parts.map((part) =>
        typeof part === "object" && part ? visit(part) : String(part ?? ""),
      );
      return { ...base, kind: "text", parts };
    }
    default:
      return undefined;
  }
}

function issuesNode(base: BaseNode, visit: Visit): Node | undefined {
  const def = defOf(base.core);
  const visitItem = (schema: $ZodType, kind: "issue.line" | "issue.msg"): Node => {
    const isBare = rolesIn(schema).size === 0 && admits(schema, "string");
    return visit(schema, 0, isBare ? { kind } : undefined);
  };
  if (def.type === "array") return listNode(base, visitItem(def.element, "issue.line"), true);
  if (def.type !== "record") return undefined;
  const value = defOf(unwrap(def.valueType).core);
  const joined = value.type !== "array";
  const key = visit(def.keyType, undefined, { kind: "issue.path", style: "dot" });
  const item = visitItem(joined ? def.valueType : value.element, "issue.msg");
  return { ...base, kind: "issueMap", key, item, joined };
}

function listNode(base: BaseNode, item: Node, issuesOnly: boolean): ListNode {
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
  return "members" in node ? node.members.flatMap(leavesOf) : [node];
}

function holdsOf(kinds: readonly RoleKind[]): BaseNode["holds"] {
  const has = (subject: string): boolean =>
    kinds.some((kind) => roleTraits[kind].about === subject);
  return {
    error: has("error") || has("issue"),
    issues: has("issue"),
    data: has("data"),
    request: has("request"),
  };
}
