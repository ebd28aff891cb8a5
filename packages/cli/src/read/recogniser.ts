import { isDigits } from "../names.ts";
import type { ColumnMap } from "./column-map.ts";
import { roleOf } from "./column-names.ts";
import { languageOf } from "./languages.ts";
import type { Mapping, Node, Pair } from "./tree.ts";

/** Tells an entry from what surrounds it, by the names of its fields. */
export class Recogniser {
  readonly #map: ColumnMap;
  readonly #fields = new Map<string, string | undefined>();

  constructor(map: ColumnMap) {
    this.#map = map;
  }

  /** Whether a value is a map with a code or a message. */
  isEntry(node: Node): boolean {
    return this.has(node, /^(?:code|msg)/);
  }

  /** Whether a value is a map of one key that is no field: a name or a code, with its entry. */
  isKeyed(node: Node): node is Mapping & { pairs: [Pair] } {
    return node.kind === "mapping" && node.pairs.length === 1 && !this.has(node, /./);
  }

  /** Whether a value is no entry itself, but has entries somewhere inside. */
  holdsEntries(node: Node): boolean {
    if (node.kind === "scalar") return false;
    if (node.kind === "list") return node.items.some((item) => item.kind !== "scalar");
    if (this.isEntry(node)) return false;
    return node.pairs.some(
      ({ key, value }) =>
        isDigits(key.text) ||
        (this.isEntry(value) && !this.#fieldOf(key.text)) ||
        this.holdsEntries(value),
    );
  }

  /** Whether a value is a map with one of these fields. Only a message may be a map or a list. */
  has(node: Node, fields: RegExp): boolean {
    if (node.kind !== "mapping") return false;
    return node.pairs.some(({ key, value }) => {
      const field = this.#fieldOf(key.text);
      if (field === undefined || !fields.test(field)) return false;
      if (value.kind === "scalar") return true;
      if (value.kind === "list") return !this.holdsEntries(value);
      return field === "msg" && value.pairs.some((text) => languageOf(text.key.text));
    });
  }

  #fieldOf(name: string): string | undefined {
    if (!this.#fields.has(name)) this.#fields.set(name, roleOf(name, this.#map)?.field);
    return this.#fields.get(name);
  }
}
