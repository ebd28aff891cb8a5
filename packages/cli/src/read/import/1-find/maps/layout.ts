import { without } from "../../../../lists.ts";
import { isDigits } from "../../../../names.ts";
import { Refusal } from "../../../../report.ts";
import { excerpt, listed } from "../../../../text.ts";
import { limitEntries } from "../../../limits.ts";
import { settingNames } from "../../../settings.ts";
import {
  type Contents,
  field,
  isBlank,
  type Mapping,
  type Node,
  type Pair,
  type Row,
  type Sheet,
  scalar,
  textOf,
} from "../../../tree.ts";
import { simplify } from "../../clues/column-names.ts";
import { isIdentifier, kindOf, kindOfText, most } from "../../clues/kinds.ts";
import { hintIn } from "../../clues/words.ts";
import type { Reading } from "../../reading.ts";
import { hasHeader } from "../tables/header.ts";
import { readTable } from "../tables/table.ts";
import { messageIn } from "./comment.ts";
import { groupsAmong, isLowerCase, isTreeOfTexts, topLabels, topWrappers } from "./members.ts";
import { Recogniser } from "./recogniser.ts";
import { areLanguages, dotted, joinLanguages } from "./translations.ts";
import { spreadValues, unnamed, withHint } from "./unnamed-values.ts";

/** Finds the entries in a tree of maps and lists, however it is laid out. */
export class Layout {
  readonly #reading: Reading;
  readonly #is: Recogniser;
  /** Whether `--only` names the keys at the top of this tree. */
  readonly #isDocument: boolean;

  constructor(reading: Reading, isDocument = false) {
    this.#isDocument = isDocument;
    this.#reading = reading;
    this.#is = new Recogniser(reading.map);
  }

