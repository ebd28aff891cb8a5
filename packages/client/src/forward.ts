import { type ErrPack, isErrPack } from "@errpack/core/contract";
import {
  createError,
  defOf,
  type Entry,
  entryOf,
  isRecord,
  limits,
  tryParse,
  unwrap,
} from "@errpack/core/internal-plan";
import type { $ZodType } from "zod/v4/core";
import { standIns, typedDetails } from "./body/details.ts";
import type { ClientError } from "./client-error.ts";

/**
 * Makes a decoded error our own, so that it is sent on and not as a 502. Its details keep what the
 * entry's schema declares. Any other value comes back as it is, which suits a `catch`.
 * @example catch (err) { throw Errors.OutOfStock.is(err) ? forward(err) : err; }
 */
export function forward<Thrown>(error: Thrown): Thrown {
  if (!isErrPack(error) || !error.remote || isTransportFailure(error)) return error;
  const { details: schema, ...entry } = entryOf(error) as Entry;
  const { issues, headers } = error;
  // Filtered here, since the server would parse them, and so run each transform a second time.
  const details = declaredPart(schema, error.details);
  return createError(entry, { details, issues, headers, cause: error }) as Thrown;
}

/** Only an envelope holds an error to pass on. An older copy of errpack marks no kind. */
function isTransportFailure({ kind = "api", internal }: ErrPack & Partial<ClientError>): boolean {
  return kind !== "api" || internal !== undefined;
}

/** A value without the keys that its schema does not declare. What cannot be judged is dropped. */
function declaredPart(schema: $ZodType | undefined, value: unknown, depth = 0): unknown {
  if (standIns.has(value as object) || depth > limits.jsonDepth) return undefined;
  if (!schema || typeof value !== "object" || !value || value instanceof Date) return value;
  const def = defOf(unwrap(schema).core);
  const inner = (child: $ZodType | null | undefined, item: unknown): unknown =>
    child && defOf(child).type !== "never" ? declaredPart(child, item, depth + 1) : undefined;
  const members = (schemaOf: (key: string) => $ZodType | undefined): unknown => {
    if (!isRecord(value)) return undefined;
    const all = Object.entries(value).map(([key, item]) => [key, inner(schemaOf(key), item)]);
    return Object.fromEntries(all.filter(([, item]) => item !== undefined));
  };
  const items = Array.isArray(value) ? value : undefined;
  switch (def.type) {
    case "any":
    case "unknown":
      return value;
    case "object":
      return members((key) => (Object.hasOwn(def.shape, key) ? def.shape[key] : def.catchall));
    case "record":
      return members((key) =>
        tryParse(def.keyType, key) || tryParse(def.keyType, Number(key))
          ? def.valueType
          : undefined,
      );
    case "array":
      return items?.map((item) => inner(def.element, item));
    case "tuple":
      return items
        ?.slice(0, def.rest ? undefined : def.items.length)
        .map((item, index) => inner(def.items[index] ?? def.rest, item));
    case "union":
      for (const option of def.options) {
        const part = inner(option, typedDetails(option, value));
        if (part && tryParse(option, part)) return part;
      }
      return undefined;
    case "intersection":
      return merged(inner(def.left, value), inner(def.right, value));
    default:
      return def.type === "custom" && tryParse(schema, value) ? value : undefined;
  }
}

/** What the two sides of an intersection keep of one value. */
function merged(left: unknown, right: unknown): unknown {
  if (!isRecord(left) || !isRecord(right) || left === right) return left ?? right;
  const keys = Object.keys({ ...left, ...right });
  return Object.fromEntries(keys.map((key) => [key, merged(left[key], right[key])]));
}
