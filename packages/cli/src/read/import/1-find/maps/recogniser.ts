import { isDigits } from "../../../../names.ts";
import { languageOf } from "../../../languages.ts";
import { settingNames } from "../../../settings.ts";
import { isBlank, type Mapping, type Node, type Pair, textOf } from "../../../tree.ts";
import { roleOf } from "../../clues/column-names.ts";
import { isIdentifier, isUsualStatus, kindOf, most } from "../../clues/kinds.ts";
import {
  describesFile,
  hintIn,
  namesCatalog,
  namesContainer,
  namesFailure,
} from "../../clues/words.ts";
import type { ColumnMap } from "../../flags.ts";

/** Tells an entry from what surrounds it, by the names of its fields and the kinds of its values. */
export class Recogniser {
  readonly #map: ColumnMap;
  readonly #fields = new Map<string, string | undefined>();

  constructor(map: ColumnMap) {
    // A position is no key.
    this.#map = map.filter(([, column]) => !isDigits(column));
  }

  /** Whether a value is a map with a code or a message, and not a group with such a key. */
  isEntry(node: Node): boolean {
    if (this.has(node, /^code$/)) return true;
    if (!this.has(node, /^msg/)) return false;
    const isFailure = (name: string): boolean => namesFailure(name.replace(/error/i, ""));
    return this.has(node, /^status$/) || !most(this.strayTexts(node), isFailure);
  }

  /** Whether a top-level key is a setting of the whole catalog, and no entry of that name. */
  isSetting({ key, value }: Pair): boolean {
    return (
      settingNames.includes(key.text) &&
      !this.isEntry(value) &&
      (key.text === "scheme" || value.kind !== "mapping")
    );
  }

  /** Whether a value is a flat map with an HTTP status, which among entries makes it one. */
  hasStatus(node: Node): boolean {
    if (node.kind !== "mapping" || node.pairs.some(({ value }) => value.kind !== "scalar"))
      return false;
    const isStatus = ({ key, value }: Pair): boolean =>
      /^[a-z]/.test(key.text) &&
      this.fieldOf(key.text) === "status" &&
      isUsualStatus(textOf(value));
    return node.pairs.some(isStatus) && this.strayTexts(node).length < 2;
  }

  /** Whether a value is a map of one key that is no field: a name or a code, with its entry. */
  isKeyed(node: Node): node is Mapping & { pairs: [Pair] } {
    return node.kind === "mapping" && node.pairs.length === 1 && !this.has(node, /./);
  }

  /** Whether a value is no entry itself, but has entries with fields or numbers somewhere inside. */
  holdsEntries(node: Node): boolean {
    if (node.kind === "scalar") return false;
    if (node.kind === "list") {
      const [first] = node.items;
      const isTuple = first?.kind === "scalar" && kindOf(first) === "number";
      return !isTuple && node.items.some((item) => item.kind !== "scalar");
    }
    if (this.isEntry(node)) return false;
    return node.pairs.some(
      ({ key, value }) =>
        isDigits(key.text) ||
        (this.isEntry(value) && !this.fieldOf(key.text)) ||
        this.holdsEntries(value),
    );
  }

  /** Whether leaving a key out may lose an error. */
  looksLikeEntries({ key, value }: Pair): boolean {
    if (this.has(value, /^code$/) || this.holdsEntries(value)) return true;
    if (value.kind === "mapping" && value.pairs.length > 0 && namesContainer(key.text)) return true;
    if (hintIn(key.text) === "status" && !namesCatalog(key.text)) return false;
    if (value.kind === "mapping") return most(value.pairs, (pair) => this.looksLikeEntries(pair));
    if (isBlank(value) || describesFile(key.text)) return false;
    const kinds = (value.kind === "list" ? value.items : [value]).map(kindOf);
    if (kinds.includes("text") || kinds.includes("code")) return true;
    return !kinds.includes("other") && namesFailure(key.text);
  }

  /** The keys of a map that are no fields, yet hold a sentence. */
  strayTexts(node: Node): string[] {
    if (node.kind !== "mapping") return [];
    return node.pairs
      .filter(({ key, value }) => !this.fieldOf(key.text) && kindOf(value) === "text")
      .map(({ key }) => key.text)
      .filter((name) => !/message|msg|text|desc|detail|reason|hint/i.test(name));
  }

  /** Whether a value is a map with one of these fields. Only a message may be a map or a list. */
  has(node: Node, fields: RegExp): boolean {
    if (node.kind !== "mapping" || this.#areConstants(node)) return false;
    return node.pairs.some(({ key, value }) => {
      const field = this.fieldOf(key.text);
      if (field === undefined || !fields.test(field)) return false;
      // Under "number" or "id", a sentence is the message of a failed rule.
      if (value.kind === "scalar")
        return field !== "code" || isBlank(value) || kindOf(value) !== "text";
      if (value.kind === "list") return !this.holdsEntries(value);
      return field === "msg" && value.pairs.some((text) => languageOf(text.key.text));
    });
  }

  /** In `{ NO_USER: 1001, ID: 1002 }`, no key is a field. */
  #areConstants({ pairs }: Mapping): boolean {
    return (
      pairs.every(({ key, value }) => /^[A-Z]/.test(key.text) && isIdentifier(kindOf(value))) &&
      pairs.some(({ key }) => !this.fieldOf(key.text))
    );
  }

  /** The field that a key names. */
  fieldOf(name: string): string | undefined {
    if (!this.#fields.has(name)) this.#fields.set(name, roleOf(name, this.#map)?.field);
    return this.#fields.get(name);
  }
}
