import type { $ZodType } from "zod/v4/core";
import { copyOf } from "../../zod/children.ts";
import { checksOf, type DefOf, defOf, isLeftOut, tagsOf, valuesOf } from "../../zod/definition.ts";
import { isStock } from "../../zod/stock.ts";
import { innerOf } from "../../zod/unwrap.ts";
import { type Constant, leafTest } from "./leaf-test.ts";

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

/** The source of a writer. What it does not know exactly, it leaves to the plain path. */
export class WriterCode {
  readonly constants: unknown[] = [];
  readonly #constant: Constant = (value) => `c${this.constants.push(value) - 1}`;
  readonly #functions: string[] = [];
  readonly #names = new Map<$ZodType, string>();

  /** Code that returns the writer; nothing if that would only call the plain path. */
  sourceFor(root: $ZodType): string | undefined {
    const { json } = this.#codeOf(root, "v");
    if (this.#functions.length === 0) return undefined;
    const declared = this.constants.map((_, index) => `const c${index} = constants[${index}];`);
    const writer = `return (v, owner) => { try { return ${json}; } catch {} };`;
    return ['"use strict";', ...declared, ...this.#functions, writer].join("\n");
  }

  #codeOf(schema: $ZodType, v: string): Code {
    return (
      this.#leaf(schema, v) ??
      (isStock(schema) ? (this.#container(schema, v) ?? this.#wrapper(schema, v)) : undefined) ??
      this.#plainCode(schema, v)
    );
  }

  #plain(schema: $ZodType, value: string): string {
    return `plain(${this.#constant(schema)}, ${value}, owner)`;
  }

  #plainCode(schema: $ZodType, v: string): Code {
    return { json: `JSON.stringify(${this.#plain(schema, v)})`, sure: false };
  }

  #leaf(schema: $ZodType, v: string): Code | undefined {
    const test = (): string => leafTest(schema, v, this.#constant);
    const when = (json: string): Code => ({
      json: `(${test()} ? ${json} : ${surely(this.#plainCode(schema, v))})`,
      sure: true,
    });
    switch (defOf(schema).type) {
      case "string": {
        const text = `escapeText(${test()} ? ${v} : asText(${this.#plain(schema, v)}))`;
        return { json: `('"' + ${text} + '"')`, sure: true, text };
      }
      case "number":
        return when(`"" + ${v}`);
      case "boolean":
        return when(`(${v} ? "true" : "false")`);
      case "date":
        return when(`(JSON.stringify(${v}) ?? giveUp())`);
      case "enum":
      case "literal": {
        const values = valuesOf(schema)?.filter((value) => typeof value !== "bigint") ?? [];
        const texts = new Map(values.map((value) => [value, JSON.stringify(value)]));
        return when(`${this.#constant(texts)}.get(${v})`);
      }
      case "unknown":
      case "any":
        return test() === "true" ? { json: `JSON.stringify(${v})`, sure: false } : undefined;
      default:
        return undefined;
    }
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

  /** A call of a container's function. It has one, however often it occurs, so that it may recur. */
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
        `if (typeof v !== "object" || v === null) giveUp();`,
        `if (Array.isArray(v) !== ${defOf(schema).type === "array"}) giveUp();`,
      ];
      this.#functions.push([...lines, ...body(), "}"].join("\n"));
    }
    return { json: `${this.#names.get(schema)}(${v}, owner)`, sure: true };
  }

  #bodyFor(schema: $ZodType): (() => string[]) | undefined {
    const def = defOf(schema);
    if (def.type === "array") {
      const tests = checksOf(schema).map(lengthTest);
      if (tests.includes(undefined)) return undefined;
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
      const { json, sure, text } = this.#codeOf(field, "field");
      lines.push(`field = v[${key}];`);
      if (sure && isRequired(field)) {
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

/** Whether a field must have a value, or at least nearly always has one. */
function isRequired(field: $ZodType): boolean {
  const def = defOf(field);
  if (def.type === "nullable") return isRequired(def.innerType);
  return /^(string|number|boolean|date|enum|object|array)$/.test(def.type);
}

function lengthTest(check: object): string | undefined {
  const { check: kind, minimum, maximum } = Object(check);
  if (kind === "min_length" && Number.isFinite(minimum)) return `v.length >= ${minimum}`;
  return kind === "max_length" && Number.isFinite(maximum) ? `v.length <= ${maximum}` : undefined;
}

/** Whether an object sends exactly its declared keys, none of which means more to JavaScript. */
function isSimple({ shape, catchall }: DefOf<"object">): boolean {
  const isPlainKey = (key: string | symbol): boolean =>
    typeof key === "string" && key !== "__proto__" && key !== "toJSON";
  return (
    (!catchall || defOf(catchall).type === "never") && Reflect.ownKeys(shape).every(isPlainKey)
  );
}
