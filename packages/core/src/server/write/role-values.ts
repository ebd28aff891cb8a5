import { statusPhrase } from "../../catalog/status.ts";
import { pathOf } from "../../envelope/context.ts";
import { formatLine, formatPath } from "../../envelope/issue-path.ts";
import { describePath, type RoleNode } from "../../envelope/plan.ts";
import type { PlainKind } from "../../envelope/roles.ts";
import { peek } from "../../unknown-values.ts";
import { tryParse } from "../../zod/run.ts";
import { admits } from "../../zod/unwrap.ts";
import { callHook, note } from "../notes.ts";
import { tryWire } from "../payload/wire.ts";
import type { Fill } from "./fill.ts";
import { toJson } from "./json.ts";

/** Gives a role's value for one response, or `undefined` when it has none. */
export type RoleValue = (fill: Fill) => unknown;

/** The roles whose field has a writer of its own, and those that `roleValueOf` fits to their field. */
type Elsewhere = "data" | "issues" | "ignore" | "timestamp" | "issue.code";

const roleValues: Readonly<Record<Exclude<PlainKind, Elsewhere>, RoleValue>> = {
  code: (fill) => fill.entry.code,
  name: (fill) => fill.entry.name,
  title: (fill) => fill.entry.title ?? statusPhrase(fill.status),
  status: (fill) => fill.status,
  statusText: (fill) => statusPhrase(fill.status),
  reference: (fill) => fill.entry.reference,
  details: declaredDetails,
  requestId: (fill) => fill.ctx.requestId,
  path: (fill) => fill.ctx.path && pathOf(fill.ctx.path),
  ok: (fill) => fill.success,
  "issue.msg": (fill) => fill.issue?.msg ?? fill.msg,
  "issue.source": (fill) => fill.issue?.source,
  "issue.line": (fill) => fill.issue && formatLine(fill.issue),
};

/** Where the value of a role's field comes from. */
export function roleValueOf(node: RoleNode): RoleValue {
  const { role } = node;
  switch (role.kind) {
    case "msg":
      return role.untranslated ? (fill) => fill.error.msg : (fill) => fill.msg;
    case "timestamp":
      return clockFor(node);
    case "meta":
      return ({ entry: { meta } }) =>
        meta && Object.hasOwn(meta, role.key) ? peek(meta, role.key) : undefined;
    case "issue.code": {
      const asCode = admits(node.schema, "string") ? String : Number;
      return ({ issue, entry }) => (issue ? issue.code && asCode(issue.code) : entry.code);
    }
    case "issue.path":
      return ({ issue }) =>
        issue && (role.source === undefined || role.source === (issue.source ?? "body"))
          ? formatPath(issue, role.style)
          : undefined;
    case "from": {
      const name = `ep.from of ${describePath(node.path)}`;
      return (fill) => {
        if (fill.trial) return undefined;
        const { error, ctx, language, notes } = fill;
        const details = (): unknown => toJson(declaredDetails(fill), "details", notes);
        return callHook(name, notes, () => role.write(error, { ...ctx, language }, details));
      };
    }
    case "data":
    case "issues":
    case "default":
    case "ignore":
      return () => undefined;
    default:
      return roleValues[role.kind];
  }
}

/** Now, in the first form that the field accepts. */
function clockFor({ schema }: RoleNode): RoleValue {
  if (!admits(schema, "string")) return () => Date.now();
  const precise = (): string => new Date().toISOString();
  return tryParse(schema, precise()) ? precise : () => `${precise().slice(0, 19)}Z`;
}

/** The error's details, less whatever its entry's schema does not declare. */
export function declaredDetails(fill: Pick<Fill, "error" | "entry" | "notes">): unknown {
  const { details } = fill.error;
  if (details === undefined || !fill.entry.details) return details;
  const parsed = tryWire(fill.entry.details, details, "details");
  if (!parsed) note(fill.notes, "dropped details: they do not match the entry's schema");
  return parsed?.value;
}
