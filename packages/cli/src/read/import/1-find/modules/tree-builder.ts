import { contractIn } from "../../../../guard/exported-packers.ts";
import { Refusal, type Severity } from "../../../../report.ts";
import { excerpt } from "../../../../text.ts";
import { limitEntries, limits, tooDeep } from "../../../limits.ts";
import { MemberFinder } from "../../../syntax/member-finder.ts";
import type { Member, Outline } from "../../../syntax/module-outline.ts";
import { type Node, type Pair, scalar } from "../../../tree.ts";
import { isPlain } from "../../../values.ts";
import { roleOf } from "../../clues/column-names.ts";
import { namesHelper } from "../../clues/words.ts";
import { messageIn } from "../maps/comment.ts";
import { isScalar, mayBeEntry, membersOf, templateOf } from "./values.ts";

/** A finding that counts only if its export is read. */
export type Remark = readonly [severity: Severity, message: string, line: number];

/** Turns a module's values into trees, with the lines and comments of its source. */
export class TreeBuilder {
  readonly #finder: MemberFinder;
  #remarks: Remark[] = [];
  #values = 0;

  constructor(outline: Outline) {
    this.#finder = new MemberFinder(outline);
  }

  /** The line on which an export is declared. */
  lineOf(name: string): number {
    return this.#finder.rewind().find(name)?.line ?? 1;
  }

  /** Some exports as pairs, and what had to be left out of them. */
  build(exports: readonly (readonly [string, unknown])[]): { pairs: Pair[]; remarks: Remark[] } {
    this.#remarks = [];
    this.#finder.rewind();
    return { pairs: this.#pairs(exports, 1, 0), remarks: this.#remarks };
  }

  #node(value: unknown, line: number, depth: number): Node | undefined {
    if (depth > limits.depth + 1) throw tooDeep(line);
    if (++this.#values > limits.values) {
      throw new Refusal(
        `The exports hold more than ${limits.values} values, the limit. Split them.`,
      );
    }
    if (typeof value === "string") return scalar(value, line, "quoted");
    if (isScalar(value)) return scalar(String(value ?? ""), line, "plain");
    if (Array.isArray(value) || value instanceof Set) {
      const all = [...value];
      limitEntries(all.length);
      const items = all.map((each) => {
        const item = this.#node(each, line, depth + 1);
        if (!item) this.#remarks.push(["warning", "Left out an item that is not data.", line]);
        return item;
      });
      return { kind: "list", line, items: items.filter((item) => item !== undefined) };
    }
    const members = membersOf(value, depth === 1);
    if (!members) return undefined;
    const pairs = this.#pairs(members, line, depth);
    return { kind: "mapping", line: pairs[0]?.key.line ?? line, pairs };
  }

  #pairs(members: readonly (readonly [string, unknown])[], outer: number, depth: number): Pair[] {
    limitEntries(members.length);
    const isEntry = (): boolean =>
      members.length === 1 ||
      members.slice(0, 20).some(([name, each]) => isScalar(each) && roleOf(name) !== undefined);
    const found: [Pair, Member | undefined][] = [];
    for (const [name, each] of members) {
      const member = this.#finder.find(name, startOf(each));
      const text = typeof each === "function" && !namesHelper(name) ? templateOf(each) : undefined;
      const value = this.#node(text ?? each, member?.line ?? outer, depth + 1);
      const line = member?.line ?? value?.line ?? outer;
      if (member?.overrides) {
        const fault = `${excerpt(name)} is given twice (lines ${member.overrides.line} and ${line}), and only the last counts`;
        this.#remarks.push(["warning", `${fault}. Remove or rename one.`, line]);
      }
      if (value) found.push([{ key: scalar(name, line, "cell"), value }, member]);
      else if (!contractIn(each)) this.#remarks.push(leftOut(name, each, line, isEntry()));
    }
    // A comment above fewer than four in five of the members is the heading of a section.
    const described = found.filter(
      ([, member]) => messageIn(member?.above) || messageIn(member?.comment),
    );
    const usesAbove = described.length >= found.length * 0.8;
    return found.map(([pair, member]) => ({
      ...pair,
      comment: messageIn(member?.comment) || (usesAbove ? messageIn(member?.above) : ""),
    }));
  }
}

function startOf(value: unknown): string | undefined {
  const first = Array.isArray(value) ? value[0] : value;
  if (typeof first === "number") return String(Math.abs(first));
  return typeof first === "string" ? first : isPlain(first) ? "{" : undefined;
}

function leftOut(name: string, value: unknown, line: number, isField: boolean): Remark {
  const what = typeof value === "function" ? "a function that is not plain data" : "not plain data";
  const fix = 'Write a message as text, such as "No user {id}", or use defineErrors';
  if (isField && /^(?:code|msg|message)$/.test(name))
    return ["error", `This ${name} is ${what}. ${fix}.`, line];
  if (mayBeEntry(name, value))
    return ["warning", `Left out ${excerpt(name)}: it is ${what}. ${fix}.`, line];
  return ["note", `Left out ${excerpt(name)}: it is not data.`, line];
}
