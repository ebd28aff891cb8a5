import {
  type Contract,
  holdsPayload,
  isZod,
  type Node,
  type ObjectNode,
  type PayloadSchema,
  type RoleNode,
} from "@errpack/core/internal-plan";
import { standardType } from "./from-json-schema.ts";
import { zodType } from "./from-zod.ts";
import { arrayOf, objectOf, oneOf, quoted, union, type WireType } from "./wire-type.ts";

/** A route's `fields`, by name. */
type Beside = readonly (readonly [name: string, type: WireType])[];

/** What is sent under a schema of any library. */
export function sentType(schema: PayloadSchema): WireType {
  return isZod(schema) ? zodType(schema) : standardType(schema);
}

/** The payload of a packer or a route. */
export function payloadType({ plan, route }: Contract): WireType {
  if (route?.data) return sentType(route.data);
  if (!plan.data) return oneOf("any");
  const type = zodType(plan.data.marked);
  return plan.flat ? objectOf(() => [[], type]) : type;
}

/** An envelope, with its roles. The payload is only marked, so that routes can share it. */
export function envelopeType({ plan, route }: Contract): WireType {
  const beside = Object.entries(route?.fields ?? {}).map(
    ([name, schema]) => [name, { ...sentType(schema), roles: ["fields"] }] as const,
  );
  return nodeType(plan.root, beside);
}

function nodeType(node: Node, beside: Beside): WireType {
  if (node.kind === "plain" && node.ignored) return oneOf();
  const type = union([innerType(node, beside), node.nullable ? oneOf("null") : oneOf()]);
  return { ...type, optional: (node.optional || type.optional) && !node.getDefault };
}

function innerType(node: Node, beside: Beside): WireType {
  const typeOf = (child: Node): WireType => nodeType(child, beside);
  switch (node.kind) {
    case "plain":
      return zodType(node.schema);
    case "role": {
      const type = node.role.kind === "data" ? oneOf("payload") : zodType(node.schema);
      return { ...type, roles: [roleName(node)] };
    }
    case "object":
      return objectType(node, beside);
    case "list":
      return arrayOf(() => [[], typeOf(node.item)]);
    case "tuple":
      return arrayOf(() => [node.members.map(typeOf)]);
    case "union":
      return union(node.members.map(typeOf));
    case "issueMap": {
      const item = typeOf(node.item);
      const value = node.joined ? item : arrayOf(() => [[], item]);
      return { ...objectOf(() => [[], value]), roles: typeOf(node.key).roles };
    }
    case "text":
      return { ...oneOf("string"), roles: [node.parts.map(partName).join("+")] };
  }
}

function objectType(node: ObjectNode, beside: Beside): WireType {
  const { fields, spread, spreadData } = node;
  return objectOf(() => {
    const own = fields.map(([key, each]) => [key, nodeType(each, beside)] as const);
    const spreads = [spread, spreadData].flatMap((each) => (each ? nodeType(each, []) : []));
    return [[...new Map(holdsPayload(node) ? [...own, ...beside] : own)], union(spreads)];
  });
}

function partName(part: string | Node): string {
  if (typeof part === "string") return quoted(part);
  const { roles, members } = nodeType(part, []);
  return (roles.length > 0 ? roles : members.toSorted()).join("/");
}

function roleName({ role }: RoleNode): string {
  if (role.kind === "meta") return `ep.meta(${quoted(role.key)})`;
  if (role.kind === "issue.line") return "ep.issues";
  if (role.kind !== "issue.path") return `ep.${role.kind}`;
  return `ep.issue.path(${[role.style, ...(role.source ? [role.source] : [])].map(quoted)})`;
}
