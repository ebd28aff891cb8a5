import type { $ZodType, $ZodUnionDef, ParsePayload } from "zod/v4/core";
import { memo } from "../../memo.ts";
import { isRecord } from "../../unknown-values.ts";
import { childrenOf, schemasIn } from "../../zod/children.ts";
import { defOf, isCodec } from "../../zod/definition.ts";
import { innerOf } from "../../zod/unwrap.ts";
import { accept } from "./accept.ts";

type SchemaAt = (key: string) => $ZodType | null | undefined;

/** Whether something that a schema gives is not yet what goes on the wire. */
const needsEncoding = memo((schema: $ZodType): boolean =>
  [...schemasIn(schema, childrenOf).keys()]
    .map(defOf)
    .some((def) => isCodec(def) || /^(bigint|set|map)$/.test(def.type)),
);

/**
 * Encodes the codecs in what a schema gave. It is a second pass, so that refinements and defaults
 * work on decoded values. Zod's own `encode` refuses a schema that also has a one-way transform.
 */
export function encode(
  schema: $ZodType,
  value: unknown,
  path: readonly PropertyKey[],
  issues: ParsePayload["issues"],
): unknown {
  if (!needsEncoding(schema)) return value;
  const def = defOf(schema);
  const as = (other: $ZodType | undefined): unknown =>
    other ? encode(other, value, path, issues) : value;
  const members = (owner: unknown, schemaAt: SchemaAt): unknown => {
    if (typeof owner !== "object" || owner === null) return owner;
    const member = (item: unknown, key: string | number): unknown => {
      const child = schemaAt(String(key));
      return child ? encode(child, item, [...path, key], issues) : item;
    };
    if (Array.isArray(owner)) return owner.map(member);
    return Object.fromEntries(Object.entries(owner).map(([key, item]) => [key, member(item, key)]));
  };

  if (isCodec(def)) {
    const backward = { async: false, direction: "backward" } as const;
    const result = schema._zod.run({ value, issues: [] }, backward) as ParsePayload;
    for (const issue of result.issues) issues.push({ ...issue, path: [...path] });
    return result.value;
  }
  if (value === undefined || value === null) return value;
  switch (def.type) {
    case "object":
      return members(value, (key) =>
        Object.hasOwn(def.shape, key) ? def.shape[key] : def.catchall,
      );
    case "record":
      return members(value, () => def.valueType);
    case "array":
      return members(value, () => def.element);
    case "tuple":
      return members(value, (index) => def.items[Number(index)] ?? def.rest);
    case "union":
      return as(memberFor(def, value));
    case "intersection":
      return merge(value, as(def.left), as(def.right));
    case "pipe":
      return as(def.out);
    case "bigint":
      return "toJSON" in Object(value) ? value : String(value);
    case "set":
      return writtenAs(
        value,
        members(Array.from(value as Set<unknown>), () => def.valueType),
      );
    case "map":
      return writtenAs(
        value,
        members(Object.fromEntries(value as never), () => def.valueType),
      );
    default:
      return as(innerOf(schema));
  }
}

/** The member of a union that gave a value. After a transform, none may take it back. */
function memberFor(def: $ZodUnionDef, value: unknown): $ZodType | undefined {
  const key: string | undefined = Object(def).discriminator;
  const fits = (option: $ZodType): boolean =>
    key === undefined
      ? accept(option, value, "route").issues.length === 0
      : option._zod.propValues?.[key]?.has(Object(value)[key]) === true;
  return def.options.find(fits) ?? def.options.find(needsEncoding);
}

/** Of two encodings of a value, every change that either made. */
function merge(value: unknown, left: unknown, right: unknown): unknown {
  if (left === value) return right;
  if (right === value || !isRecord(value) || !isRecord(left) || !isRecord(right)) return left;
  const keys = Object.keys(left);
  return Object.fromEntries(keys.map((key) => [key, merge(value[key], left[key], right[key])]));
}

/** A set or a map stays one, as `ok` types it, and JSON writes its members in place of `{}`. */
function writtenAs(collection: object, json: unknown): object {
  if ("toJSON" in collection) return collection;
  return Object.defineProperty(collection, "toJSON", { value: () => json });
}
