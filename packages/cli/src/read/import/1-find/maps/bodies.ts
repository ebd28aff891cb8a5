import { type Node, type Pair, textOf } from "../../../tree.ts";
import { roleOf } from "../../clues/column-names.ts";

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
    const adds = (field: string): boolean => inner.has(field) && !outer.has(field);
    const added = body.pairs.filter((pair) => !pairs.some((other) => isSame(pair, other)));
    const clashes = added.some(({ key }) => pairs.some((other) => other.key.text === key.text));
    if (outer.has("status") && (adds("msg") || adds("code")) && !clashes)
      pairs.splice(at, 1, ...added);
  }
  for (const { value } of pairs) openBodies(value);
}

function isSame(one: Pair, other: Pair): boolean {
  const [field, otherField] = [one, other].map(({ key }) => roleOf(key.text)?.field);
  return field !== undefined && field === otherField && textOf(one.value) === textOf(other.value);
}

function fieldsOf(pairs: readonly Pair[]): Set<string | undefined> {
  return new Set(
    pairs.map(({ key, value }) => (value.kind === "scalar" ? roleOf(key.text)?.field : undefined)),
  );
}
