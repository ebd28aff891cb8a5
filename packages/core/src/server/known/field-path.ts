import type { Issue } from "../../catalog/err-pack.ts";
import { parsePath } from "../../envelope/issue-path.ts";

/** The keys of a path that is written as `items[0].qty` or `items.0.qty`. */
export function fieldPath(written: string): Issue["path"] {
  const dotted = written.replace(/\[(\d+)\]/g, ".$1").replace(/^\./, "");
  return parsePath(dotted, "dot")?.path ?? [];
}
