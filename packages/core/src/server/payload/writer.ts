// Generates, for one schema, a function that checks, filters and writes a payload in one pass.
// A part that it does not know exactly is left to the plain path, `toWire`.
import { type $ZodType, config } from "zod/v4/core";
import type { PayloadSchema } from "../../envelope/payload-types.ts";
import { memo } from "../../memo.ts";
import { copyOf } from "../../zod/children.ts";
import {
  checksOf,
  type DefOf,
  defOf,
  isLeftOut,
  isZod,
  tagsOf,
  valuesOf,
} from "../../zod/definition.ts";
import { isStock } from "../../zod/stock.ts";
import { innerOf, layersOf } from "../../zod/unwrap.ts";
import { escapeText } from "../write/json.ts";
import { fits, type Owner } from "./reading.ts";
import { toWire } from "./wire.ts";

/** Gives a payload's JSON. It never refuses: on `undefined`, the plain path decides. */
type PayloadWriter = (data: unknown, owner: Owner) => string | undefined;

/** A schema's writer, generated at its first use; nothing where that is forbidden, or no gain. */
export const writerOf: (schema: PayloadSchema) => PayloadWriter | undefined = memo(
  (schema: PayloadSchema) => {
    try {
      return isZod(schema) && !config().jitless ? new WriterCode().compile(schema) : undefined;
    } catch (failure) {
      // The host refused, or the schema has a fault that the plain path reports if data reaches it.
      if (failure instanceof SyntaxError) throw failure;
      return undefined;
    }
  },
);

function giveUp(): never {
  // Not an Error, whose stack would be wasted: the writer catches this.
  throw undefined;
}

function plain(schema: $ZodType, value: unknown, owner: Owner): unknown {
  const result = toWire(schema, value, owner);
  return fits(result) ? result.value : giveUp();
}

function asText(value: unknown): string {
  return typeof value === "string" ? value : giveUp();
}

/** An expression for the JSON of a value. */
interface Code {
  readonly json: string;
  /** Whether it always gives JSON. If not, it may give `undefined`, as `JSON.stringify` does. */
  readonly sure: boolean;
  /** For a string: its JSON less the quotes, which are cheaper as part of the text around them. */
  readonly text?: string;
}

/** Text as a literal. A key of a schema enters the code in no other way. */
const literal: (text: string) => string = JSON.stringify;

// The bound stops a function that builds a new lazy schema at every level.
const mostFunctions = 500;

/** The code of one writer. Its methods take a schema, and the variable `v` that holds its value. */
class WriterCode {
  /** What the generated code can read, by name. */
  readonly #scope: Record<string, unknown> = { escapeText, giveUp, plain, asText };
  readonly #functions: string[] = [];
  readonly #names = new Map<$ZodType, string>();
  #constants = 0;

