import { type $ZodType, clone, globalRegistry } from "zod/v4/core";
import { reachable } from "../reachable.ts";
import { isRecord } from "../unknown-values.ts";
import { type Def, defOf, isKnownType, isZod, targetOf } from "./definition.ts";

/** The members of a definition that hold a schema or a list of them, beside `shape` and `getter`. */
const childKeys = [
  "innerType",
  "in",
  "out",
  "element",
  "items",
  "rest",
  "catchall",
  "keyType",
  "valueType",
  "options",
  "left",
  "right",
  "parts",
] as const;

type Holder = { readonly [key: string]: $ZodType | $ZodType[] | undefined };

/** A type that we do not know may keep its children under any key. */
function childKeysOf(def: Def): readonly string[] {
  return isKnownType(def) ? childKeys : Object.keys(def).filter((key) => key !== "checks");
}

/** Whether a member of an unknown type holds schemas by name, as an object's `shape` does. */
function isShapeLike(held: unknown): held is Record<string, $ZodType> {
  return isRecord(held) && !isZod(held) && Object.values(held).some(isZod);
}

/** The schemas directly inside any schema: a container, a wrapper, a pipe or an unknown type. */
export function childrenOf(schema: $ZodType): $ZodType[] {
  const def = defOf(schema);
  if (def.type === "lazy") return [targetOf(schema)];
  const held = childKeysOf(def).flatMap((key) => (def as unknown as Holder)[key] ?? []);
  if (!isKnownType(def))
    return held.flatMap((part) => (isShapeLike(part) ? Object.values(part) : part)).filter(isZod);
  // A part from Zod 3 is kept, so that `defOf` refuses it and names the fix.
  const children = held.filter((part) => typeof part === "object" && part);
  return def.type === "object" ? [...Object.values(def.shape), ...children] : children;
}

/** A schema and every schema inside it. */
export function schemasIn(schema: $ZodType): $ZodType[] {
  return reachable(schema, childrenOf);
}

/** A copy of a schema, with some members of its definition changed. */
export function copyOf<Schema extends $ZodType>(schema: Schema, changes: object): Schema {
  // Copying descriptors leaves the getters of recursive schemas and of defaults uncalled.
  const [old, changed] = [defOf(schema), changes].map(Object.getOwnPropertyDescriptors);
  const def = Object.defineProperties({}, { ...old, ...changed }) as Schema["_zod"]["def"];
  return clone(schema, def, { parent: true });
}

/**
 * A fresh copy, cut from its original but for Zod's own metadata. Through that link zod-to-openapi
 * would give the copy the original's name, and miss the names of its new children.
 */
export function detached(copy: $ZodType): $ZodType {
  const metadata = globalRegistry.get(copy);
  copy._zod.parent = undefined;
  if (metadata) globalRegistry.add(copy, metadata);
  return copy;
}

/**
 * A copy of a schema with each child mapped, on demand where a schema can recur. The keys of a
 * record and the parts of a template describe text, and stay as they are.
 */
export function mapChildren(
  schema: $ZodType,
  map: (child: $ZodType) => $ZodType,
  changes: object = {},
): $ZodType {
  const def = defOf(schema);
  const mapped: Record<string, unknown> = {};
  const mapOne = (part: $ZodType): unknown => {
    if (isKnownType(def) || isZod(part)) return map(part);
    return isShapeLike(part) ? onDemand(part, mapOne) : part;
  };
  for (const key of childKeysOf(def)) {
    const held = (def as unknown as Holder)[key];
    if (!held || key === "keyType" || key === "parts") continue;
    mapped[key] = Array.isArray(held) ? held.map(mapOne) : mapOne(held);
  }
  if (def.type === "lazy") {
    mapped.getter = () => map(targetOf(schema));
    // Zod keeps what the old getter gave in the definition.
    mapped._cachedInner = undefined;
  }
  if (def.type === "object") mapped.shape = onDemand(def.shape, map);
  return copyOf(schema, { ...mapped, ...changes });
}

function onDemand(shape: Record<string, $ZodType>, map: (child: $ZodType) => unknown): object {
  const mapped = {};
  for (const key of Object.keys(shape)) {
    const get = (): unknown => map(shape[key] as $ZodType);
    Object.defineProperty(mapped, key, { get, enumerable: true });
  }
  return mapped;
}
