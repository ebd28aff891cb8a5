import { roleOf } from "./column-names.ts";
import type { Node, Pair } from "./tree.ts";

const bodyKey = /^(?:body|error|response|payload|data|json)$/;

/** Rewrites each `{ status: 404, body: { code, message } }` in a tree as one flat entry. */
export function openBodies(node: Node): void {
  if (node.kind === "scalar") return;
  if (node.kind === "list") {
    for (const item of node.items) openBodies(item);
    return;
  }
  const { pairs } = node;
  const at = pairs.findIndex(
    ({ key, value }) => value.kind === "mapping" && bodyKey.test(key.text),
  );
  const body = pairs[at]?.value;
  if (body?.kind === "mapping" && body.pairs.length < 20) {
    const [outer, inner] = [fieldsOf(pairs), fieldsOf(body.pairs)];
    const isResponse = outer.has("status") && !outer.has("msg") && inner.has("msg");
    const isNew = ({ key }: Pair): boolean => !pairs.some((pair) => pair.key.text === key.text);
    if (isResponse && body.pairs.every(isNew)) pairs.splice(at, 1, ...body.pairs);
  }
  for (const { value } of pairs) openBodies(value);
}

function fieldsOf(pairs: readonly Pair[]): Set<string | undefined> {
  return new Set(
    pairs.map(({ key, value }) => (value.kind === "scalar" ? roleOf(key.text)?.field : undefined)),
  );
}