  /** The writer; nothing if it would only call the plain path. */
  compile(root: $ZodType): PayloadWriter | undefined {
    const { json } = this.#codeOf(root, "v");
    if (this.#functions.length === 0) return undefined;
    const head = `"use strict"; const { ${Object.keys(this.#scope)} } = scope;`;
    const writer = `return (v, owner) => { try { return ${json}; } catch {} };`;
    return new Function("scope", [head, ...this.#functions, writer].join("\n"))(this.#scope);
  }

  #constant(value: unknown): string {
    const name = `c${this.#constants++}`;
    this.#scope[name] = value;
    return name;
  }

  #codeOf(schema: $ZodType, v: string): Code {
    const code = isStock(schema) && (this.#container(schema, v) ?? this.#wrapper(schema, v));
    return code || (this.#leaf(schema, v) ?? this.#plainCode(schema, v));
  }

  #plain(schema: $ZodType, value: string): string {
    return `plain(${this.#constant(schema)}, ${value}, owner)`;
  }

  #plainCode(schema: $ZodType, v: string): Code {
    return { json: `JSON.stringify(${this.#plain(schema, v)})`, sure: false };
  }

  /** A value that passes a quick test is written at once. Zod judges any other. */
  #leaf(schema: $ZodType, v: string): Code | undefined {
    const { type, coerce } = defOf(schema);
    const test = (isOfType: string): string =>
      coerce || !isStock(schema) ? "false" : [isOfType, ...this.#checks(schema, v)].join(" && ");
    const when = (isOfType: string, json: string): Code => ({
      json: `(${test(isOfType)} ? ${json} : ${surely(this.#plainCode(schema, v))})`,
      sure: true,
    });
    switch (type) {
      case "string": {
        const passes = test(`typeof ${v} === "string"`);
        const text = `escapeText(${passes} ? ${v} : asText(${this.#plain(schema, v)}))`;
        return { json: `('"' + ${text} + '"')`, sure: true, text };
      }
      case "number":
        return when(`Number.isFinite(${v})`, `"" + ${v}`);
      case "boolean":
        return when(`typeof ${v} === "boolean"`, `(${v} ? "true" : "false")`);
      case "date":
        return when(
          `${v} instanceof Date && !Number.isNaN(+${v})`,
          `(JSON.stringify(${v}) ?? giveUp())`,
        );
      case "unknown":
      case "any":
        return test("true") === "true" ? { json: `JSON.stringify(${v})`, sure: false } : undefined;
      case "enum":
      case "literal": {
        const isJson = (each: unknown): boolean => each !== undefined && typeof each !== "bigint";
        const values = valuesOf(schema)?.filter(isJson);
        const texts = this.#constant(new Map(values?.map((each) => [each, JSON.stringify(each)])));
        return when(`${texts}.has(${v})`, `${texts}.get(${v})`);
      }
      default:
        return undefined;
    }
  }

  /** For each check, code that is true only if `v` passes it: "false" for one that we do not know. */
  #checks(schema: $ZodType, v: string): string[] {
    return checksOf(schema).map((check) => {
      const { check: kind, format, pattern, inclusive, value, minimum, maximum } = Object(check);
      if (kind === "number_format" && format === "safeint") return `Number.isSafeInteger(${v})`;
      if (kind === "number_format" && format === "int32") return `(${v} | 0) === ${v}`;
      // Zod checks each format that `isStock` takes by its pattern alone.
      if (kind === "string_format" && pattern instanceof RegExp) {
        return pattern.global || pattern.sticky ? "false" : `${this.#constant(pattern)}.test(${v})`;
      }
      const bound: unknown = value ?? minimum ?? maximum;
      if (typeof bound !== "number") return "false";
      if (kind === "greater_than") return `${v} ${inclusive ? ">=" : ">"} ${bound}`;
      if (kind === "less_than") return `${v} ${inclusive ? "<=" : "<"} ${bound}`;
      if (kind === "max_length") return `${v}.length <= ${bound}`;
      // Zod may count a string's code points, which take up to two units each.
      const least = defOf(schema).type === "array" ? bound : 2 * bound - 1;
      return kind === "min_length" ? `${v}.length >= ${least}` : "false";
    });
  }

