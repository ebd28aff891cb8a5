import { entryOf } from "@errpack/core/internal-catalog";
import { contractIn, packersIn } from "../../../../guard/exported-packers.ts";
import { without } from "../../../../lists.ts";
import { Refusal } from "../../../../report.ts";
import { listed } from "../../../../text.ts";
import type { Outline } from "../../../syntax/module-outline.ts";
import type { Export } from "../../../syntax/module-run.ts";
import { type Contents, type Node, type Pair, scalar } from "../../../tree.ts";
import { isPlain } from "../../../values.ts";
import { gathered, leaveOut, type Part, readParts } from "../../2-join/parts.ts";
import { isIdentifier, kindOf, most } from "../../clues/kinds.ts";
import { describesFile, namesCatalog } from "../../clues/words.ts";
import type { Reading } from "../../reading.ts";
import { openBodies } from "../maps/bodies.ts";
import { readDocument } from "../maps/document.ts";
import { Recogniser } from "../maps/recogniser.ts";
import { type Remark, TreeBuilder } from "./tree-builder.ts";
import { isScalar, mayBeEntry, membersOf } from "./values.ts";

/** The name of the part that gathers the exports which are one entry each. */
export const singleEntries = "the single entries";

/** The exports that `defineErrors` did not make, sorted into those that may hold entries and the rest. */
export class PlainExports {
  readonly parts: Part[] = [];
  /** Why an export could not be looked into. */
  failure: Refusal | undefined;
  readonly #reading: Reading;
  readonly #is: Recogniser;
  readonly #remarks = new Map<Pair, readonly Remark[]>();
  readonly #others: Export[] = [];
  readonly #unreadable: Pair[] = [];
  readonly #constants: Pair[] = [];

