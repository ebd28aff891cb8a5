import { refuse } from "../envelope/compile.ts";
import { factsOf } from "../envelope/marks.ts";
import type { Node, Plan, RoleNode } from "../envelope/plan.ts";
import { memo } from "../memo.ts";
import { defOf } from "../zod/definition.ts";
import { tryParse } from "../zod/run.ts";
import { admits } from "../zod/unwrap.ts";

/** Throws, naming the field and the fix, if a role cannot fill its field. */
export const checkPlan: (plan: Plan) => void = memo((plan) => {
  checkNode(plan.root);
  for (const node of plan.roles) checkType(node);
  const [, second] = plan.roles.filter(({ role }) => role.kind === "data");
  if (second) refuse(second.path, "is a second ep.data. Keep one, and nest the rest inside it");
});

function checkType({ traits: { types }, role, schema, core, path }: RoleNode): void {
  if (!types || types.some((type) => admits(schema, type))) return;
  const fix = types.map((type) => `z.${type}()`).join(" or ");
  const name = role.kind === "issue.line" ? "issues" : role.kind;
  refuse(path, `is a ${defOf(core).type}, which ep.${name} cannot fill. Use ${fix}`);
}

function checkNode(node: Node): void {
  const { role } = factsOf(node.schema);
  if (typeof role === "object" && role.kind === "default" && !tryParse(node.marked, role.value))
    refuse(node.path, "has a default that its own schema refuses. Change one of them");
  if (node.kind === "object") for (const [, field] of node.fields) checkNode(field);
  if ("members" in node) node.members.forEach(checkNode);
  if (!("item" in node)) return;
  checkNode(node.item);
  if (node.kind === "issueMap" || node.issuesOnly) {
    if (!node.item.holds.issues)
      refuse(node.path, "has elements with no ep.issue role. Add ep.issue.msg(), or use strings");
  } else if (node.item.holds.data)
    refuse(node.path, "is an array of ep.data. Write ep.data(z.array(...))");
}
