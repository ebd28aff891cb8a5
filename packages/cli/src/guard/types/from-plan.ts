import { isZod } from "@errpack/core/internal-catalog";
import type {
  Node,
  ObjectNode,
  Contract as PackerContract,
  RoleNode,
} from "@errpack/core/internal-plan";
import { standardType } from "./from-json-schema.ts";
import { zodType } from "./from-zod.ts";
import { arrayOf, objectOf, oneOf, quoted, union, type WireType } from "./wire-type.ts";

/** The payload of a packer or a route. */
export function payloadType({ plan, route }: PackerContract): WireType {
  const own = route?.data;
  if (own) return isZod(own) ? zodType(own) : standardType(own);
  if (!plan.data) return oneOf("any");
  const type = zodType(plan.data.marked);
  return plan.flat ? objectOf(() => [[], type]) : type;
}

/** A field of an envelope, with its roles. The payload is only marked, so that routes share it. */
export function fieldType(node: Node): WireType {
  if (node.kind === "plain" && node.ignored) return oneOf();
  const type = union([innerType(node), node.nullable ? oneOf("null") : oneOf()]);
  return { ...type, optional: (node.optional || type.optional) && !node.getDefault };
}

function innerType(node: Node): WireType {
  switch (node.kind) {
    case "plain":
      return zodType(node.schema);
    case "role": {
      const type = node.role.kind === "data" ? oneOf("payload") : zodType(node.schema);
      return { ...type, roles: [roleName(node)] };
    }
    case "object":
      return objectOf(() => [node.fields.map(([key, each]) => [key, fieldType(each)]), rest(node)]);
    case "list":
      return arrayOf(() => [[], fieldType(node.item)]);
    case "tuple":
      return arrayOf(() => [node.members.map(fieldType)]);
    case "union":
      return union(node.members.map(fieldType));
    case "issueMap": {
      const item = fieldType(node.item);
      const value = node.joined ? item : arrayOf(() => [[], item]);
      return { ...objectOf(() => [[], value]), roles: fieldType(node.key).roles };
    }
    case "text":
      return { ...oneOf("string"), roles: [node.parts.map(partName).join("+")] };
  }
}

function rest({ spread, spreadData }: ObjectNode): WireType {
  return union([spread, spreadData].filter((node) => node !== undefined).map(fieldType));
}

function partName(part: string | Node): string {
  if (typeof part === "string") return quoted(part);
  const { roles, members } = fieldType(part);
  return (roles.length > 0 ? roles : members.toSorted()).join("/");
}

function roleName({ role }: RoleNode): string {
  if (role.kind === "meta") return `ep.meta(${quoted(role.key)})`;
  if (role.kind === "issue.line") return "ep.issues";
  if (role.kind !== "issue.path") return `ep.${role.kind}`;
  return `ep.issue.path(${[role.style, ...(role.source ? [role.source] : [])].map(quoted)})`;
}
