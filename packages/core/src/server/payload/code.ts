import type { $ZodType } from "zod/v4/core";

/** An expression for the JSON of a value. */
export interface Code {
  readonly json: string;
  /** Whether it always gives JSON. If not, it may give `undefined`, as `JSON.stringify` does. */
  readonly sure: boolean;
  /** For a string: its JSON less the quotes, which are cheaper as part of the text around them. */
  readonly text?: string;
}

/** The values that generated code reads. */
export interface Constants {
  /** The name under which it reads one. */
  constant(value: unknown): string;
}

/** What the code for one schema may ask of the generation that it is part of. */
export interface Unit extends Constants {
  /** The code for the variable `v` under another schema. */
  codeOf(schema: $ZodType, v: string): Code;
}

/** Text as a literal. A key of a schema enters the code in no other way. */
export const literal: (text: string) => string = JSON.stringify;

/** An expression for what the plain path makes of a value. */
export function plainValue(schema: $ZodType, value: string, unit: Constants): string {
  return `plain(${unit.constant(schema)}, ${value}, owner)`;
}

/** The code that leaves a value to the plain path. */
export function plainCode(schema: $ZodType, v: string, unit: Unit): Code {
  return { json: `JSON.stringify(${plainValue(schema, v, unit)})`, sure: false };
}

/** The expression of some code, which gives up where that has no JSON. */
export function surely({ json, sure }: Code): string {
  return sure ? json : `(${json} ?? giveUp())`;
}
