import type { PayloadSchema } from "../../envelope/payload-types.ts";
import { reachable } from "../../reachable.ts";

/** A node of ArkType's own tree. */
interface ArkNode {
  readonly kind: string;
  readonly references?: readonly ArkNode[];
  readonly resolution?: ArkNode;
  readonly props?: readonly unknown[];
  readonly undeclared?: string;
  readonly children?: readonly ArkNode[];
  readonly value?: ArkNode;
  readonly domain?: unknown;
  readonly proto?: { readonly name: string };
}

/** The part of an ArkType schema that errpack uses. */
interface ArkType extends PayloadSchema {
  readonly internal?: ArkNode;
  readonly out: ArkType;
  onDeepUndeclaredKey(behaviour: "delete"): ArkType;
}

/** Whether a schema is ArkType's. */
export function isArkType(schema: PayloadSchema): schema is ArkType {
  return schema["~standard"].vendor === "arktype";
}

/** The same schema, told to delete the undeclared keys that ArkType keeps by default. */
export function withoutUndeclared(schema: ArkType): ArkType {
  return schema.onDeepUndeclaredKey("delete");
}

/** Why undeclared keys could get past a schema, and the fix. Both faults are ArkType 2's. */
export function filterFault(schema: ArkType): string | undefined {
  const fault = "from which this ArkType cannot drop undeclared keys";
  let nodes: readonly ArkNode[];
  try {
    nodes = withoutUndeclared(schema).internal?.references ?? [];
  } catch {
    return `has a union ${fault}. Give its members a key that tells them apart, or use ArkType 3`;
  }
  const keeps = nodes
    .flatMap(({ kind, resolution }) => (kind === "alias" && resolution?.references) || [])
    .some((node) => node.kind === "structure" && !!node.props?.length && !node.undeclared);
  return keeps ? `is a recursive type, ${fault}. Use ArkType 3` : undefined;
}

/** The primitive types and the classes in what a schema gives. */
export function typesOf({ out }: ArkType): unknown[] {
  // The key of an index signature may be a symbol, which JSON leaves out.
  const inside = ({ kind, resolution, value, children }: ArkNode): readonly ArkNode[] =>
    [kind === "alias" ? resolution : kind === "index" ? value : children].flatMap((n) => n ?? []);
  const nodes = out.internal ? reachable(out.internal, inside) : [];
  return nodes.map(({ domain, proto }) => proto?.name ?? (typeof domain === "string" && domain));
}
