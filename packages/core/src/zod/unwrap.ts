import type { $ZodType } from "zod/v4/core";
import { ownRole, type Role } from "../envelope/marks.ts";
import { memo } from "../memo.ts";
import { childrenOf, schemasIn } from "./children.ts";
import { defOf, isKnownType, targetOf, valuesOf } from "./definition.ts";
import { tryParse } from "./run.ts";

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
  if (def.type === "lazy") return targetOf(schema);
  if (def.type === "pipe") return defOf(def.in).type === "transform" ? def.out : def.in;
  const wraps = "innerType" in def && def.type !== "promise" && isKnownType(def);
  return wraps ? def.innerType : undefined;
}

function presetOf(layer: $ZodType): (() => unknown) | undefined {
  const role = ownRole(layer);
  if (typeof role === "object" && role.kind === "default") return () => role.value;
  const def = defOf(layer);
  if (def.type === "catch") return () => tryParse(layer, undefined)?.value;
  return def.type === "default" || def.type === "prefault" ? () => def.defaultValue : undefined;
}

/** The kinds of role anywhere in a schema. What is inside a role does not count. */
export function rolesIn(schema: $ZodType): Set<string> {
  const kinds = new Set<string>();
  schemasIn(schema, (each) => {
    const { core, role } = unwrap(each);
    if (role === undefined) return core === each ? childrenOf(core) : [core];
    kinds.add(typeof role === "string" ? "tag" : role.kind);
    return [];
  });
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
      return (valuesOf(core) ?? []).some((value) => typeof value === type);
    case "template_literal":
      return type === "string";
    default:
      return def.type === type || !isKnownType(def);
  }
}
