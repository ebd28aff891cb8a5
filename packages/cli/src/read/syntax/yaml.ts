import {
  COLLECTION_STYLE,
  EVENT_ID,
  type Event,
  getScalarValue,
  type MappingEvent,
  parseEvents,
  SCALAR_STYLE,
  type ScalarEvent,
  type SequenceEvent,
  YAMLException,
} from "js-yaml";
import { Refusal, type Report } from "../../report.ts";
import { excerpt } from "../../text.ts";
import { limits, tooDeep } from "../limits.ts";
import { type Mapping, type Node, type Pair, scalar } from "../tree.ts";
import { lineCounter } from "./lines.ts";

const trailingComment = /["']?,?[ \t]+(#.*)/y;

/** What an anchor stands for, and what each use of it costs. */
interface Anchored {
  readonly node: Node;
  readonly bytes: number;
  readonly height: number;
}

/** Parses YAML into a tree, with aliases and merge keys resolved. */
export function parseYaml(source: string, report: Report): Node | undefined {
  const [first, second] = new TreeBuilder(source, report).documents();
  if (second) throw new Refusal("A second YAML document starts here. Join the two.", second.line);
  return first;
}

/** Builds from the parser's events, since loading would lose lines, zeros and repeated keys. */
class TreeBuilder {
  readonly #source: string;
  readonly #report: Report;
  readonly #events: Event[];
  readonly #anchors = new Map<string, Anchored>();
  readonly #lineAt: (offset: number) => number;
  /** The comments that follow bare values on their lines. */
  readonly #comments = new Map<Node, string>();
  #next = 0;
  #bytes = 0;
  #aliasBytes = 0;
  #deepest = 0;

  constructor(source: string, report: Report) {
    this.#source = source;
    this.#report = report;
    this.#events = parse(source);
    this.#lineAt = lineCounter(source);
  }

  documents(): Node[] {
    const documents: Node[] = [];
    while (this.#events[this.#next++]) documents.push(...this.#children(0));
    return documents.filter((node) => node.kind !== "scalar" || node.text !== "");
  }

  #children(depth: number): Node[] {
    const nodes: Node[] = [];
    for (let event = this.#events[this.#next++]; event; event = this.#events[this.#next++]) {
      if (event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) break;
      const anchor = this.#source.slice(event.anchorStart, event.anchorEnd);
      if (event.type === EVENT_ID.ALIAS) nodes.push(this.#alias(anchor, event.anchorStart, depth));
      else nodes.push(anchor ? this.#anchored(anchor, event, depth) : this.#node(event, depth));
    }
    return nodes;
  }

  #node(event: ScalarEvent | SequenceEvent | MappingEvent, depth: number): Node {
    const line = this.#lineAt(event.type === EVENT_ID.SCALAR ? event.valueStart : event.start);
    const tag = this.#source.slice(event.tagStart, event.tagEnd);
    if (tag && !/^!!(?:str|int|float|bool|null|seq|map)$/.test(tag)) {
      this.#report.add("error", `${excerpt(tag)} is read as a YAML tag. Quote or remove it.`, line);
    }
    this.#reach(depth, line);
    this.#bytes += limits.valueBytes;
    if (event.type === EVENT_ID.SCALAR) {
      const text = getScalarValue(this.#source, event);
      const isPlain = tag ? tag !== "!!str" : event.style === SCALAR_STYLE.PLAIN;
      this.#bytes += text.length;
      const node = scalar(text, line, isPlain ? "plain" : "quoted");
      trailingComment.lastIndex = Math.max(event.valueEnd, 0);
      const comment = text === "" ? undefined : trailingComment.exec(this.#source)?.[1];
      if (comment) this.#comments.set(node, comment);
      return node;
    }
    const items = this.#children(depth + 1);
    if (event.type === EVENT_ID.SEQUENCE) return { kind: "list", line, items };
    return this.#mapping(items, line, event.style === COLLECTION_STYLE.FLOW);
  }

  #mapping(items: readonly Node[], line: number, isFlow: boolean): Mapping {
    const pairs: Pair[] = [];
    const bases: Node[] = [];
    for (let index = 0; index < items.length; index += 2) {
      const key = items[index] as Node;
      const value = items[index + 1] as Node;
      if (key.kind !== "scalar") {
        this.#report.add("error", "Text that starts with { or [ needs quotes. Add them.", key.line);
      } else if (isFlow && value.kind === "scalar" && value.form === "plain" && !value.text) {
        // In { msg: Sorry, try again } the comma ends the message.
        const fix = "Give it one, or quote the text that it is part of";
        this.#report.add("error", `${excerpt(key.text)} has no value. ${fix}.`, key.line);
      } else if (key.text === "<<" && key.form === "plain") {
        for (const base of value.kind === "list" ? value.items : [value]) bases.push(base);
      } else pairs.push({ key, value, trailingComment: this.#comments.get(value) });
    }
    return { kind: "mapping", line, pairs: bases.length > 0 ? merge(pairs, bases, line) : pairs };
  }

  #anchored(name: string, event: ScalarEvent | SequenceEvent | MappingEvent, depth: number): Node {
    const [bytes, deepest] = [this.#bytes, this.#deepest];
    this.#deepest = depth;
    const node = this.#node(event, depth);
    this.#anchors.set(name, { node, bytes: this.#bytes - bytes, height: this.#deepest - depth });
    this.#deepest = Math.max(deepest, this.#deepest);
    return node;
  }

  #alias(name: string, offset: number, depth: number): Node {
    const line = this.#lineAt(offset);
    const target = this.#anchors.get(name);
    if (!target) {
      const fix = "Define the anchor first, or quote text that starts with *";
      throw new Refusal(`The alias *${name} has no finished anchor above it. ${fix}.`, line);
    }
    this.#reach(depth + target.height, line);
    this.#bytes += target.bytes;
    this.#aliasBytes += target.bytes;
    if (this.#aliasBytes > limits.aliasMebibytes * 2 ** 20) {
      const limit = `${limits.aliasMebibytes} MiB, the limit`;
      throw new Refusal(`YAML aliases expand to more than ${limit}. Use fewer.`, line);
    }
    return { ...target.node, line };
  }

  #reach(depth: number, line: number): void {
    if (depth > limits.depth) throw tooDeep(line);
    this.#deepest = Math.max(this.#deepest, depth);
  }
}

/** Applies `<<`: a mapping's own keys win, then those of the earlier bases. */
function merge(own: readonly Pair[], bases: readonly Node[], line: number): Pair[] {
  const taken = new Set(own.map(({ key }) => key.text));
  const inherited = bases.flatMap((base) => {
    if (base.kind !== "mapping") throw new Refusal("<< merges maps only. Give it a map.", line);
    const fresh = base.pairs.filter(({ key }) => !taken.has(key.text));
    for (const { key } of fresh) taken.add(key.text);
    return fresh;
  });
  return [...inherited, ...own];
}

function parse(source: string): Event[] {
  try {
    // The builder applies the exact limit. This one keeps the parser off the end of its stack.
    return parseEvents(source, { maxDepth: limits.depth * 2 });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const line = (error.mark?.line ?? 0) + 1;
    if (error.reason.includes("maxDepth")) throw tooDeep(line);
    const fix = /:\u00a0|^ *\u00a0/m.test(source)
      ? "Replace the file's no-break spaces with plain ones"
      : 'Indent with spaces, and quote text that holds ": " or starts with a symbol';
    throw new Refusal(`This is not valid YAML: ${error.reason}. ${fix}.`, line);
  }
}
