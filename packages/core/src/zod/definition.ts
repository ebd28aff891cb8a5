// A typed view of what Zod keeps about a schema. A newer Zod, or a library built on it, may bring
// a type or a check that these unions lack, so every `switch` over them needs a safe `default`.
import type { $ZodCheck, $ZodChecks, $ZodType, $ZodTypes } from "zod/v4/core";
import { zod4InPlaceOf } from "./version.ts";

type ZodDef = $ZodTypes["_zod"]["def"];

/** What only some schemas of a type have, and Zod's own union leaves out. */
interface Variants {
  readonly coerce?: boolean;
  /** The key that tells the members of a tagged union apart. */
  readonly discriminator?: string;
  /** Set on a codec. */
  readonly reverseTransform?: unknown;
}

/** A schema's definition, as a union that `type` narrows. */
export type Def = ZodDef & Variants;

/** The definition of one type of schema, such as `DefOf<"object">`. */
export type DefOf<Type extends Def["type"]> = Extract<Def, { type: Type }>;

/** A check's definition, as a union that `check` narrows. `fn` is a function of the app's. */
export type CheckDef = ($ZodChecks["_zod"]["def"] | { readonly check: "custom" }) & {
  readonly fn?: unknown;
};

/** Whether a value is a schema of Zod 4, and not of Zod 3 or another library. */
export function isZod(value: unknown): value is $ZodType {
  return Boolean((value as Partial<$ZodType> | null | undefined)?._zod);
}

/** Throws unless a value is a Zod 4 schema. `demand` starts the message, as in "route takes". */
export function requireZod(
  value: unknown,
  demand: string,
  example: string,
): asserts value is $ZodType {
  if (!isZod(value)) throw new TypeError(`errpack: ${demand} ${zod4InPlaceOf(value, example)}.`);
}

/** The definition of a schema. */
export function defOf(schema: $ZodType): Def {
  requireZod(schema, "each part of a shape must be", "z.string()");
  return schema._zod.def as Def;
}

const knownTypes =
  /^(string|number|bigint|boolean|date|symbol|undefined|null|nan|void|any|unknown|never|enum|literal|template_literal|file|custom|function|promise|array|tuple|object|record|map|set|union|intersection|optional|nullable|nonoptional|default|prefault|catch|readonly|success|lazy|pipe|transform)$/;

/** Whether we know what a type of schema does. Only Zod itself can judge a value under any other. */
export function isKnownType(def: Def): boolean {
  return knownTypes.test(def.type);
}

/** Whether a definition is that of a codec: a pipe that also runs backward. */
export function isCodec(def: Def): def is DefOf<"pipe"> & { reverseTransform: unknown } {
  return def.type === "pipe" && typeof def.reverseTransform === "function";
}

/** The checks of a schema, in order. A format, such as `z.int()`, is its own first check. */
export function checksOf(schema: $ZodType): CheckDef[] {
  const def = defOf(schema);
  const added = (def.checks ?? []).map((check: $ZodCheck<never>) => check._zod.def);
  return ("check" in def ? [def, ...added] : added) as CheckDef[];
}

/** The greatest length that a string or array schema allows. */
export function maxLength(schema: $ZodType): number {
  const limits = checksOf(schema).map((def) =>
    def.check === "max_length" ? def.maximum : Infinity,
  );
  return Math.min(Infinity, ...limits);
}

/** Every value that a schema takes, if it lists them, as an enum or a union of literals does. */
export function valuesOf(schema: $ZodType): unknown[] | undefined {
  const { values } = schema._zod;
  return values && [...values];
}

/** The schema that a lazy one stands for. */
export function targetOf(lazy: $ZodType): $ZodType {
  try {
    return Reflect.get(lazy._zod, "innerType");
  } catch (failure) {
    // We asked before the target was defined. Zod tries only once, so give it a second try.
    let target: $ZodType | undefined;
    const get = (): $ZodType => (target ??= (defOf(lazy) as DefOf<"lazy">).getter());
    Object.defineProperty(lazy._zod, "innerType", { get, configurable: true });
    throw failure;
  }
}

/** The values of `key` that choose this member of a tagged union. */
export function tagsOf(member: $ZodType, key: string): ReadonlySet<unknown> {
  return member._zod.propValues?.[key] ?? new Set();
}

/** Whether an object's field is just left out when its value is `undefined`. */
export function isLeftOut(field: $ZodType): boolean {
  const def = defOf(field);
  if (def.checks?.length || field._zod.traits.has("$ZodExactOptional")) return false;
  if (def.type === "nullable") return isLeftOut(def.innerType);
  return def.type === "optional" && def.innerType._zod.optin === undefined;
}

/** The keys of a record, if its key schema lists them, and whether each must be there. */
export function listedKeys(
  def: DefOf<"record">,
): { keys: string[]; required: boolean } | undefined {
  // `z.partialRecord` hides its keys from Zod's own list, in a way that differs by version.
  const keysIn = (schema: $ZodType): unknown[] => {
    const key = defOf(schema);
    if (key.type === "union") return key.options.flatMap(keysIn);
    if (key.type === "enum") return valuesOf(schema) ?? Object.values(key.entries);
    if (key.type === "literal") return key.values;
    return key.type === "never" ? [] : (valuesOf(schema) ?? [undefined]);
  };
  const keys = keysIn(def.keyType);
  if (keys.includes(undefined)) return undefined;
  const required = valuesOf(def.keyType) !== undefined && !Reflect.get(def, "partial");
  return { keys: keys.map(String), required };
}
