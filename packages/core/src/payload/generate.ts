import type { $ZodObjectDef, $ZodType, $ZodUnionDef } from "zod/v4/core";
import { copyOf } from "../shape/copy.ts";
import { defOf, innerOf } from "../shape/inspect.ts";
import { leafCode, lengthTests } from "./leaf-code.ts";

/** The body of a function that gives a writer, and the values that it reads as `constants`. */
export interface Program {
  readonly source: string;
  readonly constants: readonly unknown[];
}

/** An expression for a value's JSON. Unless it is `sure`, it may also be `undefined`. */
interface Code {
  readonly json: string;
  readonly sure: boolean;
}

/** What one generation has made so far. */
interface Unit {
  readonly constants: unknown[];
  readonly names: Map<$ZodType, string>;
  readonly functions: string[];
}

// The bound stops a function that builds a new lazy schema at every level.
const mostFunctions = 500;

/**
 * The code that writes a schema's payloads; nothing if it would only call the plain path. A schema's
 * text enters the code only through `JSON.stringify`.
 */
export function generate(schema: $ZodType): Program | undefined {
  const unit: Unit = { constants: [], names: new Map(), functions: [] };
  const { json } = codeOf(schema, "v", unit);
  if (unit.functions.length === 0) return undefined;
  const constants = unit.constants.map((_, index) => `const c${index} = constants[${index}];`);
  const lines = ['"use strict";', ...constants, ...unit.functions, `return (v, owner) => ${json};`];
  return { source: lines.join("\n"), constants: unit.constants };
}

function constant({ constants }: Unit, value: unknown): string {
  return `c${constants.push(value) - 1}`;
}

/** The code for the variable `v`, which is not `undefined` when it is a field. */
function codeOf(schema: $ZodType, v: string, unit: Unit): Code {
  const def = defOf(schema);
  const plain = (): string => `JSON.stringify(plain(${constant(unit, schema)}, ${v}, owner))`;
  const leaf = leafCode(schema, v, (value) => constant(unit, value));
  if (leaf) return { json: `(${leaf.test} ? ${leaf.json} : ${plain()} ?? giveUp())`, sure: true };

  const lengths = def.type === "array" ? lengthTests(def.checks, "v") : undefined;
  if (def.type === "array" && lengths) {
    return call(schema, v, unit, () => arrayBody(def.element, lengths, unit)) ?? unsure(plain());
  }
  if (def.checks?.length) return unsure(plain());
  switch (def.type) {
    case "unknown":
    case "any":
      return unsure(`JSON.stringify(${v})`);
    case "object":
      return (
        (isSimple(def) && call(schema, v, unit, () => objectBody(schema, def, unit))) ||
        unsure(plain())
      );
    case "union":
      return (
        ("discriminator" in def && call(schema, v, unit, () => unionBody(def, unit))) ||
        unsure(plain())
      );
    case "nullable": {
      const inner = codeOf(def.innerType, v, unit);
      return { ...inner, json: `(${v} === null ? "null" : ${inner.json})` };
    }
    case "optional":
    case "default":
    case "prefault":
    case "readonly":
    case "lazy": {
      const inner = codeOf(innerOf(schema) as $ZodType, v, unit);
      // A default also stands in for what its schema turns into `undefined`.
      if (!inner.sure && def.type === "default") return unsure(plain());
      const absent = `${plain()}${inner.sure ? " ?? giveUp()" : ""}`;
      return { ...inner, json: `(${v} === undefined ? ${absent} : ${inner.json})` };
    }
    default:
      return unsure(plain());
  }
}

function unsure(json: string): Code {
  return { json, sure: false };
}

/** A call of the function for a container, which is made once, so that a schema may recur. */
function call(schema: $ZodType, v: string, unit: Unit, body: () => string[]): Code | undefined {
  let name = unit.names.get(schema);
  if (!name) {
    if (unit.names.size === mostFunctions) return undefined;
    name = `write${unit.names.size}`;
    unit.names.set(schema, name);
    const start = [
      'if (typeof v !== "object" || v === null) giveUp();',
      'if (typeof v.toJSON === "function") v = v.toJSON("");',
    ];
    unit.functions.push([`function ${name}(v, owner) {`, ...start, ...body(), "}"].join("\n"));
  }
  return { json: `${name}(${v}, owner)`, sure: true };
}

