import type { $ZodType } from "zod/v4/core";
import { defOf } from "../../zod/definition.ts";
import { innerOf } from "../../zod/unwrap.ts";
import { type Code, plainCode, surely, type Unit } from "./code.ts";
import { writingBodies } from "./container-code.ts";
import { bodyFor } from "./containers.ts";
import { leafCode } from "./leaf-code.ts";
import type { Program } from "./program.ts";

/** An expression for the JSON of the payload `v`. */
export function writingCode(root: $ZodType, program: Program): string {
  function containerCode(schema: $ZodType, v: string): Code | undefined {
    const json = program.call(schema, v, bodyFor(schema, unit, writingBodies(schema, unit)));
    return json === undefined ? undefined : { json, sure: true };
  }

  const unit: Unit = {
    constant: (value) => program.constant(value),
    codeOf: (schema, v) =>
      leafCode(schema, v, unit) ??
      containerCode(schema, v) ??
      wrapperCode(schema, v, unit) ??
      plainCode(schema, v, unit),
  };
  return unit.codeOf(root, "v").json;
}

function wrapperCode(schema: $ZodType, v: string, unit: Unit): Code | undefined {
  const { type, checks } = defOf(schema);
  if (checks?.length || !/^(nullable|optional|default|prefault|readonly|lazy)$/.test(type)) {
    return undefined;
  }
  const { json, sure } = unit.codeOf(innerOf(schema) as $ZodType, v);
  if (type === "nullable") return { json: `(${v} === null ? "null" : ${json})`, sure };
  // A default also stands in for what its schema turns into `undefined`.
  if (type === "default" && !sure) return undefined;
  const absent = plainCode(schema, v, unit);
  return { json: `(${v} === undefined ? ${sure ? surely(absent) : absent.json} : ${json})`, sure };
}
