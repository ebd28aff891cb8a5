import { type Dialect, inDialect } from "./dialect.ts";
import { type JsonSchema, type Model, mapModels } from "./json-schema.ts";
import { asKey, claim, pascalCase } from "./names.ts";

/** An OpenAPI Reference Object. */
export type Reference = { $ref: string };

type Section = "schemas" | "responses" | "examples";

/** One shared part of a document. */
interface Component {
  readonly section: Section;
  readonly name: string;
  value: object;
  /** Its copy in the document that it was last added to. */
  copy?: object;
  /** It has the id of a schema, so a generator that reads the same schema may write it too. */
  readonly isNamedModel?: boolean;
}

const sideOf = (isInput: boolean): string => (isInput ? "Input" : "Output");

/** Whether a model is `z.json()`. Spelt out, it makes generated TypeScript refer to itself. */
function isAnyJson(model: Model): boolean {
  const members = (model.schema.anyOf ?? []) as JsonSchema[];
  const types = members.map(({ type, items, additionalProperties }) =>
    Object(items ?? additionalProperties ?? { $ref: model }).$ref === model ? type : undefined,
  );
  return !model.name && types.join() === "string,number,boolean,null,array,object";
}

/** The components of one document. What is added twice is stored once. */
export class ComponentStore {
  readonly dialect: Dialect;
  readonly #isPartial: boolean;
  readonly #taken: Record<Section, Set<string>>;
  /** By model, or by the text of what was added. */
  readonly #components = new Map<Model | string, Component>();
  readonly #sidesByName = new Map<string, string>();

  /** A store that is partial sees only some of the document's operations. */
  constructor(dialect: Dialect, reserved: readonly string[], isPartial = false) {
    this.#isPartial = isPartial;
    this.dialect = dialect;
    const names = (): Set<string> => new Set(reserved);
    this.#taken = { schemas: names(), responses: names(), examples: names() };
  }

  /** A reference to a value, which gets the wanted name if that is free. */
  add(section: Section, wanted: string, value: object): Reference {
    const key = JSON.stringify([section, wanted, value]);
    const component = this.#components.get(key) ?? {
      section,
      name: claim(wanted, this.#taken[section]),
      value,
    };
    this.#components.set(key, component);
    return this.#referenceTo(component);
  }

  /**
   * A schema as the document holds it: in its dialect, with a reference for each model. A recursive
   * model that has no name of its own is called `unnamed`.
   */
  place(schema: JsonSchema, unnamed = "Model"): JsonSchema {
    return inDialect(
      mapModels(schema, (model) =>
        isAnyJson(model) ? {} : this.#referenceTo(this.#componentOf(model, unnamed)),
      ),
      this.dialect,
    );
  }

  /** Copies the components into a document. Throws if it has another thing under one's name. */
  addTo(document: object): void {
    // Copied, since a generator's document may share these objects with its own options.
    const copies = new Set<object>();
    const open = (owner: Record<string, object>, key: string): Record<string, object> => {
      if (!copies.has(owner[key] as object)) {
        owner[key] = { ...owner[key] };
        copies.add(owner[key]);
      }
      return Object(owner[key]);
    };
    for (const component of new Set(this.#components.values())) {
      const { section, name, value, isNamedModel } = component;
      const target = this.#pathOf(section).reduce(open, Object(document));
      if (!Object.hasOwn(target, name)) {
        target[name] = JSON.parse(JSON.stringify(value));
        component.copy = target[name];
      }
      if (target[name] === component.copy) continue;
      if (!isNamedModel && JSON.stringify(target[name]) !== JSON.stringify(value)) {
        const fix = `Give createOpenapiRegistry the option reserved: ["${name}"]`;
        throw new TypeError(`errpack: the document has "${name}" among its ${section}. ${fix}.`);
      }
    }
  }

  #componentOf(model: Model, unnamed: string): Component {
    const known = this.#components.get(model);
    if (known) return known;
    // A model that takes just what it sends is one component.
    const text = JSON.stringify([model.name, model.schema, this.#isPartial && model.isInput]);
    let component = this.#components.get(text);
    if (!component) {
      const id = asKey(model.name);
      const name = claim(this.#nameFor(model, unnamed), this.#taken.schemas);
      component = { section: "schemas", name, value: {}, isNamedModel: name === id };
      // Stored first, since the model may refer to itself.
      this.#components.set(model, component).set(text, component);
      component.value = this.place(model.schema, unnamed);
    }
    this.#components.set(model, component);
    return component;
  }

  /** Where a schema is both taken and sent, the form that comes second says which it is. */
  #nameFor({ name, schema, isInput }: Model, unnamed: string): string {
    const own = asKey(name) ?? pascalCase([name ?? `${schema.title ?? ""}`]);
    if (!own) return unnamed;
    const holder = this.#sidesByName.get(own);
    const isOtherSide = holder ? holder !== sideOf(isInput) : this.#isPartial && isInput;
    if (isOtherSide) return own + sideOf(isInput);
    this.#sidesByName.set(own, sideOf(isInput));
    return own;
  }

  #referenceTo({ section, name }: Component): Reference {
    return { $ref: ["#", ...this.#pathOf(section), name].join("/") };
  }

  #pathOf(section: Section): string[] {
    if (this.dialect !== "2.0") return ["components", section];
    return [section === "schemas" ? "definitions" : section];
  }
}
