import type { $ZodType } from "zod/v4/core";
import { memo } from "../memo.ts";
import { reachable } from "../reachable.ts";
import { checksOf, defOf, isKnownType, targetOf, valuesOf } from "./definition.ts";
import { tryParse } from "./run.ts";

/** A schema seen through its wrappers (`optional`, `default`, `lazy` and the like). */
export interface Unwrapped {
  /** The innermost schema. */
  readonly core: $ZodType;
  readonly optional: boolean;
  readonly nullable: boolean;
  /** Whether what it gives may differ in type from what it takes. */
  readonly transforms: boolean;
}

/** Collects what the wrappers around a schema say. */
export const unwrap: (schema: $ZodType) => Unwrapped = memo((schema: $ZodType) => {
  const layers = layersOf(schema);
  const defs = layers.map(defOf);
  const presence = defs.find(({ type }) => type === "optional" || type === "nonoptional");
  return {
    core: layers.at(-1) as $ZodType,
    optional: presence?.type === "optional",
    nullable: defs.some(({ type }) => type === "nullable"),
    transforms: defs.some(({ type }) => type === "pipe" || type === "transform"),
  };
});

/** Whether a value of the right type could still be refused or changed. */
export function isChecked(schema: $ZodType): boolean {
  return layersOf(schema).some(
    (layer) => defOf(layer).type === "pipe" || checksOf(layer).length > 0,
  );
}

/** A schema and each one inside its wrappers, the outermost first. */
export function layersOf(schema: $ZodType): $ZodType[] {
  return reachable(schema, (layer) => [innerOf(layer) ?? layer]);
}

/** The schema directly inside a wrapper. Of a pipe, the first that is not a transform. */
export function innerOf(schema: $ZodType): $ZodType | undefined {
  const def = defOf(schema);
  if (def.type === "lazy") return targetOf(schema);
  if (def.type === "pipe") return defOf(def.in).type === "transform" ? def.out : def.in;
  const wraps = "innerType" in def && def.type !== "promise" && isKnownType(def);
  return wraps ? def.innerType : undefined;
}

/** What gives the default value of this very wrapper, if it has one. */
export function defaultOf(layer: $ZodType): (() => unknown) | undefined {
  const def = defOf(layer);
  if (def.type === "catch") return () => tryParse(layer, undefined)?.value;
  return def.type === "default" || def.type === "prefault" ? () => def.defaultValue : undefined;
}

/** The JSON types that have no parts, other than `null`. */
export type ScalarType = "string" | "number" | "boolean";

/** Whether a schema can hold some value of a JSON type. */
export function admits(schema: $ZodType, type: ScalarType): boolean {
  const { core } = unwrap(schema);
  const def = defOf(core);
  if (def.type === "union") return def.options.some((option) => admits(option, type));
  if (/^(enum|literal)$/.test(def.type))
    return !!valuesOf(core)?.some((value) => typeof value === type);
  if (def.type === "template_literal") return type === "string";
  return def.type === type || /^(any|unknown|custom)$/.test(def.type) || !isKnownType(def);
}
