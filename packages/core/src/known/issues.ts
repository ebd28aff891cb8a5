import { peek } from "../errors/cause-chain.ts";
import type { Issue } from "../errors/err-pack.ts";
import { parsePath } from "../shape/issue-path.ts";

/** The keys of a path that is written as `items[0].qty` or `items.0.qty`. */
export function fieldPath(written: string): Issue["path"] {
  const dotted = written.replace(/\[(\d+)\]/g, ".$1").replace(/^\./, "");
  return parsePath(dotted, "dot")?.path ?? [];
}

/** The part of a request that has a value at a path, for validators that do not say. */
export function sourceOf(request: unknown, ...path: unknown[]): string | undefined {
  const valueIn = (source: string): unknown =>
    path.reduce((owner, key) => peek(owner, String(key)), peek(request, source));
  return ["body", "query", "params"].find((source) => valueIn(source) !== undefined);
}
