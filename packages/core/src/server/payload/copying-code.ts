import type { $ZodObjectDef, $ZodType } from "zod/v4/core";
import { defOf } from "../../zod/definition.ts";
import { innerOf } from "../../zod/unwrap.ts";
import { literal, plainValue } from "./code.ts";
import { bodyFor, isLeftOut, withoutValue } from "./containers.ts";
import { leafTest } from "./leaf-code.ts";
import type { Program } from "./program.ts";

/** An expression for a checked and filtered copy of the variable `v`. */
export function copyingCode(schema: $ZodType, program: Program, v = "v"): string {
  const plain = (): string => plainValue(schema, v, program);
  const test = leafTest(schema, v, program);
  if (test !== undefined) return `(${test} ? ${v} : ${plain()})`;
  const body = bodyFor(schema, program, {
    array: (element) => arrayBody(element, program),
    object: (def) => objectBody(schema, def, program),
    member: (option) => copyingCode(option, program),
  });
  if (body) return program.call(schema, v, body) ?? plain();
  const { type, checks } = defOf(schema);
  if (checks?.length || !/^(nullable|optional|lazy)$/.test(type)) return plain();
  const inner = copyingCode(innerOf(schema) as $ZodType, program, v);
  if (type === "nullable") return `(${v} === null ? null : ${inner})`;
  return `(${v} === undefined ? ${plain()} : ${inner})`;
}

function arrayBody(element: $ZodType, program: Program): string[] {
  return [
    "const copy = [];",
    "for (let index = 0; index < v.length; index++) {",
    "const item = v[index];",
    `copy.push(${copyingCode(element, program, "item")});`,
    "}",
    "return copy;",
  ];
}

function objectBody(schema: $ZodType, { shape }: $ZodObjectDef, program: Program): string[] {
  const fields = Object.entries(shape).flatMap(([name, field]) => {
    const key = literal(name);
    return [
      `field = v[${key}];`,
      `if (field !== undefined) copy[${key}] = ${copyingCode(field, program, "field")};`,
      isLeftOut(field) ? `else if (${key} in v)` : "else",
      `Object.assign(copy, ${withoutValue(schema, name, field, program)});`,
    ];
  });
  return ["const copy = {};", "let field;", ...fields, "return copy;"];
}
