import type { $ZodType } from "zod/v4/core";
import { defOf, innerOf } from "../shape/inspect.ts";
import { type Code, plainCode, surely, type Unit } from "./code.ts";
import { bodyFor } from "./container-code.ts";
import { leafCode } from "./leaf-code.ts";

/** The body of a function that gives a writer, and the values that it reads as `constants`. */
export interface Program {
  readonly source: string;
  readonly constants: readonly unknown[];
}

// The bound stops a function that builds a new lazy schema at every level.
const mostFunctions = 500;

/** The code that writes a schema's payloads; nothing if it would only call the plain path. */
export function generate(root: $ZodType): Program | undefined {
  const constants: unknown[] = [];
  const functions: string[] = [];
  const names = new Map<$ZodType, string>();

  /** A container has one function, however often it occurs, so that a schema may recur. */
  function containerCode(schema: $ZodType, v: string): Code | undefined {
    if (!names.has(schema)) {
      const body = bodyFor(schema, unit);
      if (!body || names.size === mostFunctions) return undefined;
      const name = `write${names.size}`;
      names.set(schema, name);
      functions.push([`function ${name}(v, owner) {`, ...body(), "}"].join("\n"));
    }
    return { json: `${names.get(schema)}(${v}, owner)`, sure: true };
  }

  const unit: Unit = {
    constant: (value) => `c${constants.push(value) - 1}`,
    codeOf: (schema, v) =>
      leafCode(schema, v, unit) ??
      containerCode(schema, v) ??
      wrapperCode(schema, v, unit) ??
      plainCode(schema, v, unit),
  };

  const { json } = unit.codeOf(root, "v");
  if (functions.length === 0) return undefined;
  const declared = constants.map((_, index) => `const c${index} = constants[${index}];`);
  const lines = ['"use strict";', ...declared, ...functions, `return (v, owner) => ${json};`];
  return { source: lines.join("\n"), constants };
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
