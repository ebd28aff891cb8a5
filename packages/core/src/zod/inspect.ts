import { type $ZodType, type $ZodTypes, safeParse } from "zod/v4/core";
import { ownRole, type Role } from "../envelope/marks.ts";
import { memo } from "../memo.ts";
import { zod4InPlaceOf } from "./version.ts";

/** A schema's definition, as a union that `type` narrows. */
export type Def = $ZodTypes["_zod"]["def"];

/** The definition of a schema. */
export function defOf(schema: $ZodType): Def {
  if (schema?._zod) return schema._zod.def as Def;
  throw new TypeError(
    `errpack: each part of a shape must be ${zod4InPlaceOf(schema, "z.string()")}.`,
  );
}

/** A schema seen through its wrappers (`optional`, `default`, `lazy` and the like). */
export interface Unwrapped {
  /** The innermost schema. */
  readonly core: $ZodType;
  /** The outermost role; text for a tag that means nothing. */
  readonly role: Role | string | undefined;
  /** The layer that carries the role. */
  readonly marked: $ZodType;
  readonly optional: boolean;
  readonly nullable: boolean;
  /** Gives the default value, which may differ from call to call. */
  readonly preset: (() => unknown) | undefined;
  /** Whether a value of the right type could still be refused or changed. */
  readonly checked: boolean;
  /** Whether what it gives may differ in type from what it takes. */
  readonly transforms: boolean;
}

/** Collects what the wrappers around a schema say. */
export const unwrap: (schema: $ZodType) => Unwrapped = memo(unwrapAnew);

function unwrapAnew(schema: $ZodType): Unwrapped {
  const layers = new Set([schema]);
  for (const layer of layers) layers.add(innerOf(layer) ?? layer);
  const all = [...layers];
  const defs = all.map(defOf);
  const marked = all.find((layer) => ownRole(layer) !== undefined) ?? schema;
  const role = ownRole(marked);
  const presence = defs.find(({ type }) => type === "optional" || type === "nonoptional");
  return {
    core: all.at(-1) as $ZodType,
    role,
    marked,
    optional: presence?.type === "optional",
    nullable: defs.some(({ type }) => type === "nullable"),
    preset: all.map(presetOf).find(Boolean),
    checked: defs.some((def) => def.type === "pipe" || "check" in def || def.checks?.length),
    transforms: defs.some(({ type }) => type === "pipe" || type === "transform"),
  };
}

/** The schema directly inside a wrapper. Of a pipe, the first that is not a transform. */
export function innerOf(schema: $ZodType): $ZodType | undefined {
  const def = defOf(schema);
  if (def.type === "lazy") return (schema._zod as { innerType?: $ZodType }).innerType;
  if (def.type === "pipe") return defOf(def.in).type === "transform" ? def.out : def.in;
  return "innerType" in def && def.type !== "promise" ? def.innerType : undefined;
}

function presetOf(layer: $ZodType): (() => unknown) | undefined {
  const role = ownRole(layer);
  if (typeof role === "object" && role.kind === "default") return () => role.value;
  const def = defOf(layer);
  if (def.type === "catch") return () => tryParse(layer, undefined)?.value;
  return def.type === "default" || def.type === "prefault" ? () => def.defaultValue : undefined;
}

/** The schemas directly inside an unwrapped one. */
export function childrenOf(core: $ZodType): readonly $ZodType[] {
  const def = defOf(core);
  switch (def.type) {
    case "object":
      return [...Object.values(def.shape), ...(def.catchall ? [def.catchall] : [])];
    case "array":
      return [def.element];
    case "tuple":
      return def.rest ? [...def.items, def.rest] : def.items;
    case "union":
      return def.options;
    case "intersection":
      return [def.left, def.right];
    case "record":
      return [def.keyType, def.valueType];
    case "template_literal":
      return def.parts.filter((part) => typeof part === "object" && part !== null);
    default:
      return [];
  }
}

/** Whether a schema is Zod 4's, and not another Standard Schema. */
export function isZod(schema: object): schema is $ZodType {
  return "_zod" in schema;
}

/** Whether a definition is that of a codec: a pipe that also runs backward. */
export function isCodec(
  def: Def,
): def is Extract<Def, { type: "pipe" }> & { reverseTransform: unknown } {
  return def.type === "pipe" && typeof Object(def).reverseTransform === "function";
}

/** The schemas directly inside any schema, a wrapper or a pipe too. */
export function partsOf(schema: $ZodType): readonly $ZodType[] {
  const def = defOf(schema);
  if (def.type === "pipe") return [def.in, def.out];
  // Not Zod's `innerType`, which stays broken if it is read before the schema is defined.
  if (def.type === "lazy") return [targetOf(def.getter)];
  if (def.type === "set" || def.type === "map") return [def.valueType];
  return "innerType" in def ? [def.innerType] : childrenOf(schema);
}

const targetOf = memo((getter: () => $ZodType) => getter());

// The bound stops a function that builds a new lazy schema at every level.
const mostSchemas = 10_000;

/** Every schema that `parts` leads to from a first one, each with the one that holds it. */
export function schemasIn<Schema>(
  first: Schema,
  parts: (schema: Schema) => readonly Schema[],
): Map<Schema, Schema | undefined> {
  const found = new Map<Schema, Schema | undefined>([[first, undefined]]);
  for (const schema of found.keys()) {
    if (found.size > mostSchemas) break;
    for (const part of parts(schema)) if (!found.has(part)) found.set(part, schema);
  }
  return found;
}

/** The kinds of role anywhere in a schema. What is inside a role does not count. */
export function rolesIn(schema: $ZodType): Set<string> {
  const kinds = new Set<string>();
  const seen = new Set([schema]);
  const cores = new Set<$ZodType>();
  for (const each of seen) {
    const { core, role } = unwrap(each);
    if (role !== undefined) kinds.add(typeof role === "string" ? "tag" : role.kind);
    else if (!cores.has(core) && cores.size < mostSchemas) {
      cores.add(core);
      for (const child of childrenOf(core)) seen.add(child);
    }
  }
  return kinds;
}

/** Whether a schema can hold some value of a JSON type. */
export function admits(schema: $ZodType, type: "string" | "number" | "boolean"): boolean {
  const { core } = unwrap(schema);
  const def = defOf(core);
  switch (def.type) {
    case "any":
    case "unknown":
    case "custom":
      return true;
    case "union":
      return def.options.some((option) => admits(option, type));
    case "enum":
    case "literal":
      return [...(core._zod.values ?? [])].some((value) => typeof value === type);
    case "template_literal":
      return type === "string";
    default:
      return def.type === type;
  }
}

/** The greatest length that a string or array schema allows. */
export function maxLength(core: $ZodType): number {
  const checks = (defOf(core).checks ?? []).map((check) => check._zod.def);
  const limits = checks.map((def) => (def.check === "max_length" ? Object(def).maximum : Infinity));
  return Math.min(Infinity, ...limits);
}

/** The parsed value in a box, or nothing if the schema refuses it, throws or is asynchronous. */
export function tryParse(
  schema: $ZodType,
  value: unknown,
  once = false,
): { value: unknown } | undefined {
  try {
    // Zod's generated parser pays only when it runs again and again.
    const result = safeParse(schema, value, once ? { jitless: true } : undefined);
    return result.success ? { value: result.data } : undefined;
  } catch {
    return undefined;
  }
}