  #wrapper(schema: $ZodType, v: string): Code | undefined {
    const { type, checks } = defOf(schema);
    if (checks?.length || !/^(nullable|optional|default|prefault|readonly|lazy)$/.test(type)) {
      return undefined;
    }
    const { json, sure } = this.#codeOf(innerOf(schema) as $ZodType, v);
    if (type === "nullable") return { json: `(${v} === null ? "null" : ${json})`, sure };
    // A default also stands in for what its schema turns into `undefined`.
    if (type === "default" && !sure) return undefined;
    const absent = this.#plainCode(schema, v);
    return {
      json: `(${v} === undefined ? ${sure ? surely(absent) : absent.json} : ${json})`,
      sure,
    };
  }

  /** Calls the function of an object, an array or a tagged union. Each gets one, so it may recur. */
  #container(schema: $ZodType, v: string): Code | undefined {
    if (!this.#names.has(schema)) {
      const body = this.#bodyFor(schema);
      if (!body || this.#names.size === mostFunctions) return undefined;
      const name = `part${this.#names.size}`;
      this.#names.set(schema, name);
      const lines = [
        `function ${name}(v, owner) {`,
        'if (typeof v !== "object" || v === null) giveUp();',
        'if (typeof v.toJSON === "function") v = v.toJSON("");',
        'if (typeof v !== "object" || v === null) giveUp();',
        `if (Array.isArray(v) !== ${defOf(schema).type === "array"}) giveUp();`,
      ];
      this.#functions.push([...lines, ...body(), "}"].join("\n"));
    }
    return { json: `${this.#names.get(schema)}(${v}, owner)`, sure: true };
  }

  #bodyFor(schema: $ZodType): (() => string[]) | undefined {
    const def = defOf(schema);
    if (def.type === "array") {
      const tests = this.#checks(schema, "v");
      if (tests.includes("false")) return undefined;
      return () => [...tests.map((test) => `if (!(${test})) giveUp();`), ...this.#array(def)];
    }
    if (def.checks?.length) return undefined;
    if (def.type === "object" && isSimple(def)) return () => this.#object(schema, def);
    const key = def.discriminator;
    return def.type === "union" && key !== undefined ? () => this.#tagged(def, key) : undefined;
  }

  #array({ element }: DefOf<"array">): string[] {
    const { json, sure, text } = this.#codeOf(element, "item");
    const marks = text ? ['["', '","', '"]'] : ["[", ",", "]"];
    const [open, between, close] = marks.map((mark) => literal(mark));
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

  #object(schema: $ZodType, { shape, catchall }: DefOf<"object">): string[] {
    const lines = ['let json = "", field, part;'];
    if (catchall) {
      const keys = this.#constant(new Set(Object.keys(shape)));
      lines.push(`for (const key in v) if (!${keys}.has(key)) giveUp();`);
    }
    // Joining strings is the main cost, so a closing quote, a comma and the next key are one text.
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
      const { json, sure, text } = this.#codeOf(field, "field");
      lines.push(`field = v[${key}];`);
      const types = layersOf(field).map((layer) => defOf(layer).type);
      if (sure && !types.some((type) => /^(optional|default|prefault)$/.test(type))) {
        lines.push("if (field === undefined) giveUp();");
        lines.push(`json += ${label(text && '"')};`, `json += ${text ?? json};`);
        opened = true;
        closingQuote = text ? '"' : "";
        continue;
      }
      if (closingQuote) lines.push(`json += ${literal(closingQuote)};`);
      closingQuote = "";
      lines.push(`part = field === undefined ? ${this.#absent(schema, name, field)} : ${json};`);
      lines.push(`if (part !== undefined) json += ${label()} + part;`);
    }
    const close = `json + ${literal(`${closingQuote}}`)}`;
    return [...lines, opened ? `return ${close};` : `return json === "" ? "{}" : ${close};`];
  }

  /** What a missing key means differs between versions of Zod, so Zod is asked about it alone. */
  #absent(owner: $ZodType, name: string, field: $ZodType): string {
    if (isLeftOut(field) && isStock(field)) return "undefined";
    const key = literal(name);
    const alone = copyOf(owner, { shape: { [name]: field }, catchall: undefined });
    return `JSON.stringify(${this.#plain(alone, `${key} in v ? { [${key}]: undefined } : {}`)}[${key}])`;
  }

  #tagged({ options }: DefOf<"union">, key: string): string[] {
    const members = options.map((option) => {
      const tags = this.#constant(tagsOf(option, key));
      return `if (${tags}.has(tag)) return ${surely(this.#codeOf(option, "v"))};`;
    });
    // The member would call a `toJSON` that the first one's result has.
    const guard = 'if (tag === undefined || typeof v.toJSON === "function") giveUp();';
    return [`const tag = v[${literal(key)}];`, guard, ...members, "giveUp();"];
  }
}

/** The expression of some code, which gives up where that has no JSON. */
function surely({ json, sure }: Code): string {
  return sure ? json : `(${json} ?? giveUp())`;
}

/** Whether an object sends exactly its declared keys, and none is special to JavaScript. */
function isSimple({ shape, catchall }: DefOf<"object">): boolean {
  const isPlainKey = (key: string | symbol): boolean =>
    typeof key === "string" && key !== "__proto__" && key !== "toJSON";
  return (
    (!catchall || defOf(catchall).type === "never") && Reflect.ownKeys(shape).every(isPlainKey)
  );
}
