import { type $ZodType, clone, globalRegistry } from "zod/v4/core";
import { reachable } from "../reachable.ts";
import { isRecord } from "../unknown-values.ts";
import { type Def, defOf, isKnownType, isZod, targetOf } from "./definition.ts";
import { isAboutZod3 } from "./version.ts";

/** The members of a definition that hold a schema or several, beside a lazy one's `getter`. */
const childKeys = [
  "shape",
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

/** Those members of one definition. A type that we do not know may keep its children under any key. */
function holdersIn(def: Def): [key: string, held: unknown][] {
  return (isKnownType(def) ? childKeys : Object.keys(def))
    .filter((key) => key in def && key !== "checks")
    .map((key) => [key, Reflect.get(def, key)]);
}

/** Whether a member holds schemas by name. */
function isByName(key: string, held: unknown): held is Record<string, unknown> {
  return isRecord(held) && (key === "shape" || (!isZod(held) && Object.values(held).some(isZod)));
}

/** What one member holds: a part, or a list of them. */
function partsOf([key, held]: [key: string, held: unknown]): unknown {
  return isByName(key, held) ? Object.values(held) : held;
}

/** In a known type any object counts, so that `defOf` refuses a part from Zod 3 and names the fix. */
function isChild(def: Def, part: unknown): part is $ZodType {
  return isKnownType(def) ? isRecord(part) : isZod(part);
}

/** The schemas directly inside any schema: a container, a wrapper, a pipe or an unknown type. */
export function childrenOf(schema: $ZodType): $ZodType[] {
  const def = defOf(schema);
  if (def.type === "lazy") return [targetOf(schema)];
  return holdersIn(def)
    .flatMap(partsOf)
    .filter((part) => isChild(def, part));
}

/** The same, but a lazy schema is left unopened. */
export function eagerChildrenOf(schema: $ZodType): $ZodType[] {
  return defOf(schema).type === "lazy" ? [] : childrenOf(schema);
}

/** A schema and every schema inside it. */
export function schemasIn(schema: $ZodType): $ZodType[] {
  return reachable(schema, childrenOf);
}

/**
 * Whether every part of a schema is defined yet, which a module in a cycle of imports cannot promise.
 * Ask before any other walk at start-up. Throws, with the fix, if a part is of Zod 3.
 */
export function isComplete(schema: $ZodType): boolean {
  const isLazy = (each: $ZodType): boolean => defOf(each).type === "lazy";
  let opened = schema;
  try {
    // One lazy schema is opened at a time, so only the last can have given a part too early.
    reachable(schema, (first) => {
      opened = first;
      const parts = reachable(isLazy(first) ? targetOf(first) : first, eagerChildrenOf);
      if (parts.some(lacksChild)) throw new ReferenceError();
      return parts.filter(isLazy);
    });
    return true;
  } catch (failure) {
    if (isAboutZod3(failure)) throw failure;
    if (isLazy(opened)) forgetTarget(opened);
    return false;
  }
}

/** Zod keeps a lazy schema's first target for ever, in the schema and in its definition. */
function forgetTarget(lazy: $ZodType): void {
  Reflect.deleteProperty(defOf(lazy), "_cachedInner");
  const unopened = copyOf(lazy, {});
  const get = (): $ZodType => targetOf(unopened);
  Object.defineProperty(lazy._zod, "innerType", { get, configurable: true });
}

/** In CommonJS, a schema that is not defined yet is `undefined`, which Zod takes for a child. */
function lacksChild(schema: $ZodType): boolean {
  const def = defOf(schema);
  const needed = holdersIn(def).filter(([key]) => !/catchall|rest|parts/.test(key));
  return isKnownType(def) && needed.flatMap(partsOf).includes(undefined);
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
  const mapOne = (part: unknown): unknown => (isChild(def, part) ? map(part) : part);
  for (const [key, held] of holdersIn(def)) {
    if (!held || key === "keyType" || key === "parts") continue;
    if (isByName(key, held)) mapped[key] = onDemand(held, mapOne);
    else mapped[key] = Array.isArray(held) ? held.map(mapOne) : mapOne(held);
  }
  if (def.type === "lazy") {
    mapped.getter = () => map(targetOf(schema));
    // Zod keeps what the old getter gave in the definition.
    mapped._cachedInner = undefined;
  }
  return copyOf(schema, { ...mapped, ...changes });
}

function onDemand(parts: Record<string, unknown>, map: (part: unknown) => unknown): object {
  const mapped = {};
  for (const key of Object.keys(parts))
    Object.defineProperty(mapped, key, { get: () => map(parts[key]), enumerable: true });
  return mapped;
}