function arrayBody(element: $ZodType, tests: readonly string[], unit: Unit): string[] {
  const { json, sure } = codeOf(element, "item", unit);
  return [
    `if (!(${["Array.isArray(v)", ...tests].join(" && ")})) giveUp();`,
    'let json = "[";',
    "for (let index = 0; index < v.length; index++) {",
    "const item = v[index];",
    'if (index > 0) json += ",";',
    `json += ${sure ? json : `${json} ?? "null"`};`,
    "}",
    'return json + "]";',
  ];
}

const objectTest = 'if (typeof v !== "object" || v === null || Array.isArray(v)) giveUp();';

/** Whether an object sends exactly its declared keys, none of which means more to JavaScript. */
function isSimple({ shape, catchall }: $ZodObjectDef): boolean {
  const isPlainKey = (key: string | symbol): boolean =>
    typeof key === "string" && key !== "__proto__" && key !== "toJSON";
  return (
    (!catchall || defOf(catchall).type === "never") && Reflect.ownKeys(shape).every(isPlainKey)
  );
}

function objectBody(schema: $ZodType, { shape, catchall }: $ZodObjectDef, unit: Unit): string[] {
  const lines = [objectTest, 'let json = "", field, part;'];
  if (catchall) {
    const keys = constant(unit, new Set(Object.keys(shape)));
    lines.push(`for (const key in v) if (!${keys}.has(key)) giveUp();`);
  }
  let opened = false;
  for (const [name, field] of Object.entries(shape)) {
    const key = JSON.stringify(name);
    const [first, later] = ["{", ","].map((mark) => JSON.stringify(`${mark}${key}:`));
    const label = opened ? later : `(json === "" ? ${first} : ${later})`;
    const { json, sure } = codeOf(field, "field", unit);
    lines.push(`field = v[${key}];`);
    if (sure && field._zod.optin === undefined && !mayBeAbsent(field)) {
      lines.push(`json += ${label} + ${json};`);
      opened = true;
      continue;
    }
    // What a missing key means differs between versions of Zod, so Zod is asked.
    const alone = (): $ZodType => copyOf(schema, { shape: { [name]: field }, catchall: undefined });
    const absent = isLeftOut(field)
      ? "undefined"
      : `JSON.stringify(plain(${constant(unit, alone())}, ${key} in v ? { [${key}]: field } : {}, owner)[${key}])`;
    lines.push(`part = field === undefined ? ${absent} : ${json};`);
    lines.push(`if (part !== undefined) json += ${label} + part;`);
  }
  return [...lines, opened ? 'return json + "}";' : 'return json === "" ? "{}" : json + "}";'];
}

/** Whether a required field might make something of `undefined`, as a coercion does. */
function mayBeAbsent(field: $ZodType): boolean {
  const def = defOf(field);
  if (def.type === "nullable") return mayBeAbsent(def.innerType);
  return !/^(string|number|boolean|enum|object|array)$/.test(def.type);
}

/** Whether a field is just left out when it is `undefined`. */
function isLeftOut(field: $ZodType): boolean {
  const def = defOf(field);
  if (def.checks?.length || field._zod.traits.has("$ZodExactOptional")) return false;
  if (def.type === "nullable") return isLeftOut(def.innerType);
  return def.type === "optional" && def.innerType._zod.optin === undefined;
}

function unionBody(def: $ZodUnionDef, unit: Unit): string[] {
  const key: string = Object(def).discriminator;
  const members = def.options.map((option) => {
    const { json, sure } = codeOf(option, "v", unit);
    const tags = constant(unit, option._zod.propValues?.[key] ?? new Set());
    return `if (${tags}.has(tag)) return ${sure ? json : `${json} ?? giveUp()`};`;
  });
  const tag = `const tag = v[${JSON.stringify(key)}];`;
  return [objectTest, tag, "if (tag === undefined) giveUp();", ...members, "giveUp();"];
}
