// What the code that writes a container and the code that copies one have in common.
import type { $ZodCheck, $ZodObjectDef, $ZodType, $ZodUnionDef } from "zod/v4/core";
import { copyOf } from "../../zod/children.ts";
import { defOf } from "../../zod/definition.ts";
import { type Constants, literal, plainValue } from "./code.ts";

/** What a pass makes of each kind of container, once `v` is known to be one. */
export interface Bodies {
  array(element: $ZodType): string[];
  object(def: $ZodObjectDef): string[];
  /** An expression for `v` under one member of a tagged union. */
  member(option: $ZodType): string;
}

/** Gives the lines for `v` under an array, an object or a tagged union; nothing for the rest. */
export function bodyFor(
  schema: $ZodType,
  unit: Constants,
  bodies: Bodies,
): (() => string[]) | undefined {
  if (!isPlainContainer(schema)) return undefined;
  const def = defOf(schema);
  return () => {
    const entry = entryLines(schema, unit);
    if (def.type === "array") return [...entry, ...bodies.array(def.element)];
    if (def.type === "object") return [...entry, ...bodies.object(def)];
    return [...entry, ...memberLines(schema, unit, bodies.member)];
  };
}

/** Whether a schema is an array, an object or a tagged union that generated code can check. */
function isPlainContainer(schema: $ZodType): boolean {
  const def = defOf(schema);
  if (def.type === "array") return (def.checks ?? []).every((check) => lengthTest(check) !== "");
  if (def.checks?.length) return false;
  return def.type === "object" ? isSimple(def) : def.type === "union" && "discriminator" in def;
}

/** The lines that put the JSON of `v` in its place, and give up unless that is such a container. */
function entryLines(schema: $ZodType, unit: Constants): string[] {
  const def = defOf(schema);
  const tests =
    def.type === "array"
      ? ["Array.isArray(v)", ...(def.checks ?? []).map(lengthTest)]
      : ['typeof v === "object"', "v !== null", "!Array.isArray(v)"];
  const lines = [
    'if (typeof v !== "object" || v === null) giveUp();',
    'if (typeof v.toJSON === "function") v = v.toJSON("");',
    `if (!(${tests.join(" && ")})) giveUp();`,
  ];
  if (def.type !== "object" || !def.catchall) return lines;
  const keys = unit.constant(new Set(Object.keys(def.shape)));
  return [...lines, `for (const key in v) if (!${keys}.has(key)) giveUp();`];
}

/** The lines that return the code of the member of a tagged union that `v` belongs to. */
function memberLines(
  union: $ZodType,
  unit: Constants,
  codeOf: (member: $ZodType) => string,
): string[] {
  const { options, discriminator: key } = union._zod.def as $ZodUnionDef & {
    discriminator: string;
  };
  const members = options.map((option) => {
    const tags = unit.constant(option._zod.propValues?.[key] ?? new Set());
    return `if (${tags}.has(tag)) return ${codeOf(option)};`;
  });
  const tag = `const tag = v[${literal(key)}];`;
  return [tag, "if (tag === undefined) giveUp();", ...members, "giveUp();"];
}

/** Whether a field is just left out when it is `undefined`. */
export function isLeftOut(field: $ZodType): boolean {
  const def = defOf(field);
  if (def.checks?.length || field._zod.traits.has("$ZodExactOptional")) return false;
  if (def.type === "nullable") return isLeftOut(def.innerType);
  return def.type === "optional" && def.innerType._zod.optin === undefined;
}

/**
 * An expression for an object of one field of `v`, which has no value. What a missing key means
 * differs between versions of Zod, so Zod is asked about it alone.
 */
export function withoutValue(
  owner: $ZodType,
  name: string,
  field: $ZodType,
  unit: Constants,
): string {
  const key = literal(name);
  const alone = copyOf(owner, { shape: { [name]: field }, catchall: undefined });
  return plainValue(alone, `${key} in v ? { [${key}]: undefined } : {}`, unit);
}

function lengthTest({ _zod: { def } }: $ZodCheck): string {
  const { check, minimum, maximum } = Object(def);
  if (check === "min_length" && Number.isFinite(minimum)) return `v.length >= ${minimum}`;
  return check === "max_length" && Number.isFinite(maximum) ? `v.length <= ${maximum}` : "";
}

/** Whether an object sends exactly its declared keys, none of which means more to JavaScript. */
function isSimple({ shape, catchall }: $ZodObjectDef): boolean {
  const isPlainKey = (key: string | symbol): boolean =>
    typeof key === "string" && key !== "__proto__" && key !== "toJSON";
  return (
    (!catchall || defOf(catchall).type === "never") && Reflect.ownKeys(shape).every(isPlainKey)
  );
}
