import { isDigits } from "../names.ts";
import { Refusal, type Report } from "../report.ts";
import { excerpt } from "../text.ts";
import type { ColumnMap } from "./column-map.ts";
import { simplify } from "./column-names.ts";
import { languageOf } from "./languages.ts";
import { limitEntries } from "./limits.ts";
import { Recogniser } from "./recogniser.ts";
import { isSetting } from "./settings.ts";
import { readTable } from "./table.ts";
import {
  type Contents,
  isBlank,
  type Mapping,
  type Node,
  type Pair,
  type Row,
  scalar,
  textOf,
} from "./tree.ts";

/** Finds the entries in a YAML or JSON document, however it is laid out. */
export function readTree(root: Node | undefined, map: ColumnMap, report: Report): Contents {
  return root ? new Layout(map, report).read(root) : { settings: [], sheets: [] };
}

class Layout {
  readonly #map: ColumnMap;
  readonly #report: Report;
  readonly #is: Recogniser;

  constructor(map: ColumnMap, report: Report) {
    this.#map = map;
    this.#report = report;
    this.#is = new Recogniser(map);
  }

  read(root: Node): Contents {
    if (root.kind !== "mapping") return { settings: [], sheets: this.#sheets(root) };
    const settings = root.pairs.filter(
      ({ key, value }) => isSetting(key.text) && !this.#is.isEntry(value),
    );
    const rest = without(root.pairs, settings).filter(({ key }) => key.text !== "$schema");
    const wrappers = this.#topWrappers(rest);
    const kept = wrappers.length > 0 ? wrappers : withoutLabels(rest);
    this.#leaveOut(without(rest, kept));
    return { settings, sheets: wrappers.length > 0 ? this.#unwrap(kept) : [this.#keyed(kept)] };
  }

  /** The top-level keys that hold entries. None, if the top level is itself the map of entries. */
  #topWrappers(pairs: readonly Pair[]): readonly Pair[] {
    if (pairs.some(({ key }) => isDigits(key.text))) return [];
    const named = pairs.filter(({ key }) => key.text === "errors" || key.text === "errx");
    if (named.length > 0) return named;
    if (pairs.some(({ value }) => this.#is.has(value, /^code$/))) return [];
    const holders = pairs.filter(({ value }) => this.#is.holdsEntries(value));
    if (holders.length > 0) return holders;
    const maps = pairs.filter(({ value }) => value.kind === "mapping");
    if (maps.length > 1 && maps.every(({ key }) => languageOf(key.text))) return maps;
    const likely = maps.filter(({ key }) => /^(?:error|message|code)s?/i.test(key.text));
    const [only, other] = likely.length > 0 ? likely : maps;
    return only && !other && !this.#is.isEntry(only.value) ? [only] : [];
  }

  /** Several keys that hold entries are either languages or groups. */
  #unwrap(wrappers: readonly Pair[]): Row[][] {
    const isByLanguage = wrappers.every(
      ({ key, value }) => languageOf(key.text) && value.kind === "mapping",
    );
    if (isByLanguage) return [joinLanguages(wrappers)];
    return wrappers.flatMap(({ key, value }) => {
      const sheets = this.#sheets(value, key.text === "errx");
      return wrappers.length === 1 ? sheets : inGroup(key, sheets);
    });
  }

  #sheets(node: Node, isErrx = false): Row[][] {
    if (node.kind === "list") return this.#listed(node.items);
    if (node.kind === "scalar") {
      if (isBlank(node)) return [];
      const fault = `Found ${excerpt(node.text)} in place of the entries. Write a map or a list of them.`;
      throw new Refusal(fault, node.line);
    }
    const { pairs } = node;
    const holders = pairs.filter(
      ({ key, value }) => !isDigits(key.text) && this.#is.holdsEntries(value),
    );
    const others = without(pairs, holders);
    const isWrapper =
      holders.length > 0 && others.every((pair) => isLabel(pair) && !this.#is.isEntry(pair.value));
    if (isErrx || !isWrapper) return [this.#keyed(pairs, isErrx)];
    this.#leaveOut(others);
    return this.#unwrap(holders);
  }

  #listed(items: readonly Node[]): Row[][] {
    limitEntries(items.length);
    if (items.every((item) => item.kind === "list")) {
      return [readTable(items, this.#map, this.#report).sheets.flat()];
    }
    const maps = items.filter((item): item is Mapping => {
      if (item.kind === "mapping") return true;
      const fault = "This item is not an entry. Write { code, msg }.";
      if (!isBlank(item)) this.#report.add("error", fault, item.line);
      return false;
    });
    if (maps.every((each) => this.#is.isKeyed(each))) {
      return [this.#keyed(maps.flatMap(({ pairs }) => pairs))];
    }
    const groups = maps.map((each) => this.#group(each));
    if (!groups.every((group) => group !== undefined)) return [maps];
    return groups.flatMap(({ title, entries, rest }) => {
      this.#leaveOut(rest);
      return inGroup(title, this.#sheets(entries));
    });
  }

  /** The parts of a list item such as `{ name: Users, errors: [...] }`. */
  #group({ pairs }: Mapping): { title: Node; entries: Node; rest: Pair[] } | undefined {
    const title = pairs.find(({ key }) => /^(?:name|module|group|category|title)$/i.test(key.text));
    const entries = pairs.find(
      ({ key, value }) => /^(?:error)?(?:code)?s$/.test(simplify(key.text)) && !textOf(value),
    );
    if (!title || !entries || !this.#is.holdsEntries(entries.value)) return undefined;
    return { title: title.value, entries: entries.value, rest: without(pairs, [title, entries]) };
  }

  #keyed(pairs: readonly Pair[], isErrx = false): Row[] {
    limitEntries(pairs.length);
    // In errx's layout each code holds its own name, where other layouts repeat their fields.
    const names = new Set(
      pairs.flatMap(({ value }) => (this.#is.isKeyed(value) ? value.pairs[0].key.text : [])),
    );
    const isName = ({ value }: Pair): boolean =>
      value.kind === "mapping" && !this.#is.isEntry(value);
    const holdsNames = names.size * 2 > pairs.length || (isErrx && pairs.some(isName));
    return pairs.map(({ key, value }) => ({
      line: key.line,
      key,
      pairs: holdsNames && value.kind === "mapping" ? this.#errx(key, value) : this.#fields(value),
    }));
  }

  #errx(code: Node, { pairs: [first, second] }: Mapping): Pair[] {
    if (second) {
      const fault = `Code ${textOf(code)} holds more than one name. Give each error a code of its own.`;
      this.#report.add("error", fault, second.key.line);
    }
    return first ? [field("name", first.key), ...this.#fields(first.value)] : [];
  }

  /** An entry's fields. Text alone, or a list of lines, is its message; a bare number never is. */
  #fields(value: Node): Pair[] {
    if (value.kind === "mapping") return value.pairs;
    const number = (value.kind === "list" ? value.items : [value]).find(
      (each) => each.kind === "scalar" && each.form === "plain" && isDigits(each.text),
    );
    if (number) {
      const fault = `Found the number ${textOf(number)} in place of a message. Name the fields, as in { code: 1, msg: "..." }.`;
      this.#report.add("error", fault, number.line);
    }
    return isBlank(value) ? [] : [field("msg", value)];
  }

  #leaveOut(pairs: readonly Pair[]): void {
    for (const { key, value } of pairs) {
      const lead = `Left out ${excerpt(key.text)}`;
      if (this.#is.holdsEntries(value)) {
        const fix = "If it holds errors, move them in with the others";
        this.#report.add("warning", `${lead}. ${fix}.`, key.line);
      } else {
        const why = "it is neither an entry nor a setting (scheme, status, reference, locale)";
        this.#report.add("note", `${lead}: ${why}.`, key.line);
      }
    }
  }
}

/** Beside entries that are maps or go by number, `version: 2` describes the file. */
function withoutLabels(pairs: readonly Pair[]): readonly Pair[] {
  const entries = pairs.filter(({ key, value }) => value.kind === "mapping" || /\d/.test(key.text));
  const labels = without(pairs, entries).filter(isLabel);
  return entries.length * 2 >= pairs.length ? without(pairs, labels) : pairs;
}

function isLabel({ key }: Pair): boolean {
  return /^[a-z_]+$/.test(key.text);
}

/** Turns `{ en: { 1: … }, de: { 1: … } }` into one row for each key. */
function joinLanguages(wrappers: readonly Pair[]): Row[] {
  const rows = new Map<string, Row & { pairs: Pair[] }>();
  for (const { key: language, value: texts } of wrappers) {
    for (const { key, value } of leavesOf(texts as Mapping)) {
      const row = rows.get(key.text) ?? { line: key.line, key, pairs: [] };
      row.pairs.push(field(language.text, value));
      rows.set(key.text, row);
    }
  }
  return [...rows.values()];
}

/** Translation files wrap their texts, as in `en: { errors: { … } }`. */
function leavesOf({ pairs }: Mapping): readonly Pair[] {
  const inner = pairs.length === 1 ? pairs[0]?.value : undefined;
  return inner?.kind === "mapping" ? leavesOf(inner) : pairs;
}

/** Records a group's title in `meta.group`. The innermost group, or a row's own, wins. */
function inGroup(title: Node, sheets: readonly Row[][]): Row[][] {
  const group = field("meta.group", scalar(textOf(title), title.line, "quoted"));
  const hasGroup = ({ pairs }: Row): boolean =>
    pairs.some(({ key }) => key.text === "group" || key.text === "meta.group");
  return sheets.map((rows) =>
    rows.map((row) => (hasGroup(row) ? row : { ...row, pairs: [...row.pairs, group] })),
  );
}

function without(pairs: readonly Pair[], others: readonly Pair[]): Pair[] {
  const taken = new Set(others);
  return pairs.filter((pair) => !taken.has(pair));
}

function field(name: string, value: Node): Pair {
  return { key: scalar(name, value.line, "cell"), value };
}
