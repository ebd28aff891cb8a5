import type { $ZodCheck, $ZodObjectDef, $ZodType, $ZodUnionDef } from "zod/v4/core";
import { copyOf } from "../shape/copy.ts";
import { defOf } from "../shape/inspect.ts";
import { literal, plainValue, surely, type Unit } from "./code.ts";

const readJson = [
  'if (typeof v !== "object" || v === null) giveUp();',
  'if (typeof v.toJSON === "function") v = v.toJSON("");',
];
const readObject = [
  ...readJson,
  'if (typeof v !== "object" || v === null || Array.isArray(v)) giveUp();',
];

/** Gives the lines that write `v` under an array, an object or a tagged union; nothing for the rest. */
export function bodyFor(schema: $ZodType, unit: Unit): (() => string[]) | undefined {
  const def = defOf(schema);
  if (def.type === "array") {
    const tests = (def.checks ?? []).map(lengthTest);
    return tests.includes("") ? undefined : () => arrayBody(def.element, tests, unit);
  }
  if (def.checks?.length) return undefined;
  if (def.type === "object" && isSimple(def)) return () => objectBody(schema, def, unit);
  return def.type === "union" && "discriminator" in def ? () => unionBody(def, unit) : undefined;
}

function lengthTest({ _zod: { def } }: $ZodCheck): string {
  const { check, minimum, maximum } = Object(def);
  if (check === "min_length" && Number.isFinite(minimum)) return `v.length >= ${minimum}`;
  return check === "max_length" && Number.isFinite(maximum) ? `v.length <= ${maximum}` : "";
}

function arrayBody(element: $ZodType, tests: readonly string[], unit: Unit): string[] {
  const { json, sure, text } = unit.codeOf(element, "item");
  const [open, between, close] = (text ? ['["', '","', '"]'] : ["[", ",", "]"]).map((mark) =>
    literal(mark),
  );
  return [
    ...readJson,
    `if (!(${["Array.isArray(v)", ...tests].join(" && ")})) giveUp();`,
    'if (v.length === 0) return "[]";',
    `let json = ${open};`,
    "for (let index = 0; index < v.length; index++) {",
    "const item = v[index];",
    `if (index > 0) json += ${between};`,
    `json += ${text ?? (sure ? json : `${json} ?? "null"`)};`,
    "}",
    `return json + ${close};`,
  ];
}

/** Whether an object sends exactly its declared keys, none of which means more to JavaScript. */
function isSimple({ shape, catchall }: $ZodObjectDef): boolean {
  const isPlainKey = (key: string | symbol): boolean =>
    typeof key === "string" && key !== "__proto__" && key !== "toJSON";
  return (
    (!catchall || defOf(catchall).type === "never") && Reflect.ownKeys(shape).every(isPlainKey)
  );
}

function objectBody(schema: $ZodType, { shape, catchall }: $ZodObjectDef, unit: Unit): string[] {
  const lines = [...readObject, 'let json = "", field, part;'];
  if (catchall) {
    lines.push(
      `for (const key in v) if (!${unit.constant(new Set(Object.keys(shape)))}.has(key)) giveUp();`,
    );
  }
  // Each join costs twice, when it is made and when it is flattened, so fixed texts are merged.
  let opened = false;
  let closingQuote = "";
  for (const [name, field] of Object.entries(shape)) {
    const key = literal(name);
    const label = (after = ""): string => {
      const [first, later] = ["{", `${closingQuote},`].map((mark) =>
        literal(`${mark}${key}:${after}`),
      );
      return opened ? `${later}` : `(json === "" ? ${first} : ${later})`;
    };
    const { json, sure, text } = unit.codeOf(field, "field");
    lines.push(`field = v[${key}];`);
    if (sure && isRequired(field)) {
      lines.push(`json += ${label(text && '"')};`, `json += ${text ?? json};`);
      opened = true;
      closingQuote = text ? '"' : "";
      continue;
    }
    if (closingQuote) lines.push(`json += ${literal(closingQuote)};`);
    closingQuote = "";
    const absent = isLeftOut(field) ? "undefined" : absentJson(schema, name, field, unit);
    lines.push(`part = field === undefined ? ${absent} : ${json};`);
    lines.push(`if (part !== undefined) json += ${label()} + part;`);
  }
  const close = `json + ${literal(`${closingQuote}}`)}`;
  return [...lines, opened ? `return ${close};` : `return json === "" ? "{}" : ${close};`];
}

/** Whether a field's own code refuses `undefined`, so that it needs no test for it. */
function isRequired(field: $ZodType): boolean {
  const def = defOf(field);
  if (def.type === "nullable") return isRequired(def.innerType);
  return /^(string|number|boolean|date|enum|object|array)$/.test(def.type);
}

/** Whether a field is just left out when it is `undefined`. */
function isLeftOut(field: $ZodType): boolean {
  const def = defOf(field);
  if (def.checks?.length || field._zod.traits.has("$ZodExactOptional")) return false;
  if (def.type === "nullable") return isLeftOut(def.innerType);
  return def.type === "optional" && def.innerType._zod.optin === undefined;
}

/** What a missing key means differs between versions of Zod, so Zod is asked about it alone. */
function absentJson(owner: $ZodType, name: string, field: $ZodType, unit: Unit): string {
  const key = literal(name);
  const alone = copyOf(owner, { shape: { [name]: field }, catchall: undefined });
  const value = plainValue(alone, `${key} in v ? { [${key}]: undefined } : {}`, unit);
  return `JSON.stringify(${value}[${key}])`;
}

function unionBody(def: $ZodUnionDef, unit: Unit): string[] {
  const key: string = Object(def).discriminator;
  const members = def.options.map((option) => {
    const tags = unit.constant(option._zod.propValues?.[key] ?? new Set());
    return `if (${tags}.has(tag)) return ${surely(unit.codeOf(option, "v"))};`;
  });
  const tag = `const tag = v[${literal(key)}];`;
  return [...readObject, tag, "if (tag === undefined) giveUp();", ...members, "giveUp();"];
}