  /** Reads a whole document, whose top level may also hold settings and labels. */
  read(root: Node): Contents {
    if (root.kind !== "mapping")
      return { settings: [], sheets: this.sheets(root), source: "a list" };
    const settings = root.pairs.filter((pair) => this.#is.isSetting(pair));
    const rest = without(root.pairs, settings).filter(({ key }) => key.text !== "$schema");
    const wrappers = topWrappers(rest, this.#is);
    if (wrappers.length > 0) {
      const others = without(rest, wrappers);
      this.leaveOut(others, this.#isDocument);
      const source = listed(wrappers.map(({ key }) => excerpt(key.text)));
      if (
        this.#isDocument &&
        !this.#reading.only &&
        others.some((pair) => this.#is.looksLikeEntries(pair))
      ) {
        const [read, all] = [wrappers, rest].map((pairs) => pairs.map(({ key }) => key.text));
        this.#reading.votes.onParts(read as string[], all as string[], source);
      }
      return { settings, sheets: this.#unwrap(wrappers), source };
    }
    const labels = topLabels(rest, this.#is);
    this.leaveOut(labels);
    return { settings, sheets: this.keyed(without(rest, labels)), source: "the top-level keys" };
  }

  /** Reads a map or a list of entries, or of groups of them. */
  sheets(node: Node, isErrx = false): readonly Sheet[] {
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
      holders.length > 0 &&
      others.every((pair) => isLowerCase(pair) && !this.#is.isEntry(pair.value)) &&
      !isTreeOfTexts(pairs, this.#is);
    if (isErrx || !isWrapper) return this.keyed(pairs, isErrx);
    this.leaveOut(others);
    return this.#unwrap(holders);
  }

  /** Reads keys that are entries. Nested values get dotted names; entries with fields, a group. */
  keyed(all: readonly Pair[], isErrx = false): readonly Sheet[] {
    limitEntries(all.length);
    // JSON has no comments, so people write them as keys.
    const comments = all.filter(({ key }) => /^(?:\/\/|[_$#]+comment)/i.test(key.text));
    const pairs = without(all, comments);
    this.leaveOut(comments);
    if (this.#holdNames(pairs, isErrx)) return [this.#rows(pairs, true)];
    const isTree = isTreeOfTexts(pairs, this.#is);
    const holders: Pair[] = [];
    const flatten = (level: readonly Pair[], named: readonly Pair[]): Pair[] => {
      const groups = groupsAmong(level, this.#is, isTree);
      return level.flatMap((pair, at) => {
        const holdsEntries =
          !isTree && !isDigits(pair.key.text) && this.#is.holdsEntries(pair.value);
        if (holdsEntries && (groups.has(pair) || pair.value.kind === "list")) holders.push(pair);
        else if (!groups.has(pair)) return named[at] as Pair;
        else return flatten((pair.value as Mapping).pairs, dotted(named[at] as Pair));
        return [];
      });
    };
    const own = this.#rows(flatten(pairs, pairs), false);
    return [own, ...holders.flatMap(({ key, value }) => inGroup(key.text, this.sheets(value)))];
  }

  /** Names the keys that are not read. */
  leaveOut(pairs: readonly Pair[], canChoose = false): void {
    const { report } = this.#reading;
    for (const pair of pairs) {
      const lead = `Left out ${excerpt(pair.key.text)}`;
      if (this.#is.looksLikeEntries(pair)) {
        const fix = `move them in with the others${canChoose ? "; else use --only" : ""}`;
        report.add("warning", `${lead}. If it holds errors, ${fix}.`, pair.key.line);
      } else {
        const reason = `it is neither an entry nor a setting (${settingNames.join(", ")})`;
        report.add("note", `${lead}: ${reason}.`, pair.key.line);
      }
    }
  }

  /** Several keys that hold entries are either languages or groups. */
  #unwrap(wrappers: readonly Pair[]): readonly Sheet[] {
    if (areLanguages(wrappers)) return [joinLanguages(wrappers)];
    return wrappers.flatMap(({ key, value }) => {
      const sheets = withHint(this.sheets(value, key.text === "errx"), hintIn(key.text));
      return wrappers.length === 1 ? sheets : inGroup(key.text, sheets);
    });
  }

  #listed(items: readonly Node[]): readonly Sheet[] {
    limitEntries(items.length);
    if (items.every((item) => item.kind === "list")) {
      if (hasHeader(items, this.#reading.map)) return readTable(items, this.#reading).sheets;
      const cells = ({ items: values }: (typeof items)[number]): Pair[] =>
        values.map((value, at) => unnamed(value, String(at + 1)));
      return [items.map((item) => ({ line: item.line, pairs: cells(item) }))];
    }
    if (items.every((item) => item.kind === "scalar" && isIdentifier(kindOf(item)))) {
      return [
        items.map((item) => ({ line: item.line, pairs: [{ ...unnamed(item), hint: "id" }] })),
      ];
    }
    const maps = items.filter((item): item is Mapping => {
      if (item.kind === "mapping") return true;
      const fault = "This item is not an entry. Write { code, msg }.";
      if (!isBlank(item)) this.#reading.report.add("error", fault, item.line);
      return false;
    });
    if (maps.every((each) => this.#is.isKeyed(each))) {
      return this.keyed(maps.flatMap(({ pairs }) => pairs));
    }
    const groups = maps.map((each) => this.#group(each));
    if (!groups.every((group) => group !== undefined)) return [maps];
    return groups.flatMap(({ title, entries, rest }) => {
      this.leaveOut(rest);
      return inGroup(textOf(title), this.sheets(entries));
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

  /** In errx's layout each code holds its own name, where other layouts repeat their fields. */
  #holdNames(pairs: readonly Pair[], isErrx: boolean): boolean {
    const isName = ({ value }: Pair): boolean =>
      value.kind === "mapping" && !this.#is.isEntry(value);
    if (isErrx && pairs.some(isName)) return true;
    const names = new Set(
      pairs.flatMap(({ value }) => (this.#is.isKeyed(value) ? value.pairs[0].key.text : [])),
    );
    const isCode = ({ key }: Pair): boolean => /^(?:number|code)$/.test(kindOfText(key.text));
    return names.size * 2 > pairs.length && most(pairs, isCode);
  }

  #rows(pairs: readonly Pair[], holdNames: boolean): Sheet {
    limitEntries(pairs.length);
    const rows = pairs.map(({ key, value, comment, trailingComment }): Row => {
      const fields =
        holdNames && value.kind === "mapping" ? this.#errx(key, value) : fieldsOf(value);
      return {
        line: key.line,
        key,
        pairs: fields,
        comment: comment ?? (trailingComment && messageIn(trailingComment)),
      };
    });
    return spreadValues(rows, this.#reading);
  }

  #errx(code: Node, { pairs: [first, second] }: Mapping): Pair[] {
    if (second) {
      const fault = `Code ${textOf(code)} holds more than one name. Give each error a code of its own.`;
      this.#reading.report.add("error", fault, second.key.line);
    }
    return first ? [field("name", first.key), ...fieldsOf(first.value)] : [];
  }
}

/** Records a group's title in `meta.group`. The innermost group, or a row's own, wins. */
export function inGroup(title: string, sheets: readonly Sheet[]): Sheet[] {
  const hasGroup = ({ pairs }: Row): boolean =>
    pairs.some(({ key }) => key.text === "group" || key.text === "meta.group");
  const add = (row: Row): Row => {
    const group = field("meta.group", scalar(title, row.line, "quoted"));
    return { ...row, group: title, pairs: [...row.pairs, group] };
  };
  return sheets.map((rows) => rows.map((row) => (hasGroup(row) ? row : add(row))));
}

function fieldsOf(value: Node): Pair[] {
  if (value.kind === "mapping") return value.pairs;
  return isBlank(value) ? [] : [unnamed(value)];
}
