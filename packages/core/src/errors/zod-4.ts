import { peek } from "./cause-chain.ts";

/** Says that a Zod 4 schema is wanted. For one of Zod 3, it also says how to get one. */
export function zod4InPlaceOf(given: unknown, example: string): string {
  const isZod3 = typeof peek(peek(given, "_def"), "typeName") === "string";
  const fix = ', not one of Zod 3. Write it with `import * as z from "zod/v4"`';
  return `a Zod 4 schema${isZod3 ? fix : `, such as ${example}`}`;
}
