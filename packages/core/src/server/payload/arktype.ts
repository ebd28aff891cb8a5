import type { PayloadSchema } from "../../envelope/payload-types.ts";
import { memo } from "../../memo.ts";

/** A node of ArkType's own tree. */
interface ArkNode {
  readonly kind: string;
  readonly references?: readonly ArkNode[];
  readonly resolution?: ArkNode;
  readonly props?: readonly unknown[];
  readonly undeclared?: string;
}

/** What ArkType tells the fallback of `toJsonSchema`. */
interface Unwritable {
  readonly base: object;
  readonly domain?: string;
  readonly proto?: { readonly name: string };
}

/** The part of an ArkType schema that errpack uses. */
interface ArkType extends PayloadSchema {
  readonly internal?: ArkNode;
  readonly out: { toJsonSchema(options: { fallback(found: Unwritable): object }): unknown };
  onDeepUndeclaredKey(behaviour: "delete"): ArkType;
}

/** Whether a schema is ArkType's. */
export function isArkType(schema: PayloadSchema): schema is ArkType {
  return schema["~standard"].vendor === "arktype";
}

/** The same schema, told to delete the undeclared keys that ArkType keeps by default. */
export const withoutUndeclared: (schema: ArkType) => ArkType = memo((schema: ArkType) =>
  schema.onDeepUndeclaredKey("delete"),
);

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

/** The types in a schema's output that JSON Schema has no word for. */
export function typesBeyondJson(schema: ArkType): unknown[] {
  const types: unknown[] = [];
  try {
    schema.out.toJsonSchema({
      fallback({ base, domain, proto }) {
        types.push(domain ?? proto?.name);
        return base;
      },
    });
  } catch {
    // Early releases have no fallback, and so tell us nothing.
  }
  return types;
}
