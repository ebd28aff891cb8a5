import { isDigits } from "../names.ts";
import { Refusal, type Report } from "../report.ts";
import { excerpt } from "../text.ts";
import type { ColumnMap } from "./column-map.ts";
import { roleOf } from "./column-names.ts";
import { languageOf } from "./languages.ts";
import { limitEntries } from "./limits.ts";
import { isSetting } from "./settings.ts";
import { readTable } from "./table.ts";
import {
  type Contents,
  isBlank,
  type List,
  type Mapping,
  type Node,
  type Pair,
  type Row,
  scalar,
} from "./tree.ts";

/** Finds the entries in a YAML or JSON document, however it is laid out. */
export function readTree(root: Node | undefined, map: ColumnMap, report: Report): Contents {
  if (!root || isBlank(root)) return { settings: [], sheets: [] };
  return new Layout(map, report).read(root);
}

class Layout {
  readonly #map: ColumnMap;
  readonly #report: Report;
  readonly #fields = new Map<string, string | undefined>();

  constructor(map: ColumnMap, report: Report) {
    this.#map = map;
    this.#report = report;
  }

  read(root: Node): Contents {
    if (root.kind !== "mapping") return { settings: [], sheets: [this.#rows(root)] };
    const settings = root.pairs.filter((pair) => isSetting(pair.key.text) && !this.#isEntry(pair));
    const taken = new Set(settings);
    const rest = root.pairs.filter((pair) => !taken.has(pair) && pair.key.text !== "$schema");
    const wrappers = this.#wrappers(rest);
    const kept = wrappers.length > 0 ? wrappers : withoutLabels(rest);
    for (const pair of kept) taken.add(pair);
    for (const { key } of rest.filter((pair) => !taken.has(pair))) {
      const why = "it is neither an entry nor a setting (scheme, status, reference, locale)";
      this.#report.add("note", `Left out ${excerpt(key.text)}: ${why}.`, key.line);
    }
    return { settings, sheets: wrappers.length > 0 ? this.#sheets(kept) : [this.#keyed(kept)] };
  }

  /** The top-level keys that hold entries. None, if the top level is itself the map of entries. */
  #wrappers(pairs: readonly Pair[]): readonly Pair[] {
    if (pairs.some(({ key }) => isDigits(key.text))) return [];
    const named = pairs.filter(({ key }) => key.text === "errors" || key.text === "errx");
    const holders = pairs.filter((pair) => this.#holdsEntries(pair.value));
    if (named.length > 0) return named;
    if (pairs.some((pair) => !holders.includes(pair) && this.#has(pair.value, /^code$/))) return [];
    if (holders.length > 0) return holders;
    const maps = pairs.filter(({ value }) => value.kind === "mapping");
    if (maps.length > 1 && maps.every(({ key }) => languageOf(key.text))) return maps;
    const likely = maps.filter(({ key }) => /^(?:error|message|code)s?/i.test(key.text));
    const [only, other] = likely.length > 0 ? likely : maps;
    return only && !other && !this.#isEntry(only) ? [only] : [];
  }

  #sheets(wrappers: readonly Pair[]): Row[][] {
    const isByLanguage = wrappers.every(
      ({ key, value }) => languageOf(key.text) && value.kind === "mapping",
    );
    if (isByLanguage) return [joinLanguages(wrappers)];
    return wrappers.map(({ key, value }) => {
      const rows = this.#rows(value, key.text === "errx");
      if (wrappers.length === 1) return rows;
      return rows.map((row) => ({ ...row, pairs: [...row.pairs, field("meta.group", key)] }));
    });
  }

  #rows(node: Node, isErrx = false): Row[] {
    if (node.kind === "mapping") return this.#keyed(node.pairs, isErrx);
    if (node.kind === "list") return this.#listed(node);
    if (isBlank(node)) return [];
    throw new Refusal(
      `Found ${excerpt(node.text)} in place of the entries. Write a map or a list of them.`,
      node.line,
    );
  }

  #listed({ items }: List): Row[] {
    limitEntries(items.length);
    if (items.every((item) => item.kind === "list")) {
      return readTable(items, this.#map, this.#report).sheets.flat();
    }
    const maps = items.filter((item): item is Mapping => {
      if (item.kind === "mapping") return true;
      const fault = "This item is not an entry. Write { code, msg }.";
      if (!isBlank(item)) this.#report.add("error", fault, item.line);
      return false;
    });
    const isKeyed = maps.every((each) => each.pairs.length === 1 && !this.#has(each, /./));
    return isKeyed ? this.#keyed(maps.flatMap(({ pairs }) => pairs)) : maps;
  }

  #keyed(pairs: readonly Pair[], isErrx = false): Row[] {
    limitEntries(pairs.length);
    // In errx's layout each code holds its own name, where other layouts repeat their fields.
    const named = pairs.filter(
      ({ value }) => value.kind === "mapping" && value.pairs.length === 1 && !this.#has(value, /./),
    );
    const names = new Set(named.map(({ value }) => (value as Mapping).pairs[0]?.key.text));
    const holdsNames = names.size * 2 > pairs.length || (isErrx && names.size > 0);
    return pairs.map(({ key, value }) => ({
      line: key.line,
      key,
      pairs: holdsNames && value.kind === "mapping" ? this.#errx(key.text, value) : fieldsOf(value),
    }));
  }

  #errx(code: string, { pairs: [first, second] }: Mapping): Pair[] {
    if (second) {
      const fault = `Code ${code} holds more than one name. Give each error a code of its own.`;
      this.#report.add("error", fault, second.key.line);
    }
    return first ? [field("name", first.key), ...fieldsOf(first.value)] : [];
  }

  #holdsEntries(node: Node): boolean {
    if (node.kind === "scalar") return false;
    if (node.kind === "list") return node.items.some((item) => item.kind !== "scalar");
    if (this.#has(node, /^(?:code|msg)/)) return false;
    return node.pairs.some(
      (pair) => isDigits(pair.key.text) || (this.#isEntry(pair) && !this.#fieldOf(pair.key.text)),
    );
  }

  #isEntry({ value }: Pair): boolean {
    return this.#has(value, /^(?:code|msg)/);
  }

  /** Whether a value is a map with one of these fields. Only a message may itself be a map. */
  #has(node: Node, fields: RegExp): boolean {
    if (node.kind !== "mapping") return false;
    return node.pairs.some(({ key, value }) => {
      const found = this.#fieldOf(key.text);
      if (found === undefined || !fields.test(found)) return false;
      if (value.kind !== "mapping") return true;
      return found === "msg" && value.pairs.some((text) => languageOf(text.key.text));
    });
  }

  #fieldOf(name: string): string | undefined {
    if (!this.#fields.has(name)) this.#fields.set(name, roleOf(name, this.#map)?.field);
    return this.#fields.get(name);
  }
}

/** Beside entries that are maps or go by number, `version: 2` describes the file. */
function withoutLabels(pairs: readonly Pair[]): readonly Pair[] {
  const isEntry = ({ key, value }: Pair): boolean =>
    value.kind === "mapping" || /\d/.test(key.text);
  const isLabel = (pair: Pair): boolean => !isEntry(pair) && /^[a-z_]+$/.test(pair.key.text);
  return pairs.filter(isEntry).length * 2 >= pairs.length
    ? pairs.filter((pair) => !isLabel(pair))
    : pairs;
}

/** Turns `{ en: { 1: … }, de: { 1: … } }` into one row for each key. */
function joinLanguages(wrappers: readonly Pair[]): Row[] {
  const rows = new Map<string, Row & { pairs: Pair[] }>();
  for (const { key: language, value: texts } of wrappers) {
    for (const { key, value } of (texts as Mapping).pairs) {
      const row = rows.get(key.text) ?? { line: key.line, key, pairs: [] };
      row.pairs.push(field(language.text, value));
      rows.set(key.text, row);
    }
  }
  return [...rows.values()];
}

/** An entry's fields. Text alone, or a list of lines, is its message. */
function fieldsOf(value: Node): Pair[] {
  if (value.kind === "mapping") return value.pairs;
  return isBlank(value) ? [] : [field("msg", value)];
}

function field(name: string, value: Node): Pair {
  return { key: scalar(name, value.line, "cell"), value };
}