  constructor(exports: readonly Export[], outline: Outline, reading: Reading) {
    this.#reading = reading;
    this.#is = new Recogniser(reading.map);
    const builder = new TreeBuilder(outline);
    const byName = new Map(exports);
    const main = [byName.get("Errors"), byName.get("default")].find((value) =>
      membersOf(value, true),
    );
    const distinct = withoutCopies(exports, main)
      .map((each) => ({ each, line: builder.lineOf(each[0]) }))
      .sort((a, b) => a.line - b.line)
      .map(({ each }) => each);

    const constants = builder.build(distinct.filter(([, value]) => isScalar(value))).pairs;
    const entries: Pair[] = [];
    for (const each of distinct.filter(([, value]) => !isScalar(value))) {
      const pair = this.#build(builder, each, each[1] === main);
      if (!pair) continue;
      if (each[1] !== main && this.#isOneEntry(pair.value)) entries.push(pair);
      else {
        const part = { ...pair, isMain: each[1] === main, isEnum: outline.enums.has(each[0]) };
        this.parts.push(part);
        this.#remarks.set(part, this.#remarks.get(pair) ?? []);
      }
    }
    const codes = alike(constants.filter(({ key }) => !describesFile(key.text)));
    const areEntries = codes.length > 1 || codes.some((pair) => this.#is.looksLikeEntries(pair));
    this.#constants.push(...without(constants, areEntries ? codes : []));
    this.#gather(singleEntries, entries);
    if (areEntries) this.#gather("the constants", codes);
  }

  /** Reads the parts that list errors, and names all other exports. */
  read(isLone: boolean): Contents {
    const [first] = this.parts as [Part];
    const isDocument = isLone || (this.parts.length === 1 && first.key.text === "default");
    const reading = isLone ? this.#reading : { ...this.#reading, only: undefined };
    const document = isDocument ? readDocument(first.value, reading) : undefined;
    const { parts, ...contents } = document
      ? { ...document, parts: [first], source: `${document.source} of the default export` }
      : readParts(this.parts, this.#reading);
    const remarks = parts.flatMap((part) => this.#remarks.get(part) ?? []);
    const fault = remarks.findLast(([severity]) => severity === "error");
    for (const remark of remarks) if (remark !== fault) this.#reading.report.add(...remark);
    if (fault) throw new Refusal(fault[1], fault[2]);
    this.noteOthers(true);
    return contents;
  }

  /** Names the exports that are no part. */
  noteOthers(mayWarn: boolean): void {
    const { report } = this.#reading;
    const constants = this.#constants.filter((pair) => mayWarn && this.#is.looksLikeEntries(pair));
    const functions = this.#others.filter(
      ([name, value]) =>
        mayWarn && typeof value === "function" && !entryOf(value) && mayBeEntry(name, value),
    );
    for (const pair of [...this.#unreadable, ...constants]) leaveOut(pair, true, report);
    if (functions.length > 0) {
      const names = listed(functions.map(([name]) => name));
      report.add(
        "warning",
        `Left out ${names}: a function is not read. If it is no error, use --only.`,
      );
    }
    // Packers and routes are read too, by the guard and for the document.
    const unread = without(this.#others, functions).filter(
      ([name, value]) => packersIn({ [name]: value }).size === 0,
    );
    const rest = [
      ...without(this.#constants, constants).map(({ key }) => key.text),
      ...unread.map(([name]) => name),
    ];
    if (rest.length > 0) report.add("note", `Exports that are no catalog: ${listed(rest)}.`);
  }

  #build(builder: TreeBuilder, [name, value]: Export, isMain: boolean): Pair | undefined {
    const isTable = isMain || namesCatalog(name);
    try {
      const isData = isTable || Array.isArray(value) || membersOf(value, false);
      const {
        pairs: [pair],
        remarks,
      } = builder.build(isData && !contractIn(value) ? [[name, value]] : []);
      if (pair && !isEmpty(pair.value)) {
        openBodies(pair.value);
        this.#remarks.set(pair, remarks);
        return pair;
      }
    } catch (error) {
      if (!(error instanceof Refusal) || isTable) throw error;
      this.failure = error;
      const key = scalar(name, builder.lineOf(name), "cell");
      // An object that holds itself is some service, but a table past a limit may be the catalog.
      if (!error.message.includes("levels deep")) {
        this.#unreadable.push({ key, value: key });
        return undefined;
      }
    }
    this.#others.push([name, value]);
    return undefined;
  }

  #isOneEntry(node: Node): boolean {
    if (node.kind !== "list") {
      return (
        this.#is.has(node, /^code$/) ||
        (this.#is.isEntry(node) && this.#is.strayTexts(node).length === 0)
      );
    }
    const kinds = node.items.map((item) => (item.kind === "scalar" ? kindOf(item) : "other"));
    return (
      kinds.length < 6 &&
      !kinds.includes("other") &&
      kinds.some(isIdentifier) &&
      kinds.includes("text")
    );
  }

  #gather(name: string, pairs: readonly Pair[]): void {
    for (const part of gathered(name, pairs)) {
      this.parts.push(part);
      this.#remarks.set(
        part,
        pairs.flatMap((pair) => this.#remarks.get(pair) ?? []),
      );
    }
  }
}

/** Drops the second name of an object, and an object that another export holds under a key. */
function withoutCopies(exports: readonly Export[], main: unknown): Export[] {
  const holders = exports.filter(([, value]) => isPlain(value) && !Array.isArray(value));
  const held = new Set(
    holders.flatMap(([, value]) =>
      membersOf(value, true)?.flatMap(([, each]) => (each === value ? [] : [each])),
    ),
  );
  const seen = new Set<unknown>();
  const defaultLast = exports.toSorted(
    ([a], [b]) => Number(a === "default") - Number(b === "default"),
  );
  return defaultLast.filter(([, value]) => {
    if (isScalar(value)) return true;
    const isCopy = seen.has(value) || (value !== main && held.has(value));
    seen.add(value);
    return !isCopy;
  });
}

/** The constants of the kind that most of them are: numbers, identifiers or texts. */
function alike(constants: readonly Pair[]): readonly Pair[] {
  const kinds = [/^number$/, /^(?:code|name|word)$/, /^(?:text|word)$/];
  const isOf = (kind: RegExp) => (pair: Pair) => kind.test(kindOf(pair.value));
  const commonest = kinds.find((kind) => most(constants, isOf(kind)));
  return commonest ? constants.filter(isOf(commonest)) : [];
}

/** Whether a value holds no data, as a group of routes does not. */
function isEmpty(node: Node): boolean {
  if (node.kind === "scalar") return false;
  return (node.kind === "list" ? node.items : node.pairs.map(({ value }) => value)).every(isEmpty);
}
