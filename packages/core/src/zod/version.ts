import { peek } from "../unknown-values.ts";

const zod3Fix = ', not one of Zod 3. Write it with `import * as z from "zod/v4"`';

/** Says that a Zod 4 schema is wanted. For one of Zod 3, it also says how to get one. */
export function zod4InPlaceOf(given: unknown, example: string): string {
  const isZod3 = peek(peek(given, "_def"), "typeName");
  return `a Zod 4 schema${isZod3 ? zod3Fix : `, such as ${example}`}`;
}

/** Whether a failure is our refusal of a Zod 3 schema. */
export function isAboutZod3(failure: unknown): boolean {
  return failure instanceof TypeError && failure.message.includes(zod3Fix);
}
