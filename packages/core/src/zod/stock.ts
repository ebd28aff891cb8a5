import type { $ZodType } from "zod/v4/core";
import { memo } from "../memo.ts";
import { childrenOf, copyOf } from "./children.ts";
import { defOf } from "./definition.ts";

// Every constructor that has had a hand in a schema leaves its name among the schema's traits.
const stockTraits =
  /^[$_]?Zod(Mini)?(Type|String|Email|UUID|GUID|ULID|NanoID|CUID2?|ISO(Date|Time|DateTime)|Number|Boolean|Date|Enum|Literal|Unknown|Any|Never|Array|Object(JIT)?|(Discriminated)?Union|(Exact)?Optional|Nullable|Default|Prefault|Readonly|Lazy|(Check)?(String|Number)Format|Check(Regex|(Less|Greater)Than|(Min|Max)Length)?)$/;

/** Whether a schema and its checks are common ones of Zod's own, and so do what they declare. */
export function isStock(schema: $ZodType): boolean {
  const traits = [schema, ...(defOf(schema).checks ?? [])].flatMap((part) => [
    ...(Reflect.get(part._zod, "traits") ?? ["none"]),
  ]);
  return traits.every((trait) => stockTraits.test(trait)) && !isPatchedLeaf(schema);
}

/** Whether a schema with no children was given another parser after it was made. No copy has it. */
export const isPatchedLeaf: (schema: $ZodType) => boolean = memo((schema: $ZodType) => {
  if (defOf(schema).type === "object" || childrenOf(schema).length > 0) return false;
  const sourceOf = ({ _zod: { parse, run } }: $ZodType): string =>
    `${parse}${Object(run).__originalRun ?? run}`;
  return sourceOf(schema) !== sourceOf(copyOf(schema, {}));
});
