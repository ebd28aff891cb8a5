import type { $ZodType } from "zod/v4/core";
import type { Constants } from "./code.ts";

// The bound stops a function that builds a new lazy schema at every level.
const mostFunctions = 500;

/** Generated code as it grows: a function for each container, and the values that they read. */
export class Program implements Constants {
  readonly constants: unknown[] = [];
  readonly #functions: string[] = [];
  readonly #names = new Map<$ZodType, string>();

  constant(value: unknown): string {
    return `c${this.constants.push(value) - 1}`;
  }

  /** A call of a container's function. It has one, however often it occurs, so that it may recur. */
  call(schema: $ZodType, v: string, body: (() => string[]) | undefined): string | undefined {
    if (!this.#names.has(schema)) {
      if (!body || this.#names.size === mostFunctions) return undefined;
      const name = `part${this.#names.size}`;
      this.#names.set(schema, name);
      this.#functions.push([`function ${name}(v, owner) {`, ...body(), "}"].join("\n"));
    }
    return `${this.#names.get(schema)}(${v}, owner)`;
  }

  /** Code that gives a function for `result`; nothing if that would only call the plain path. */
  sourceFor(result: string): string | undefined {
    if (this.#functions.length === 0) return undefined;
    const declared = this.constants.map((_, index) => `const c${index} = constants[${index}];`);
    const last = `return (v, owner) => ${result};`;
    return ['"use strict";', ...declared, ...this.#functions, last].join("\n");
  }
}
