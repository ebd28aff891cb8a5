import type { $ZodType, ParsePayload } from "zod/v4/core";
import type { Boxed } from "../../zod/run.ts";
import { accept, type Owner } from "./accept.ts";
import { encode } from "./encode.ts";

/** Checks a value, drops its undeclared keys and encodes its codecs. Throws if the schema does. */
export function toWire(schema: $ZodType, value: unknown, owner: Owner): ParsePayload {
  const result = accept(schema, value, owner);
  if (result.issues.length === 0) result.value = encode(schema, result.value, [], result.issues);
  return result;
}

/** The value for the wire in a box, or nothing if the schema refuses it or throws. */
export function tryWire(schema: $ZodType, value: unknown, owner: Owner = "shape"): Boxed {
  try {
    const result = toWire(schema, value, owner);
    return result.issues.length === 0 ? result : undefined;
  } catch {
    return undefined;
  }
}
