import type { $ZodType } from "zod/v4/core";
import type { FieldFacts } from "./marks.ts";
import type { Role, RoleTraits } from "./roles.ts";

/** What the roles in a node are about. */
interface Holds {
  readonly error: boolean;
  readonly issues: boolean;
  readonly data: boolean;
  /** The request, the time, or whether it is a success: true of every response. */
  readonly request: boolean;
}

/** What every node of a plan knows about its field. */
export interface BaseNode extends Omit<FieldFacts, "role"> {
  readonly schema: $ZodType;
  /** Keys and indexes from the root of the body. */
  readonly path: readonly (string | number)[];
  readonly holds: Holds;
}

/** A field with no role. `ctx.fields` may fill it, unless it is ignored. */
export interface PlainNode extends BaseNode {
  readonly kind: "plain";
  readonly ignored: boolean;
  /** Set where a role is in a place that no writer can fill. A server refuses the shape. */
  readonly misplaced?: true;
}

/** A field that one role fills. */
export interface RoleNode extends BaseNode {
  readonly kind: "role";
  readonly role: Role;
  readonly traits: RoleTraits;
}

/** An object. Its catchall may spread an error's details, a success's payload, or both. */
export interface ObjectNode extends BaseNode {
  readonly kind: "object";
  readonly fields: readonly (readonly [key: string, node: Node])[];
  /** The `ep.details` of its catchall. */
  readonly spread: RoleNode | undefined;
  /** The `ep.data` of its catchall. Its schema is that of each member. */
  readonly spreadData: RoleNode | undefined;
}

/** An array, with one element for the error or one per issue. */
export interface ListNode extends BaseNode {
  readonly kind: "list";
  readonly item: Node;
  /** Set by `ep.issues`: an error with no issues gives no element. */
  readonly issuesOnly: boolean;
  /** Whether it has one element for each issue. Of nested arrays, only the outermost does. */
  perIssue: boolean;
}

/** A record of issues by path. Each value is a list of `item`, or their texts joined. */
export interface IssueMapNode extends BaseNode {
  readonly kind: "issueMap";
  readonly key: Node;
  readonly item: Node;
  readonly joined: boolean;
}

/** A tuple, filled by position, or a union, of which one member is written. */
export interface GroupNode extends BaseNode {
  readonly kind: "tuple" | "union";
  readonly members: readonly Node[];
}

/** A template literal: fixed text around roles. */
export interface TextNode extends BaseNode {
  readonly kind: "text";
  readonly parts: readonly (string | Node)[];
}

/** One field of a shape. */
export type Node =
  PlainNode | RoleNode | ObjectNode | ListNode | IssueMapNode | GroupNode | TextNode;

/** A shape as plain data. The writer, the decoder and the OpenAPI generator all read it. */
export interface Plan {
  readonly root: Node;
  /** The `ep.data` field, if there is one. */
  readonly data: RoleNode | undefined;
  /** The object that the payload spreads into, when `ep.data` is its catchall. */
  readonly flat: ObjectNode | undefined;
  /** Every field that has a role. */
  readonly roles: readonly RoleNode[];
  /** Every field, each after those inside it. */
  readonly nodes: readonly Node[];
}

/** Whether a field must have a value: it is not optional or nullable, and has no default. */
export function isRequired({ optional, nullable, getDefault }: BaseNode): boolean {
  return !optional && !nullable && !getDefault;
}

/** Whether an object holds the payload, so that a route's `fields` stand in it too. */
export function holdsPayload({ fields, spreadData }: ObjectNode): boolean {
  const isPayload = (node: Node): boolean =>
    node.kind === "union"
      ? node.members.some(isPayload)
      : node.kind === "role" && node.role.kind === "data";
  return spreadData !== undefined || fields.some(([, field]) => isPayload(field));
}

/** Whether a container that could be left empty is filled in this kind of response. */
export function isPresent({ holds }: BaseNode, success: boolean): boolean {
  if (success) return holds.data || (holds.request && !holds.error);
  return holds.error || (holds.request && !holds.data);
}

/** The members of a union that may answer, in the order in which they are tried. */
export function candidates(union: GroupNode, success: boolean, hasIssues: boolean): Node[] {
  const rank = ({ holds }: Node): number => {
    if (success) return holds.data ? 0 : holds.error ? 2 : 1;
    return hasIssues && holds.issues ? 0 : holds.error ? 1 : 2;
  };
  return union.members
    .filter(({ holds }) => success || holds.error || !holds.data)
    .sort((a, b) => rank(a) - rank(b));
}

/** A path as a reader would write it, such as `errors[0].code`. */
export function joinPath(path: readonly PropertyKey[]): string {
  const steps = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${String(step)}`));
  return steps.join("").replace(/^\./, "");
}

/** A field, as a message names it. */
export function describePath(path: readonly (string | number)[]): string {
  return path.length === 0 ? "the body" : `field "${joinPath(path)}"`;
}
