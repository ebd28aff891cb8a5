import { factsOf, rolesIn } from "../envelope/marks.ts";
import {
  describePath,
  type Node,
  type PlainNode,
  type Plan,
  type RoleNode,
} from "../envelope/plan.ts";
import { pathStyles, type Role } from "../envelope/roles.ts";
import { memo } from "../memo.ts";
import { type DefOf, defOf } from "../zod/definition.ts";
import { tryParse } from "../zod/run.ts";
import { admits } from "../zod/unwrap.ts";

/** Throws, naming the field and the fix, if a role cannot fill its field. */
export const checkPlan: (plan: Plan) => void = memo((plan) => {
  const [, second] = plan.roles.filter(({ role }) => role.kind === "data");
  for (const node of plan.nodes) {
    const fault =
      node === second
        ? "is a second ep.data. Keep one, and nest the rest inside it"
        : nodeFault(node);
    if (fault) throw new TypeError(`errpack: ${describePath(node.path)} ${fault}.`);
  }
});

function nodeFault(node: Node): string | false | undefined {
  switch (node.kind) {
    case "plain":
      return plainFault(node);
    case "role":
      return argumentFault(node.role) || roleTypeFault(node);
    case "object": {
      const { catchall } = defOf(node.core) as DefOf<"object">;
      const spreads = [node.spread, node.spreadData].filter(Boolean).length;
      const isMisplaced = catchall && rolesIn(catchall).size > spreads;
      return (
        isMisplaced && "has a role in its catchall. Only ep.details() and ep.data() can spread"
      );
    }
    case "list":
    case "issueMap":
      if (node.kind === "list" && !node.issuesOnly)
        return node.item.holds.data && "is an array of ep.data. Write ep.data(z.array(...))";
      return (
        !node.item.holds.issues &&
        "has elements with no ep.issue role. Add ep.issue.msg(), or use strings"
      );
    default:
      return undefined;
  }
}

function plainFault({ schema, core, marked, misplaced }: PlainNode): string | false {
  const { role } = factsOf(schema);
  if (typeof role === "string")
    return `has the tag ${JSON.stringify(role)}. Use "err.code", "err.msg" or "-"`;
  if (role?.kind === "default")
    return (
      !tryParse(marked, role.value) &&
      "has a default that its own schema refuses. Change one of them"
    );
  if (!misplaced) return false;
  const { type } = defOf(core);
  if (role) return `is a ${type}, which ep.issues cannot fill. Use an array or a record`;
  const fix = type === "intersection" ? "Join objects with .extend()" : "Use an object";
  return `has roles inside a ${type}, where they cannot be filled. ${fix}`;
}

function argumentFault(role: Role): string | false {
  if (role.kind === "meta")
    return typeof role.key !== "string" && "has no key. ep.meta() takes a key first";
  if (role.kind === "from")
    return (
      typeof role.write !== "function" && "has no value. ep.from() takes a schema, then a function"
    );
  const isOdd = role.kind === "issue.path" && !pathStyles.includes(role.style);
  return (
    isOdd &&
    `has an unknown style. ep.issue.path() takes one of these styles: ${pathStyles.join(", ")}`
  );
}

function roleTypeFault({ traits: { types }, role, schema, core }: RoleNode): string | undefined {
  if (!types || types.some((type) => admits(schema, type))) return undefined;
  const fix = types.map((type) => `z.${type}()`).join(" or ");
  const name = role.kind === "issue.line" ? "issues" : role.kind;
  return `is a ${defOf(core).type}, which ep.${name} cannot fill. Use ${fix}`;
}
