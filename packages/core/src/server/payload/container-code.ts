import type { $ZodObjectDef, $ZodType } from "zod/v4/core";
import { defOf } from "../../zod/definition.ts";
import { literal, surely, type Unit } from "./code.ts";
import { type Bodies, isLeftOut, withoutValue } from "./containers.ts";

/** The lines that write a container. */
export function writingBodies(schema: $ZodType, unit: Unit): Bodies {
  return {
    array: (element) => arrayBody(element, unit),
    object: (def) => objectBody(schema, def, unit),
    member: (option) => surely(unit.codeOf(option, "v")),
  };
}

function arrayBody(element: $ZodType, unit: Unit): string[] {
  const { json, sure, text } = unit.codeOf(element, "item");
  const [open, between, close] = (text ? ['["', '","', '"]'] : ["[", ",", "]"]).map((mark) =>
    literal(mark),
  );
  return [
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

function objectBody(schema: $ZodType, { shape }: $ZodObjectDef, unit: Unit): string[] {
  const lines = ['let json = "", field, part;'];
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
    const absent = isLeftOut(field)
      ? "undefined"
      : `JSON.stringify(${withoutValue(schema, name, field, unit)}[${key}])`;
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
